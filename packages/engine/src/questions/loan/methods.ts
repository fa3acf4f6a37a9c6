import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import { amountsByYear, roundPayment } from "../../timeline/model/payments.ts";
import { fraction } from "../../arithmetic/fraction.ts";
import type { Period } from "./periods.ts";
import type { LoanTerms } from "./read-loan.ts";

/** What a row's payment can depend on. */
interface RowFigures {
  /** The regular amount that is due in this period. */
  regular: Real;
  /** The period's interest, rounded. 0 unless the method `paysInterest`. */
  interest: Real;
}

/** How a lender sets each repayment. */
export interface Method {
  /** Whether the payment includes the interest as such, which is then always rounded. */
  paysInterest: boolean;
  payment: (row: RowFigures) => Real;
}

const LEVEL: Method = { paysInterest: false, payment: ({ regular }) => regular };

export const INTEREST_ONLY: Method = { paysInterest: true, payment: ({ interest }) => interest };

const EQUAL_PRINCIPAL: Method = {
  paysInterest: true,
  payment: ({ regular, interest }) => regular.plus(interest),
};

export const methodOf = ({ method }: LoanTerms): Method =>
  method === "equal-principal" ? EQUAL_PRINCIPAL : LEVEL;

/** Returns a function for the regular amount that is due in a period, after growth. */
export function regularDue(
  math: Arithmetic,
  { terms }: LoanTerms,
): (regular: Real, period: Period) => Real {
  const growthAt = amountsByYear(math, { ...terms.contribution, amount: fraction(1n) });
  const round = (amount: Real): Real => roundPayment(math, terms, amount);
  const wholeAt = memoize((anniversary: number) =>
    memoize((regular: Real) => round(anniversary ? regular.times(growthAt(anniversary)) : regular)),
  );
  return (regular, { anniversary, repayments: { numerator, denominator } }) =>
    numerator === denominator
      ? wholeAt(anniversary)(regular)
      : round(regular.times(growthAt(anniversary)).times(math.ratio(numerator, denominator)));
}
