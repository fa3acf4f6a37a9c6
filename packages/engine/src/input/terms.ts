import type { Fraction } from "../arithmetic/fraction.ts";
import type { DayCount } from "../dates/day-count.ts";

export interface FlowTerms {
  /** 0 where there is a `share`. */
  amount: Fraction;
  share?: Fraction | undefined;
  start: Fraction;
  frequency: bigint | "once";
  /** `undefined` runs to the term. */
  end: Fraction | undefined;
  growth: Fraction;
}

/** A plan that has been checked: exact numbers, defaults filled in, frequencies as times a year. */
export interface Terms {
  principal: Fraction;
  rate: Fraction;
  effective: boolean;
  /** The rate and each change are quoted for 1/this of a year. */
  ratesAYear: bigint;
  years: Fraction;
  /** Compounding periods a year; 1 for continuous and simple. */
  periods: bigint;
  /** How interest builds up: the convention, or the compounding where it has no dates. */
  method: "equivalent" | "prorated" | "pooled" | "continuous" | "simple";
  begin: boolean;
  contribution: FlowTerms;
  flows: FlowTerms[];
  rateChanges: { start: Fraction; rate: Fraction }[];
  inflation: Fraction;
  fee: Fraction;
  tax: Fraction;
  roundsEachPeriod: boolean;
  decimals: number;
  /** With a start date: the day of a time, as YYYY-MM-DD. */
  dateAt?: (time: Fraction) => string;
  /** Absent where periods are equal. */
  dayCount?: DayCount | undefined;
  /** A loan is repaid only on its repayment dates, and rounds on those, not on compounding dates. */
  isLoan: boolean;
  /** Where a loan ends, with every payment of that date made. */
  lastRepayment?: Fraction;
}

export const hasCompoundingDates = ({ method }: Terms): boolean =>
  method !== "continuous" && method !== "simple";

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
