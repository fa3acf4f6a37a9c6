import { ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import { atOnce, type Pausable } from "../../common/pausable.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import { asPaid } from "../../timeline/model/payments.ts";
import { percent } from "../../timeline/model/rates.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import type { Due } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";

/** Gives what a regular repayment comes to on a date. Dates must be asked for in order. */
export function repaymentDue(math: Arithmetic, terms: Terms): (regular: Real, due: Due) => Real {
  const rise = percent(math, terms.contribution.growth).plus(math.one);
  let [years, factor] = [0, math.one];
  const wholeAt = (grown: Real): ((regular: Real) => Real) =>
    memoize((regular) => asPaid(math, terms, years ? regular.times(grown) : regular));
  let whole = wholeAt(factor);
  return (regular, { anniversary, share }) => {
    for (; years < anniversary; years++) whole = wholeAt((factor = factor.times(rise)));
    if (share.top === share.bottom) return whole(regular);
    return asPaid(math, terms, regular.times(factor).times(math.ratio(share.top, share.bottom)));
  };
}

/** Gives the extra that has fallen due since the date before. A jar collects the listed ones. */
export function overpaymentDue(
  math: Arithmetic,
  { terms, overpayment, overpayments }: LoanTerms,
  year: bigint,
): (due: Due) => Pausable<Real> {
  const regular = asPaid(math, terms, math.ratio(overpayment.top, overpayment.bottom));
  if (!overpayments.length) return () => atOnce(regular);
  const idle = { principal: ZERO, rate: ZERO, rateChanges: [], fee: ZERO, begin: false };
  const jarTerms: Terms = { ...terms, ...idle, method: "equivalent", flows: overpayments };
  const jar = startWalk(math, withValue(jarTerms, "contribution", ZERO), year, 1);
  return function* ({ date }) {
    const { account } = yield* jar.to(date);
    const listed = account.balance;
    account.earning = account.balance = math.zero;
    return regular.plus(asPaid(math, terms, listed));
  };
}
