import type { Fraction } from "../arithmetic/fraction.ts";
import type { DayCount } from "../dates/day-count.ts";
import type { OddPeriod } from "../dates/odd-period.ts";

export interface FlowTerms {
  /** 0 if there is a `share`. */
  amount: Fraction;
  share?: Fraction | undefined;
  start: Fraction;
  frequency: bigint | "once";
  /** `undefined` means the end of the term. */
  end: Fraction | undefined;
  growth: Fraction;
}

/** A validated plan: exact numbers, defaults filled in, frequencies as times a year. */
export interface Terms {
  principal: Fraction;
  rate: Fraction;
  isEffectiveRate: boolean;
  /** `rate` and each rate change are quoted per 1/`ratesAYear` of a year. */
  ratesAYear: bigint;
  years: Fraction;
  /** Compounding periods a year; 1 for continuous and simple. */
  periodsPerYear: bigint;
  /** The plan's `convention`, or its `compounding` if that is continuous or simple. */
  interestMethod: "equivalent" | "prorated" | "pooled" | "continuous" | "simple";
  /** Recurring payments are made at the start of their period, not at its end. */
  paysAtStart: boolean;
  contribution: FlowTerms;
  flows: FlowTerms[];
  rateChanges: { start: Fraction; rate: Fraction }[];
  inflation: Fraction;
  fee: Fraction;
  tax: Fraction;
  roundsEachPeriod: boolean;
  decimals: number;
  /** Present if there is a start date. Formats a time in years as YYYY-MM-DD. */
  dateAt?: (time: Fraction) => string;
  /** Absent if periods are equal. */
  dayCount?: DayCount | undefined;
  /** `fee` and `tax` are added to the balance, as a lender's charges are, and not taken from it. */
  addsCharges: boolean;
  /** A loan is repaid and rounded on its repayment dates, not on compounding dates. */
  isLoan: boolean;
  /** The time of a loan's last repayment. Every payment on that date is included. */
  lastRepayment?: Fraction;
  /** A loan has one repayment, at the end of its term, whatever their frequency. */
  repaysOnce?: boolean;
  /**
   * The time from a loan's start to its first repayment, which is then time 0 of these terms. Under
   * a day count, it is all `part`: the year fraction.
   */
  firstPeriod?: OddPeriod | undefined;
}

export const hasCompoundingDates = ({ interestMethod }: Terms): boolean =>
  interestMethod !== "continuous" && interestMethod !== "simple";

export const allFlows = (terms: Terms): FlowTerms[] => [terms.contribution, ...terms.flows];

/** A copy of the terms with one value replaced. */
export const withValue = (
  terms: Terms,
  key: "principal" | "contribution" | "rate",
  value: Fraction,
): Terms =>
  key === "contribution"
    ? { ...terms, contribution: { ...terms.contribution, amount: value } }
    : { ...terms, [key]: value };
