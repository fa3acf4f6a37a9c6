import {
  abs,
  formatUnits,
  type Fraction,
  fraction,
  placesOf,
  powerOfTen,
  roundToUnits,
  ZERO,
} from "../../arithmetic/fraction.ts";
import { Work } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import type { Alternative, Amount, Frequency, Plan } from "../../common/types.ts";
import { readPlan, termsOf } from "../../input/read-plan.ts";
import { anyNumber, checked } from "../../input/rules.ts";
import { allFlows, hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { settle } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { formatResult, roundResult } from "../../timeline/statements.ts";
import { mixesOf } from "./mixes.ts";

type Changes = Partial<Plan>;

/** Daily compounding on 360 days in place of 365, or the other way round. */
function otherDaysInAYear(plan: Plan, { periods, contribution }: Terms): Changes[] {
  if (periods !== 360n && periods !== 365n) return [];
  const changes: Changes = { compounding: periods === 360n ? "daily" : 360 };
  // The payments follow the compounding by default, so a change of days has to pin them.
  if (contribution.amount.top !== 0n && plan.contributionFrequency === undefined)
    changes.contributionFrequency = plan.compounding as Frequency;
  return [changes];
}

/** Where all that happens is on compounding dates, the conventions agree. */
function keepsToDates(terms: Terms): boolean {
  const { years, periods, contribution, flows, rateChanges, dayCount } = terms;
  const { amount, frequency, end } = contribution;
  if (dayCount || flows.length || rateChanges.length || (years.top * periods) % years.bottom)
    return false;
  return !amount.top || (frequency === periods && !end);
}

/** Every combination of other assumptions that could matter to this plan, fewest changes first. */
function combinations(plan: Plan, terms: Terms): Changes[] {
  const recurring = allFlows(terms).some(
    ({ amount, share, frequency }) => (amount.top || share) && frequency !== "once",
  );
  const conventions = (["equivalent", "prorated", "pooled"] as const).filter(
    (convention) => hasCompoundingDates(terms) && convention !== terms.method,
  );
  const choices: Changes[][] = [
    recurring ? [{ timing: terms.begin ? "end" : "begin" }] : [],
    conventions.map((convention) => ({ convention })),
    [{ rateType: terms.effective ? "nominal" : "effective" }],
    otherDaysInAYear(plan, terms),
    [{ rounding: terms.roundsEachPeriod ? "final" : "each-period" }],
  ];
  return mixesOf(choices);
}

/**
 * The future value in minor units, and whether it is the figure at the figure's own places. The
 * unrounded value is consulted only for a figure with more places than the plan's.
 */
function measure(
  terms: Terms,
  figure: Fraction,
  work: Work,
): Pausable<{ units: bigint; matches: boolean }> {
  return settle(
    terms,
    work,
    function* (math) {
      const walk = yield* walkToTerm(math, terms);
      const { balance } = walk.account;
      const units = roundResult(walk, balance, terms.decimals);
      const atLeast = (halves: bigint): boolean =>
        balance.minus(math.ratio(2n * figure.top + halves, 2n * figure.bottom)).sign() >= 0;
      // Rounding reaches the figure from half a place below it; cutting off, from a place above.
      const trueValueMatches = atLeast(-1n) && !atLeast(2n);
      const shown = units * figure.bottom;
      const scale = powerOfTen(terms.decimals);
      const shownMatches =
        shown / scale === figure.top || roundToUnits(fraction(shown, scale), 0) === figure.top;
      return { units, matches: shownMatches || (figure.bottom > scale && trueValueMatches) };
    },
    { target: figure },
  );
}

export function* pausableReconcile(plan: Plan, figure: Amount): Pausable<Alternative[]> {
  const [terms, seen = ZERO] = checked(
    (issues) => [readPlan(plan, issues), anyNumber(figure, "figure", issues)] as const,
  );
  const places = Math.max(terms.decimals, placesOf(seen));
  const work = new Work();
  const byResult = new Map<bigint, Alternative & { gap: bigint }>();
  for (const changes of combinations(plan, terms)) {
    try {
      const changed = termsOf({ ...plan, ...changes });
      if (changes.convention && keepsToDates(changed)) continue;
      const { units, matches } = yield* measure(changed, seen, work);
      const futureValue = formatResult(units, terms.decimals);
      const gap = units * powerOfTen(places - terms.decimals) - roundToUnits(seen, places);
      const difference = formatUnits(gap, places);
      if (!byResult.has(units))
        byResult.set(units, { changes, futureValue, difference, matches, gap });
    } catch (error) {
      // An alternative that is too large is left out; the plan itself, which comes first, is not.
      if (!(error instanceof PlanError && byResult.size)) throw error;
    }
  }
  const rank = ({ matches, gap }: Alternative & { gap: bigint }): bigint =>
    matches ? -1n : abs(gap);
  return [...byResult.values()]
    .sort((a, b) => Number(rank(a) - rank(b)))
    .map(({ changes, futureValue, difference, matches }) => ({
      changes,
      futureValue,
      difference,
      matches,
    }));
}

/**
 * Explains a figure seen elsewhere: the plan under other timing, convention, rate type, rounding
 * and days in a year. Matches come first, fewest changes first; then the closest.
 * @throws PlanError
 */
export function reconcile(plan: Plan, figure: Amount): Alternative[] {
  return runToEnd(pausableReconcile(plan, figure));
}
