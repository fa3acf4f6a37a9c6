// The inputs of an engine plan. Each mode picks the ones it needs.
import type { Plan } from "@fv-calculator/engine";
import { DAY_COUNTS } from "@fv-calculator/engine/internal";
import {
  BALANCE,
  choice,
  DATE,
  type Field,
  type Fields,
  type List,
  NAMED_FREQUENCIES,
  OPEN_END,
  PAYMENT,
  RATE,
  REQUIRED,
  SHARE,
  TIME,
} from "./field.ts";

export const LONGEST_TERM = "1000";
export const MOST_EVENTS = 1200;

const TERM = { ...TIME, range: ["range.term"] } as const;

export const PLAN_FIELDS = {
  /** The starting amount, or the amount borrowed. */
  principal: { ...BALANCE, initial: "10000" },
  /** The interest rate, in percent per year unless `rate-per` sets another period. */
  rate: { ...RATE, initial: "5", blank: "required", sliderRange: [0, 20], quoted: true },
  /** Whether `rate` is an APR (`nominal`) or an APY (`effective`). */
  rateType: choice("nominal", "effective"),
  /** The period that `rate` and any rate changes are quoted for. `month` and `day` also set the default `compounding`. */
  ratePer: {
    ...choice("year", "quarter", "month", "week", "day"),
    omitDefault: true,
    implies: { name: "compounding", to: { month: "monthly", day: "daily" } },
  },
  /** The term in years, added to `months`. Defaults to 0 if only `months` is given. */
  years: { ...TERM, initial: "10", blank: "unset" },
  /** Months added to the term. */
  months: { ...TERM, unit: "month", sliderRange: [0, 12] },
  /** How often interest is added. A number of times a year, from 1 to 366, also works. */
  compounding: {
    ...choice("simple", ...NAMED_FREQUENCIES, "continuous"),
    initial: "annually",
    counts: true,
  },
  /** The regular payment. A negative amount is a withdrawal. For a loan, either sign is a repayment. */
  contribution: PAYMENT,
  /** How often the regular payment is made. If `compounding` or `contribution` is given, it defaults to the compounding frequency. */
  contributionFrequency: { ...choice(...NAMED_FREQUENCIES), initial: "monthly", counts: true },
  /** Whether recurring payments are made at the end or the beginning of each period. */
  timing: choice("end", "begin"),
  /** The yearly increase in the regular payment, in percent. */
  contributionGrowth: { ...RATE, more: "payments" },
  /** The number of years after which the regular payment stops. By default it runs to the end of the term. */
  contributionYears: { ...OPEN_END, more: "payments" },
  /** The start date, such as `2027-04-03`, or `today`. Results then show dates, and events can be given as dates. */
  startDate: { ...DATE, neutral: true },
  /** The end date, instead of `years` and `months`. Requires `start-date`. */
  endDate: { ...DATE, needs: "startDate" },
  /** The day count convention for interest. Any value except `equal` requires `start-date`. */
  dayCount: {
    ...choice(...DAY_COUNTS),
    omitDefault: true,
    needs: "startDate",
    more: "dates",
  },
  /** Yearly inflation, in percent. Adds figures in today's money. */
  inflation: { ...RATE, more: "costs" },
  /** A yearly fee, as a percent of the balance. */
  fee: { ...SHARE, range: ["range.under", "0", "100"], sliderRange: [0, 3], more: "costs" },
  /** Tax on interest, in percent, deducted as the interest is earned. */
  tax: {
    ...SHARE,
    range: ["range.between", "0", "100"],
    step: "1",
    sliderRange: [0, 50],
    more: "costs",
  },
  /** How payments made between compounding dates earn interest. */
  convention: { ...choice("equivalent", "prorated", "pooled"), more: "method" },
  /** Whether to round once, or on each compounding date as a bank statement does. */
  rounding: { ...choice("final", "each-period"), more: "method" },
  /** The number of decimal places in money amounts, from 0 to 8. Defaults to that of `currency`. */
  decimals: { ...TIME, initial: "2", range: ["range.between", "0", "8"] },
} satisfies Record<Exclude<keyof Plan, "flows" | "rateChanges">, Field>;

export const GOAL_FIELDS = {
  /** What to solve for. Retirement mode accepts only `future-value`, `contribution`, `spending` and `retirement-age`. */
  solveFor: choice("future-value", "principal", "contribution", "rate", "years"),
  /** The final balance to reach when solving. For a loan the default is 0. */
  target: { ...BALANCE, initial: "100000", blank: "required" },
  /** For savings: whether `target` is in the money of its own time (`future`) or in today's (`today`), by `inflation`. */
  targetIn: choice("future", "today"),
} satisfies Fields;

export const BAND_FIELDS = {
  /** Shows the range of results for rates this many percentage points lower and higher. */
  variance: {
    ...SHARE,
    range: ["range.variance", "-100", "10000"],
    step: "0.5",
    more: "uncertainty",
  },
} satisfies Fields;

export const ODDS_FIELDS = {
  /** How much yearly returns vary, in percent. A value above 0 runs a market simulation, which replaces `variance`. */
  volatility: {
    ...SHARE,
    range: ["range.between", "0", "100"],
    step: "1",
    sliderRange: [0, 30],
    presets: { 5: "4", 10: "6", 15: "7.5" },
    more: "uncertainty",
  },
} satisfies Fields;

export const PLAN_LISTS = {
  /** A deposit or withdrawal in addition to the regular payment. Up to 1,200. */
  flows: {
    tag: "flow",
    most: MOST_EVENTS,
    titles: ["form.once", "form.recurring"],
    fields: {
      /** Required unless `share` is given. A negative amount is a withdrawal. */
      amount: { ...PAYMENT, ...REQUIRED },
      /** Withdraws this percent of the balance per year, or once for a one-off flow. Replaces `amount` and `growth`. */
      share: {
        ...SHARE,
        ...REQUIRED,
        range: ["range.rate", "0", "100"],
        replaces: ["amount", "growth"],
      },
      /** How often it is paid. */
      frequency: { ...choice("once", ...NAMED_FREQUENCIES), counts: true },
      /** When it starts: years from the start of the plan, or a date. */
      start: { ...TIME, dated: true },
      /** With `at-start`, a recurring flow makes its first payment at `start`, and not one period later. */
      firstPayment: { ...choice("after-period", "at-start"), recurring: true, omitDefault: true },
      /** When a recurring flow stops: years from the start of the plan, or a date. By default it runs to the end of the term. */
      end: { ...OPEN_END, range: ["range.end"], recurring: true, dated: true },
      /** The yearly increase in the amount, in percent. */
      growth: { ...RATE, recurring: true },
    },
  },
  /** A change of interest rate during the term. Up to 1,200. */
  rateChanges: {
    tag: "rate-change",
    most: MOST_EVENTS,
    titles: ["form.rateChange"],
    fields: {
      /** Required. When the new rate starts: years from the start of the plan, or a date. */
      start: { ...TIME, ...REQUIRED, dated: true },
      /** Required. The new rate in percent, for the same period as the main `rate`. */
      rate: { ...RATE, ...REQUIRED, quoted: true },
    },
  },
} satisfies Record<string, List>;

/** The scenario list for a mode with these fields. */
export const scenariosOf = (fields: Fields): { scenarios: List } => ({
  /** A variation shown beside the main plan. Its attributes override the plan's. Up to 3. */
  scenarios: {
    tag: "scenario",
    most: 3,
    titles: ["compare.scenario"],
    overrides: true,
    fields: {
      /** The scenario's name, as plain text. */
      label: { kind: "text", initial: "" },
      ...fields,
    },
  },
});
