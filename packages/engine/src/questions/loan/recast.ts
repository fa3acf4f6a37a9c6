import { compare, type Fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Terms } from "../../input/terms.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import type { Layout, Period } from "./periods.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { roundRepayment } from "./round-repayment.ts";
import { repaymentsAYear } from "./term.ts";
import { type Balances, valuerOf, type ValuesAtEnd, valuesFromStart } from "./values-at-end.ts";

/** The rate in force at a time. Of two changes at one time the last listed wins. */
export function rateAt({ rate, rateChanges }: Terms, time: Fraction): Fraction {
  let latest = { start: ZERO, rate };
  for (const change of rateChanges) {
    if (compare(change.start, time) <= 0n && compare(change.start, latest.start) >= 0n)
      latest = change;
  }
  return latest.rate;
}

/** The rate that the first repayment is worked out at. A change waits for an odd first period. */
export const openingRate = (terms: Terms): Fraction =>
  terms.firstPeriod ? terms.rate : rateAt(terms, ZERO);

/** The terms that a lender uses to compute the repayment, on a day when `rate` applies. */
export function pricingTerms({ terms, method, recastsRate }: LoanTerms, rate: Fraction): Terms {
  const unrounded = { ...terms, roundsEachPeriod: false };
  if (method === "equal-principal") return { ...unrounded, rate: ZERO, rateChanges: [], fee: ZERO };
  return recastsRate ? { ...unrounded, rate, rateChanges: [] } : unrounded;
}

/** Simple interest that each repayment pays off equals interest compounded on those dates. */
const asCompounded = (terms: Terms): Terms =>
  terms.interestMethod === "simple"
    ? {
        ...terms,
        interestMethod: "prorated",
        periodsPerYear: repaymentsAYear(terms),
        isEffectiveRate: false,
      }
    : terms;

/** (future value of the debt - target) / future value of repayments of 1 */
function repaymentFrom(math: Arithmetic, { debt, annuity }: ValuesAtEnd, target = ZERO): Real {
  if (annuity.isZero) return math.zero;
  const toRepay = debt.minus(math.ratio(target.numerator, target.denominator));
  return toRepay.dividedBy(annuity).max(math.zero);
}

/** The unrounded repayment that takes these terms from their start to the target. */
export function* annuityOf(math: Arithmetic, terms: Terms, target?: Fraction): Pausable<Real> {
  const values = yield* valuesFromStart(math, asCompounded(terms), ticksInAYear(terms, 1n));
  return repaymentFrom(math, values, target);
}

/**
 * Returns a function that recasts the loan: it works out the repayment again, from what is owed
 * just after the period with this index.
 */
export function recaster(
  math: Arithmetic,
  loan: LoanTerms,
  { periods, ticksPerYear }: Layout,
): (owed: Balances, rate: Fraction, index: number) => Pausable<Real> {
  const valuerAt = memoize((rate: Fraction) =>
    valuerOf(math, asCompounded(pricingTerms(loan, rate)), ticksPerYear),
  );
  const dateOf = (index: number): bigint => (periods[index] as Period).date;
  return function* (owed, rate, index) {
    const values = yield* valuerAt(rate)(owed, dateOf(index), dateOf(index + 1));
    return roundRepayment(math, loan, repaymentFrom(math, values, loan.goal?.target));
  };
}
