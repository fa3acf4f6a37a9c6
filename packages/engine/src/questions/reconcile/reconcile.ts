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
import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import type { Alternative, Amount, Frequency, Plan } from "../../common/types.ts";
import { readPlan, termsOf } from "../../input/read-plan.ts";
import { anyNumber, validated } from "../../input/rules.ts";
import { allFlows, hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { formatResult, roundResult } from "../../timeline/statements.ts";
import { mixesOf } from "./mixes.ts";

type Changes = Partial<Plan>;

/** Daily compounding on 360 days in place of 365, or the other way round. */
function otherDaysInAYear(plan: Plan, { periodsPerYear, contribution }: Terms): Changes[] {
  if (periodsPerYear !== 360n && periodsPerYear !== 365n) return [];
  const changes: Changes = { compounding: periodsPerYear === 360n ? "daily" : 360 };
  // The payment frequency defaults to the compounding, so set it explicitly to keep it unchanged.
  if (contribution.amount.numerator !== 0n && plan.contributionFrequency === undefined)
    changes.contributionFrequency = plan.compounding as Frequency;
  return [changes];
}

/** If every event is on a compounding date, all three conventions give the same result. */
function isAllOnCompoundingDates(terms: Terms): boolean {
  const { years, periodsPerYear, contribution, flows, rateChanges, dayCount } = terms;
  const { amount, frequency, end } = contribution;
  if (
    dayCount ||
    flows.length ||
    rateChanges.length ||
    (years.numerator * periodsPerYear) % years.denominator
  )
    return false;
  return !amount.numerator || (frequency === periodsPerYear && !end);
}

/** Every combination of other assumptions that could matter to this plan, fewest changes first. */
function combinations(plan: Plan, terms: Terms): Changes[] {
  const recurring = allFlows(terms).some(
    ({ amount, share, frequency }) => (amount.numerator || share) && frequency !== "once",
  );
  const conventions = (["equivalent", "prorated", "pooled"] as const).filter(
    (convention) => hasCompoundingDates(terms) && convention !== terms.interestMethod,
  );
  const choices: Changes[][] = [
    recurring ? [{ timing: terms.paysAtStart ? "end" : "begin" }] : [],
    conventions.map((convention) => ({ convention })),
    [{ rateType: terms.isEffectiveRate ? "nominal" : "effective" }],
    otherDaysInAYear(plan, terms),
    [{ rounding: terms.roundsEachPeriod ? "final" : "each-period" }],
  ];
  return mixesOf(choices);
}

/**
 * The future value in minor units, and whether it equals `figure` at that figure's decimal places.
 * The unrounded value is used only if the figure has more places than the plan.
 */
function compareWithFigure(
  terms: Terms,
  figure: Fraction,
  work: WorkBudget,
): Pausable<{ units: bigint; matches: boolean }> {
  return withEnoughPrecision(
    terms,
    work,
    function* (math) {
      const walk = yield* walkToTerm(math, terms);
      const { balance } = walk.account;
      const units = roundResult(walk, balance, terms.decimals);
      const atLeast = (halves: bigint): boolean =>
        balance.minus(math.ratio(2n * figure.numerator + halves, 2n * figure.denominator)).sign() >=
        0;
      // A value rounds to the figure from half a unit below it, and truncates to it from up to one
      // unit above it.
      const trueValueMatches = atLeast(-1n) && !atLeast(2n);
      const shown = units * figure.denominator;
      const scale = powerOfTen(terms.decimals);
      const shownMatches =
        shown / scale === figure.numerator ||
        roundToUnits(fraction(shown, scale), 0) === figure.numerator;
      return { units, matches: shownMatches || (figure.denominator > scale && trueValueMatches) };
    },
    { target: figure },
  );
}

export function* pausableReconcile(plan: Plan, figure: Amount): Pausable<Alternative[]> {
  const [terms, seen = ZERO] = validated(
    (issues) => [readPlan(plan, issues), anyNumber(figure, "figure", issues)] as const,
  );
  const places = Math.max(terms.decimals, placesOf(seen));
  const work = new WorkBudget();
  const byResult = new Map<bigint, Alternative & { gap: bigint }>();
  for (const changes of combinations(plan, terms)) {
    try {
      const changed = termsOf({ ...plan, ...changes });
      if (changes.convention && isAllOnCompoundingDates(changed)) continue;
      const { units, matches } = yield* compareWithFigure(changed, seen, work);
      const futureValue = formatResult(units, terms.decimals);
      const gap = units * powerOfTen(places - terms.decimals) - roundToUnits(seen, places);
      const difference = formatUnits(gap, places);
      if (!byResult.has(units))
        byResult.set(units, { changes, futureValue, difference, matches, gap });
    } catch (error) {
      // Skip an alternative that is too large. The unchanged plan comes first, and does throw.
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
 * Explains a figure seen elsewhere, by trying the plan with other timing, convention, rate type,
 * rounding and days in a year.
 *
 * @param plan The plan as you understand it.
 * @param figure The future value that another calculator gave.
 * @returns The matches, fewest changes first, and then the other results, closest first.
 * @throws PlanError if the input is invalid or too large.
 * @example
 * const [best] = reconcile({ rate: 10, years: 2, contribution: 100 }, "231.00");
 * best.changes; // { timing: "begin" }
 */
export function reconcile(plan: Plan, figure: Amount): Alternative[] {
  return runToEnd(pausableReconcile(plan, figure));
}
