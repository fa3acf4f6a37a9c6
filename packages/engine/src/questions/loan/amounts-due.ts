import { ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import { atOnce, type Pausable } from "../../common/pausable.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import { roundPayment } from "../../timeline/model/payments.ts";
import { percent } from "../../timeline/model/rates.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import type { DueDate } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";

/** Returns a function for the repayment due on a date, after growth. Call it in date order. */
export function repaymentDue(
  math: Arithmetic,
  terms: Terms,
): (regular: Real, due: DueDate) => Real {
  const growthFactor = percent(math, terms.contribution.growth).plus(math.one);
  let [years, factor] = [0, math.one];
  const wholeAt = (grown: Real): ((regular: Real) => Real) =>
    memoize((regular) => roundPayment(math, terms, years ? regular.times(grown) : regular));
  let whole = wholeAt(factor);
  return (regular, { anniversary, repayments }) => {
    for (; years < anniversary; years++) whole = wholeAt((factor = factor.times(growthFactor)));
    if (repayments.numerator === repayments.denominator) return whole(regular);
    return roundPayment(
      math,
      terms,
      regular.times(factor).times(math.ratio(repayments.numerator, repayments.denominator)),
    );
  };
}

/**
 * Returns a function for the overpayment due since the previous date. The listed overpayments are
 * summed by paying them into an interest-free account, which is emptied at each call.
 */
export function overpaymentDue(
  math: Arithmetic,
  { terms, overpayment, overpayments }: LoanTerms,
  ticksPerYear: bigint,
): (due: DueDate) => Pausable<Real> {
  const regular = roundPayment(
    math,
    terms,
    math.ratio(overpayment.numerator, overpayment.denominator),
  );
  if (!overpayments.length) return () => atOnce(regular);
  const interestFree = {
    principal: ZERO,
    rate: ZERO,
    rateChanges: [],
    fee: ZERO,
    paysAtStart: false,
  };
  const accumulatorTerms: Terms = {
    ...terms,
    ...interestFree,
    interestMethod: "equivalent",
    flows: overpayments,
  };
  const accumulator = startWalk(
    math,
    withValue(accumulatorTerms, "contribution", ZERO),
    ticksPerYear,
    1,
  );
  return function* ({ date }) {
    const { account } = yield* accumulator.advanceTo(date);
    const listed = account.balance;
    account.earning = account.balance = math.zero;
    return regular.plus(roundPayment(math, terms, listed));
  };
}
