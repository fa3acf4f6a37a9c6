/** A plain decimal string such as `"1234.5"`, or a number, read as its shortest decimal form. */
export type Amount = string | number;

export type NamedFrequency =
  | "annually"
  | "semiannually"
  | "quarterly"
  | "monthly"
  | "semimonthly"
  | "biweekly"
  | "weekly"
  | "daily";

/** A name, or a whole number of times a year from 1 to 366. */
export type Frequency = NamedFrequency | number | `${number}`;

export type RatePer = "year" | "quarter" | "month" | "week" | "day";

/** Money paid in (positive) or taken out (negative), once or at a frequency. */
export interface Flow {
  /** Positive is paid in, negative is taken out. Required, unless there is a `share`. */
  amount?: Amount | undefined;
  /**
   * In place of `amount` and `growth`: takes out this percent of the balance a year, in equal parts
   * (all of it if `once`). Above 0, up to 100.
   */
  share?: Amount | undefined;
  /** Years from the start, or a date. Default 0. */
  start?: Amount | undefined;
  /** A frequency, or `once` (the default). */
  frequency?: Frequency | "once" | undefined;
  /** Years from the start, or a date. Not before `start`. Default: the term. */
  end?: Amount | undefined;
  /** Percent by which the payment rises on each of its anniversaries. Default 0. */
  growth?: Amount | undefined;
}

/** The rate from `start` on. */
export interface RateChange {
  /** Years from the start, or a date. */
  start: Amount;
  /** The rate from then on, with the limits and the type of the plan's own. */
  rate: Amount;
}

/** Rates are percent a year; times are years from the start. */
export interface Plan {
  /** Opening balance, 0 or more. Default 0. */
  principal?: Amount | undefined;
  /** Required. Above -100, up to 10,000. */
  rate: Amount;
  /** `nominal` (APR, the default) or `effective` (APY). */
  rateType?: "nominal" | "effective" | undefined;
  /** What `rate` and every rate change are quoted for. Default `year`. The limits hold for a year. */
  ratePer?: RatePer | undefined;
  /** The term is `years` plus `months`, 0 to 1,000 years in all. One of them, or `endDate`, is required. */
  years?: Amount | undefined;
  /** Like `years`, it may be fractional. */
  months?: Amount | undefined;
  /** A real day in the years 1600 to 3000, as `YYYY-MM-DD`. Other dates and day counts need it. */
  startDate?: string | undefined;
  /** The term, in place of `years` and `months`. Not before `startDate`. */
  endDate?: string | undefined;
  /** `equal` periods (the default), or real days: `actual/365`, `actual/360`, `actual/actual` or `30e/360`. */
  dayCount?: "equal" | "actual/365" | "actual/360" | "actual/actual" | "30e/360" | undefined;
  /** A frequency, `continuous` or `simple`. Default `annually`. */
  compounding?: Frequency | "continuous" | "simple" | undefined;
  /** The regular payment; negative for a withdrawal or a repayment. Default 0. */
  contribution?: Amount | undefined;
  /** Default: as `compounding`, or `annually` where that is continuous or simple. */
  contributionFrequency?: Frequency | undefined;
  /** Where in its period each recurring payment falls: `end` (the default) or `begin`. */
  timing?: "end" | "begin" | undefined;
  /** Percent by which the regular payment rises on each anniversary. Default 0. */
  contributionGrowth?: Amount | undefined;
  /** The regular payment stops after this long. Default: the term. */
  contributionYears?: Amount | undefined;
  /** Further money in or out. Up to 1,200. */
  flows?: readonly Flow[] | undefined;
  /** Up to 1,200, in any order. Of two at one time the last listed wins. */
  rateChanges?: readonly RateChange[] | undefined;
  /** For the figures in today's money. Limits as `rate`. Default 0. */
  inflation?: Amount | undefined;
  /** Percent of the balance a year, 0 to under 100. Default 0. */
  fee?: Amount | undefined;
  /** Percent of interest, 0 to 100. Default 0. */
  tax?: Amount | undefined;
  /** What happens between compounding dates: `equivalent` (the default), `prorated` or `pooled`. */
  convention?: "equivalent" | "prorated" | "pooled" | undefined;
  /** Default `final`. `each-period` rounds as a bank statement does. */
  rounding?: "final" | "each-period" | undefined;
  /** Places in money figures, 0 to 8. Default 2. */
  decimals?: Amount | undefined;
}

/** The amounts that changed a balance over a period of time. */
interface Movements {
  /** All money paid in after the principal. */
  contributions: string;
  /** All money taken out. */
  withdrawals: string;
  /** Before fees and tax. It takes the rounding remainder, so that the figures add up. */
  interest: string;
  /** The fees taken. */
  fees: string;
  /** The tax taken from interest. */
  tax: string;
}

/** principal + contributions - withdrawals + interest - fees - tax = futureValue, exactly. */
export interface Projection extends Movements {
  /** The balance at the end of the term. */
  futureValue: string;
  /** The opening balance, rounded. */
  principal: string;
  /** The future value in today's money. */
  realValue: string;
  /** The APY of `rate` before fees and tax: percent, 6 places. */
  effectiveRate: string;
  /**
   * When a withdrawal first empties the account or finds it empty: years, rounded up to 4 places.
   */
  depletedAt: string | null;
  /** With a `startDate`: the day on which the term ends. */
  endDate?: string;
  /** With a `startDate`: the day of `depletedAt`. */
  depletedOn?: string | null;
}

export interface Row extends Movements {
  /** The row's end: years, rounded up to 4 places. */
  time: string;
  /** With a `startDate`: the day of `time`. */
  date?: string;
  /** The balance at its start. */
  opening: string;
  /** The balance at its end. */
  balance: string;
  /** That balance in today's money. */
  realBalance: string;
}

export interface Goal {
  for: "principal" | "contribution" | "rate" | "years";
  /** The future value wanted, 0 or more. */
  target: Amount;
  /** Whether the target is in the money of its own time (`future`, the default) or of `today`. Not for loans. */
  targetIn?: "future" | "today" | undefined;
}

export interface Solution {
  value: string;
  /** The projection of the plan with the rounded `value`. */
  projection: Projection;
}

/** The plan under other assumptions, compared with a figure seen elsewhere. */
export interface Alternative {
  /** What differs from the plan. Empty for the plan itself. */
  changes: Partial<Plan>;
  /** The result with those changes. */
  futureValue: string;
  /** `futureValue` minus the figure. */
  difference: string;
  /** Equal at the figure's own number of decimals, rounded or cut off. */
  matches: boolean;
}
