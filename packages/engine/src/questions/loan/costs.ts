// What is paid with each repayment but does not touch the balance.
import {
  compare,
  type Fraction,
  fraction,
  multiply,
  powerOfTen,
  roundToUnits,
  ZERO,
} from "../../arithmetic/fraction.ts";
import type { CostName, LoanTerms } from "./loan-terms.ts";
import type { RunningTotals } from "./repay.ts";
import { yearsPerRepayment } from "./term.ts";

export interface Costs {
  /** Each cost for one repayment, in minor units. */
  each: Record<CostName, bigint>;
  /** Mortgage insurance is paid with the rows before this index. */
  insuredRows: number;
}

/** US conventional loans are insured above this percent of the price, until they fall to the next. */
const INSURED_ABOVE = fraction(80n, 100n);
const INSURED_UNTIL = fraction(78n, 100n);

function insuredRowsOf(
  { terms, price }: LoanTerms,
  agreed: RunningTotals[],
  count: number,
): number {
  if (!price) return Infinity;
  if (compare(terms.principal, multiply(price, INSURED_ABOVE)) <= 0n) return 0;
  const limit = multiply(price, INSURED_UNTIL, fraction(powerOfTen(terms.decimals)));
  const reached = agreed.findIndex(({ balance }) => compare(fraction(balance), limit) <= 0n);
  const midpoint = agreed.at(-1)?.balance ? Infinity : Math.ceil(count / 2);
  return Math.min(reached < 0 ? Infinity : reached + 1, midpoint);
}

/** `agreed` is the schedule without overpayments, and `count` the repayments in the full term. */
export function costsOf(loan: LoanTerms, agreed: RunningTotals[], count: number): Costs {
  const { terms, costs } = loan;
  const perRepayment = (amount: Fraction = ZERO, toYearly = fraction(1n)): bigint =>
    roundToUnits(multiply(amount, toYearly, yearsPerRepayment(terms)), terms.decimals);
  const each = {
    propertyTax: perRepayment(costs.propertyTax),
    homeInsurance: perRepayment(costs.homeInsurance),
    otherCosts: perRepayment(costs.otherCosts, fraction(12n)),
    serviceFee: perRepayment(costs.serviceFee, fraction(12n)),
    mortgageInsurance: perRepayment(
      costs.mortgageInsurance,
      multiply(terms.principal, fraction(1n, 100n)),
    ),
  };
  return { each, insuredRows: each.mortgageInsurance ? insuredRowsOf(loan, agreed, count) : 0 };
}

/** Costs are paid only with a repayment that is made. */
export const isPaid = (rows: RunningTotals[], index: number): boolean =>
  (rows[index]?.repaid ?? 0n) > (rows[index - 1]?.repaid ?? 0n);

/** The costs of a row that count in the APR: mortgage insurance and the lender's fee. */
export const financeCosts = ({ each, insuredRows }: Costs, index: number): bigint =>
  each.serviceFee + (index < insuredRows ? each.mortgageInsurance : 0n);

export const allCosts = (costs: Costs, index: number): bigint =>
  financeCosts(costs, index) +
  costs.each.propertyTax +
  costs.each.homeInsurance +
  costs.each.otherCosts;

export const totalOf = (rows: RunningTotals[], costs: Costs, ofRow: typeof allCosts): bigint =>
  rows.reduce((sum, _, index) => (isPaid(rows, index) ? sum + ofRow(costs, index) : sum), 0n);
