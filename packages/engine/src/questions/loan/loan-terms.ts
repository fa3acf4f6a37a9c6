import type { Fraction } from "../../arithmetic/fraction.ts";
import type { FlowTerms, Terms } from "../../input/terms.ts";
import type { GoalTerms } from "../solve/goal.ts";
import type { Loan } from "./types.ts";

export type MethodName = NonNullable<Loan["method"]>;

export type CostName =
  "propertyTax" | "homeInsurance" | "otherCosts" | "serviceFee" | "mortgageInsurance";

/** A validated loan. The repayment is `terms.contribution`, and is 0 or less. */
export interface LoanTerms {
  terms: Terms;
  goal: GoalTerms | undefined;
  startDay: number | undefined;
  /** The day of the first repayment, if the first period is not an ordinary one. */
  firstDay: number | undefined;
  hasEndDate: boolean;
  method: MethodName;
  minimumShare: Fraction;
  /** For `accelerated`: the same loan repaid monthly, over equal periods. */
  monthlyTerms: Terms | undefined;
  paymentRounding: NonNullable<Loan["paymentRounding"]>;
  interestOnlyYears: Fraction;
  recastsRate: boolean;
  overpayment: Fraction;
  overpayments: FlowTerms[];
  recastsOverpayment: boolean;
  upfrontFee: Fraction;
  price: Fraction | undefined;
  /** As they are given: see `Loan`. */
  costs: Partial<Record<CostName, Fraction>>;
}

export const isCardMinimum = (method: unknown): boolean =>
  method === "minimum" || method === "minimum-plus-interest";
