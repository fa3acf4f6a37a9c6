import { Doubles } from "../../arithmetic/doubles.ts";
import { formatUnits, fraction, min, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { termsOf } from "../../input/read-plan.ts";
import { AMOUNT_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { buildPlan, priceLevel } from "./build-plan.ts";
import type { RetirementTerms } from "./read-retirement.ts";
import { fallsShort, surpluses } from "./surplus.ts";
import type { RetirementGoal } from "./types.ts";

export interface Solved {
  solution: string;
  solved: RetirementTerms;
}

export const planTerms = (retirement: RetirementTerms): Terms => termsOf(buildPlan(retirement));

/**
 * Whether the money lasts. It checks after the first year of spending too: with nothing saved,
 * every later withdrawal is an exact tie, which is slow to decide.
 */
function lasts(
  { age, retirementAge, untilAge }: RetirementTerms,
  terms: Terms,
  work: WorkBudget,
): Pausable<boolean> {
  const ticksPerYear = ticksInAYear(terms, 1n);
  return withEnoughPrecision(terms, work, function* (math) {
    const walk = startWalk(math, terms, ticksPerYear, 2);
    for (const each of [retirementAge + 1n, untilAge])
      if ((yield* walk.advanceTo((each - age) * ticksPerYear)).account.depletedAt !== undefined)
        return false;
    return true;
  });
}

/** The years when the balance is likely to be lowest: just before a late income, and at the end. */
function lowBalanceYears({
  age,
  retirementAge,
  untilAge,
  pensionAge,
  incomes,
}: RetirementTerms): bigint[] {
  // A one-off sum is already in the balance at its own age.
  const starts = incomes.map((income) => income.age - (income.isOnce ? 1n : 0n));
  return [...new Set([pensionAge ?? 0n, ...starts, untilAge])]
    .filter((each) => each > retirementAge && each <= untilAge)
    .sort((a, b) => Number(a - b))
    .map((each) => each - age);
}

export function runsOut(field: RetirementGoal["for"], reason: "below" | "no-effect"): PlanError {
  const message =
    reason === "below"
      ? `The money runs out with every ${field} that is allowed.`
      : `The money runs out, and the ${field} has no effect: there is no time left to save.`;
  return new PlanError([{ field, code: "unreachable", reason, message }]);
}

/** Tries every age in order. Retiring later can be worse, as when `retiredRate` is above `rate`. */
function* earliestAge(retirement: RetirementTerms, work: WorkBudget): Pausable<Solved> {
  for (let retirementAge = retirement.age; retirementAge < retirement.untilAge; retirementAge++) {
    const solved = { ...retirement, retirementAge };
    const terms = planTerms(solved);
    if (
      !(yield* fallsShort(terms, lowBalanceYears(solved), work)) &&
      (yield* lasts(solved, terms, work))
    )
      return { solution: String(retirementAge), solved };
  }
  throw runsOut("retirementAge", "below");
}

/** A search for an amount, in minor units from 0 to `highest`. */
export interface AmountSearch {
  withUnits: (units: bigint) => RetirementTerms;
  highest: bigint;
  /** About where the money just lasts with steady returns. */
  guess: bigint;
}

/** The surplus is linear in either amount, which gives the guess. */
export function* amountSearch(
  retirement: RetirementTerms,
  unknown: "contribution" | "spending",
  work: WorkBudget,
): Pausable<AmountSearch> {
  const { planKeys, decimals, inflation } = retirement;
  const saves = unknown === "contribution";
  const scale = powerOfTen(decimals);
  const withUnits = (units: bigint): RetirementTerms =>
    saves
      ? { ...retirement, planKeys: { ...planKeys, contribution: formatUnits(units, decimals) } }
      : { ...retirement, spending: fraction(units, scale) };

  // Spending must keep within the limit on amounts once inflation has raised it.
  const level = priceLevel(inflation, saves ? 0n : retirement.retirementAge - retirement.age);
  const limit = AMOUNT_LIMIT * scale - 1n;
  const highest = min(limit, (limit * level.denominator) / level.numerator);

  const math = new Doubles(work);
  const probe = min(highest, 100_000n * scale);
  const surplusWith = (units: bigint): Pausable<Real[]> =>
    surpluses(math, planTerms(withUnits(units)), lowBalanceYears(retirement));
  const [atZero, atProbe] = [yield* surplusWith(0n), yield* surplusWith(probe)];
  const guess = atZero
    .map((surplus, index) => surplus.dividedBy(surplus.minus(atProbe[index] as Real)))
    .reduce((a, b) => (saves ? a.max(b) : a.min(b)))
    .times(math.ratio(probe))
    .round(0);
  return { withUnits, highest, guess: min(guess, highest) };
}

function* amountThatLasts(
  retirement: RetirementTerms,
  unknown: "contribution" | "spending",
  work: WorkBudget,
): Pausable<Solved> {
  const { decimals } = retirement;
  const saves = unknown === "contribution";
  const workingYears = retirement.retirementAge - retirement.age;
  const { withUnits, highest, guess } = yield* amountSearch(retirement, unknown, work);
  const lastsWith = (units: bigint): Pausable<boolean> =>
    lasts(retirement, planTerms(withUnits(units)), work);
  function* failsWith(units: bigint): Pausable<boolean> {
    return !(yield* lastsWith(units));
  }
  if (saves && !workingYears && (yield* failsWith(0n))) throw runsOut(unknown, "no-effect");
  const found = yield* searchLargest(saves ? failsWith : lastsWith, 0n, highest, guess);
  const units = saves ? found + 1n : found;
  if (units < 0n || units > highest) throw runsOut(unknown, "below");
  return { solution: formatUnits(units, decimals), solved: withUnits(units) };
}

/** Returns the formatted solution, and the retirement with that value. */
export const solveRetirement = (
  retirement: RetirementTerms,
  unknown: RetirementGoal["for"],
): Pausable<Solved> =>
  unknown === "retirementAge"
    ? earliestAge(retirement, new WorkBudget())
    : amountThatLasts(retirement, unknown, new WorkBudget());
