// Each method of repayment is a rule that gives a row's payment.
import {
  type Fraction,
  fraction,
  multiply,
  powerOfTen,
  roundToUnits,
} from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import type { Terms } from "../../input/terms.ts";
import { amountsByYear, roundPayment } from "../../timeline/model/payments.ts";
import type { LoanTerms, MethodName } from "./loan-terms.ts";
import type { Period } from "./periods.ts";
import { roundRepayment } from "./round-repayment.ts";
import { repaymentsIn, yearsPerRepayment } from "./term.ts";

/** What a row's payment can depend on. */
interface RowFigures {
  /** The regular amount that is due in this period. */
  regular: Real;
  /** The balance after the previous repayment, in minor units. */
  opening: bigint;
  /** The period's interest, if the method `roundsInterest`. */
  interest: Real;
}

export interface Method {
  /** Whether a row's interest is rounded even under `rounding: "final"`. */
  roundsInterest?: true;
  /** A row's interest by its index, in place of what the balance earns. */
  interestOf?: (index: number) => Real;
  payment: (row: RowFigures) => Real;
}

const PERCENT = fraction(1n, 100n);

/** A flat-rate loan's number of repayments, and its whole interest in minor units. */
export function flatInterestOf(terms: Terms): { count: bigint; total: bigint } {
  const count = repaymentsIn(terms.years, terms) || 1n;
  const years = multiply(yearsPerRepayment(terms), fraction(count));
  const total = multiply(terms.principal, terms.rate, PERCENT, fraction(terms.ratesAYear), years);
  return { count, total: roundToUnits(total, terms.decimals) };
}

const money = (math: Arithmetic, { decimals }: Terms, units: Fraction): Real =>
  math.ratio(roundToUnits(units, 0), powerOfTen(decimals));

const cardShare = (math: Arithmetic, loan: LoanTerms, opening: bigint): Real =>
  money(math, loan.terms, multiply(fraction(opening), loan.minimumShare, PERCENT));

const LEVEL: Method = { payment: ({ regular }) => regular };

export const INTEREST_ONLY: Method = { roundsInterest: true, payment: ({ interest }) => interest };

export const METHODS: Record<MethodName, (math: Arithmetic, loan: LoanTerms) => Method> = {
  level: () => LEVEL,
  accelerated: () => LEVEL,
  "equal-principal": () => ({
    roundsInterest: true,
    payment: ({ regular, interest }) => regular.plus(interest),
  }),
  flat(math, { terms }) {
    const { count, total } = flatInterestOf(terms);
    const after = (rows: number): Real => money(math, terms, fraction(total * BigInt(rows), count));
    const interestOf = (index: number): Real => after(index + 1).minus(after(index));
    return { ...LEVEL, roundsInterest: true, interestOf };
  },
  minimum: (math, loan) => ({
    payment: ({ regular, opening }) => cardShare(math, loan, opening).max(regular),
  }),
  "minimum-plus-interest": (math, loan) => ({
    roundsInterest: true,
    payment: ({ regular, opening, interest }) =>
      cardShare(math, loan, opening).plus(interest).max(regular),
  }),
};

/** Returns a function for the regular amount that is due in a period, after growth. */
export function regularDue(
  math: Arithmetic,
  loan: LoanTerms,
): (regular: Real, period: Period) => Real {
  const { terms, goal, paymentRounding } = loan;
  const roundsUp = goal?.unknown === "contribution" && paymentRounding !== "nearest";
  const growthAt = amountsByYear(math, { ...terms.contribution, amount: fraction(1n) });
  const round = (amount: Real): Real =>
    roundsUp ? roundRepayment(math, loan, amount) : roundPayment(math, terms, amount);
  const wholeAt = memoize((anniversary: number) =>
    memoize((regular: Real) => round(anniversary ? regular.times(growthAt(anniversary)) : regular)),
  );
  return (regular, { anniversary, repayments: { numerator, denominator } }) =>
    numerator === denominator
      ? wholeAt(anniversary)(regular)
      : round(regular.times(growthAt(anniversary)).times(math.ratio(numerator, denominator)));
}
