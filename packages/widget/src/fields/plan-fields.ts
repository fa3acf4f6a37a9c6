// The inputs of an engine plan, from which each mode takes what it asks for.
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
  /** The interest rate, in percent for each `rate-per`. */
  rate: { ...RATE, initial: "5", blank: "required", sliderRange: [0, 20], quoted: true },
  /** Whether `rate` is an APR (`nominal`) or an APY (`effective`). */
  rateType: choice("nominal", "effective"),
  /** What `rate` and the rate changes are quoted for. Unless `compounding` is given, a month or a day sets it. */
  ratePer: {
    ...choice("year", "quarter", "month", "week", "day"),
    omitDefault: true,
    implies: { name: "compounding", to: { month: "monthly", day: "daily" } },
  },
  /** The term, added to `months`. It is 0 where only `months` is given. */
  years: { ...TERM, initial: "10", blank: "unset" },
  /** More of the term, in months. */
  months: { ...TERM, unit: "month", sliderRange: [0, 12] },
  /** How often interest is added. A number of times a year, from 1 to 366, also works. */
  compounding: {
    ...choice("simple", ...NAMED_FREQUENCIES, "continuous"),
    initial: "annually",
    counts: true,
  },
  /** The regular payment. Negative is a withdrawal; for a loan either sign is a repayment. */
  contribution: PAYMENT,
  /** How often it is paid. Where `compounding` or `contribution` is given, it starts as the compounding. */
  contributionFrequency: { ...choice(...NAMED_FREQUENCIES), initial: "monthly", counts: true },
  /** Where in its period each recurring payment falls. */
  timing: choice("end", "begin"),
  /** The percent by which the payment rises each year. */
  contributionGrowth: { ...RATE, more: "payments" },
  /** The years after which the payment stops. Without it, it runs to the end. */
  contributionYears: { ...OPEN_END, more: "payments" },
  /** The first day, as `2027-04-03` or `today`. With it, results have dates and events may. */
  startDate: { ...DATE, neutral: true },
  /** The last day, in place of `years` and `months`. It needs `start-date`. */
  endDate: { ...DATE, needs: "startDate" },
  /** How interest counts the days. Any but `equal` needs `start-date`. */
  dayCount: {
    ...choice(...DAY_COUNTS),
    omitDefault: true,
    needs: "startDate",
    more: "dates",
  },
  /** In percent a year. It adds figures in today's money. */
  inflation: { ...RATE, more: "costs" },
  /** The percent of the balance taken each year. */
  fee: { ...SHARE, range: ["range.under", "0", "100"], sliderRange: [0, 3], more: "costs" },
  /** The percent of interest taken as it is earned. */
  tax: {
    ...SHARE,
    range: ["range.between", "0", "100"],
    step: "1",
    sliderRange: [0, 50],
    more: "costs",
  },
  /** How payments earn between compounding dates. */
  convention: { ...choice("equivalent", "prorated", "pooled"), more: "method" },
  /** Whether to round once, or on each compounding date as a bank statement does. */
  rounding: { ...choice("final", "each-period"), more: "method" },
  /** The places in money figures, 0 to 8. It follows `currency` unless given. */
  decimals: { ...TIME, initial: "2", range: ["range.between", "0", "8"] },
} satisfies Record<Exclude<keyof Plan, "flows" | "rateChanges">, Field>;

export const GOAL_FIELDS = {
  /** What to work out. Retirement has the first, `contribution`, and the last two alone. */
  solveFor: choice("future-value", "principal", "contribution", "rate", "years"),
  /** The balance to end with, when solving. For a loan the default is 0. */
  target: { ...BALANCE, initial: "100000", blank: "required" },
} satisfies Fields;

export const BAND_FIELDS = {
  /** Draws a band for rates this many points lower and higher. */
  variance: {
    ...SHARE,
    range: ["range.variance", "-100", "10000"],
    step: "0.5",
    more: "uncertainty",
  },
} satisfies Fields;

export const ODDS_FIELDS = {
  /** How much a year's return varies, in percent. Above 0 it simulates markets, in place of `variance`. */
  volatility: {
    ...SHARE,
    range: ["range.between", "0", "100"],
    step: "1",
    sliderRange: [0, 30],
    presets: ["5", "10", "15"],
    more: "uncertainty",
  },
} satisfies Fields;

export const PLAN_LISTS = {
  /** Money paid in or taken out besides the regular payment. Up to 1,200. */
  flows: {
    tag: "flow",
    most: MOST_EVENTS,
    titles: ["form.once", "form.recurring"],
    fields: {
      /** Required, unless there is a `share`. Negative is a withdrawal. */
      amount: { ...PAYMENT, ...REQUIRED },
      /** In place of `amount` and `growth`: a withdrawal of this percent of the balance a year, or all at once. */
      share: {
        ...SHARE,
        ...REQUIRED,
        range: ["range.rate", "0", "100"],
        replaces: ["amount", "growth"],
      },
      /** How often it is paid. */
      frequency: { ...choice("once", ...NAMED_FREQUENCIES), counts: true },
      /** Years from the start of the plan, or a date. */
      start: { ...TIME, dated: true },
      /** When a recurring flow stops, in years from the start of the plan or as a date. Without it, it runs to the end. */
      end: { ...OPEN_END, range: ["range.end"], recurring: true, dated: true },
      /** The percent by which it rises each year. */
      growth: { ...RATE, recurring: true },
    },
  },
  /** A new rate from some time on. Up to 1,200. */
  rateChanges: {
    tag: "rate-change",
    most: MOST_EVENTS,
    titles: ["form.rateChange"],
    fields: {
      /** Required. Years from the start of the plan, or a date. */
      start: { ...TIME, ...REQUIRED, dated: true },
      /** Required. In percent, for the same time as the first rate. */
      rate: { ...RATE, ...REQUIRED, quoted: true },
    },
  },
} satisfies Record<string, List>;

/** The list of variations on a plan that has these fields. */
export const scenariosOf = (fields: Fields): { scenarios: List } => ({
  /** A variation shown beside the main plan. Its attributes override the plan's. Up to 3. */
  scenarios: {
    tag: "scenario",
    most: 3,
    titles: ["compare.scenario"],
    overrides: true,
    fields: {
      /** Its name, as text. */
      label: { kind: "text", initial: "" },
      ...fields,
    },
  },
});
