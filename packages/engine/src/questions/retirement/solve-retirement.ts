import { Doubles } from "../../arithmetic/doubles.ts";
import { formatUnits, fraction, min, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { searching } from "../../arithmetic/search.ts";
import { Work } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { termsOf } from "../../input/read-plan.ts";
import { AMOUNT_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { settle } from "../../timeline/precision.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { buildPlan, pensionStart, priceLevel } from "./build-plan.ts";
import type { RetirementTerms } from "./read-retirement.ts";
import { fallsShort, surpluses } from "./surplus.ts";
import type { RetirementGoal } from "./types.ts";

interface Solved {
  solution: string;
  solved: RetirementTerms;
}

const planTerms = (retirement: RetirementTerms): Terms => termsOf(buildPlan(retirement));

/** It stops at the first year of spending if it can: with nothing saved, all after it are ties. */
function lasts(
  { age, retirementAge, untilAge }: RetirementTerms,
  terms: Terms,
  work: Work,
): Pausable<boolean> {
  const year = ticksInAYear(terms, 1n);
  return settle(terms, work, function* (math) {
    const walk = startWalk(math, terms, year, 2);
    for (const each of [retirementAge + 1n, untilAge])
      if ((yield* walk.to((each - age) * year)).account.depletedAt !== undefined) return false;
    return true;
  });
}

/** The years in which money is likely to be tightest: before a late pension, and at the end. */
function tightYears(retirement: RetirementTerms): bigint[] {
  const term = retirement.untilAge - retirement.age;
  const start = pensionStart(retirement);
  return start < term && start > retirement.retirementAge - retirement.age ? [start, term] : [term];
}

function runsOut(field: RetirementGoal["for"], reason: "below" | "no-effect"): PlanError {
  const message =
    reason === "below"
      ? `The money runs out with every ${field} that is allowed.`
      : `The money runs out, and the ${field} has no effect: there is no time left to save.`;
  return new PlanError([{ field, code: "unreachable", reason, message }]);
}

/** Retiring later can be worse, as where `retiredRate` is the higher, so each age has its turn. */
function* earliestAge(retirement: RetirementTerms, work: Work): Pausable<Solved> {
  for (let retirementAge = retirement.age; retirementAge < retirement.untilAge; retirementAge++) {
    const solved = { ...retirement, retirementAge };
    const terms = planTerms(solved);
    if (
      !(yield* fallsShort(terms, tightYears(solved), work)) &&
      (yield* lasts(solved, terms, work))
    )
      return { solution: String(retirementAge), solved };
  }
  throw runsOut("retirementAge", "below");
}

/** The surplus is a straight line in either amount: that gives a guess, which exact walks confirm. */
function* amountThatLasts(
  retirement: RetirementTerms,
  unknown: "contribution" | "spending",
  work: Work,
): Pausable<Solved> {
  const { shared, decimals, inflation } = retirement;
  const saves = unknown === "contribution";
  const scale = powerOfTen(decimals);
  const working = retirement.retirementAge - retirement.age;
  const withUnits = (units: bigint): RetirementTerms =>
    saves
      ? { ...retirement, shared: { ...shared, contribution: formatUnits(units, decimals) } }
      : { ...retirement, spending: fraction(units, scale) };

  // Spending must keep within the limit on amounts once inflation has raised it.
  const level = priceLevel(inflation, saves ? 0n : working);
  const limit = AMOUNT_LIMIT * scale - 1n;
  const highest = min(limit, (limit * level.bottom) / level.top);

  const math = new Doubles(work);
  const probe = min(highest, 100_000n * scale);
  const surplusWith = (units: bigint): Pausable<Real[]> =>
    surpluses(math, planTerms(withUnits(units)), tightYears(retirement));
  const [atZero, atProbe] = [yield* surplusWith(0n), yield* surplusWith(probe)];
  const guess = atZero
    .map((surplus, index) => surplus.over(surplus.minus(atProbe[index] as Real)))
    .reduce((a, b) => (saves ? a.max(b) : a.min(b)))
    .times(math.ratio(probe))
    .round(0);

  const lastsWith = (units: bigint): Pausable<boolean> =>
    lasts(retirement, planTerms(withUnits(units)), work);
  function* failsWith(units: bigint): Pausable<boolean> {
    return !(yield* lastsWith(units));
  }
  if (saves && !working && (yield* failsWith(0n))) throw runsOut(unknown, "no-effect");
  const found = yield* searching(saves ? failsWith : lastsWith, 0n, highest, min(guess, highest));
  const units = saves ? found + 1n : found;
  if (units < 0n || units > highest) throw runsOut(unknown, "below");
  return { solution: formatUnits(units, decimals), solved: withUnits(units) };
}

/** The unknown as it is printed, and the retirement with that value. */
export const makeItLast = (
  retirement: RetirementTerms,
  unknown: RetirementGoal["for"],
): Pausable<Solved> =>
  unknown === "retirementAge"
    ? earliestAge(retirement, new Work())
    : amountThatLasts(retirement, unknown, new Work());
