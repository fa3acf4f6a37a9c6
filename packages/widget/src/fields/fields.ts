// The one table of inputs. The attributes, the form, links, files and the reference come from it.
// The comment on an entry is its description in the reference.
import type { Plan } from "@fv-calculator/engine";
import { FREQUENCIES } from "@fv-calculator/engine/internal";
import type { MessageKey } from "../i18n/messages.ts";
import type { NumberKind } from "../numbers/read-number.ts";

export interface Field {
  kind: NumberKind | "choice" | "text";
  /** The default, as a plain decimal or an option. Empty means not set. */
  initial: string;
  /** What an empty field means, where that is not 0. */
  blank?: "required" | "unset";
  /** The message for a number out of range, with the bounds that it names. */
  range?: [key: MessageKey, min?: string, max?: string];
  /** What an arrow key adds. */
  step?: string;
  /** How a negative number is entered: by a minus sign, or as a withdrawal. */
  signed?: "minus" | "direction";
  options?: readonly string[];
  /** Also takes a number of times a year. */
  counts?: true;
  /** Stands under "More options", with a line of help. */
  more?: true;
}

const BALANCE: Field = { kind: "amount", initial: "0", range: ["range.balance"], step: "1000" };
const PAYMENT: Field = { ...BALANCE, range: ["range.payment"], step: "50", signed: "direction" };
const SHARE: Field = { kind: "percent", initial: "0", step: "0.1" };
const RATE: Field = { ...SHARE, range: ["range.rate", "-100", "10000"], signed: "minus" };
const TIME: Field = { kind: "time", initial: "0", range: ["range.time"], step: "1" };
const TERM: Field = { ...TIME, range: ["range.term"] };
const OPEN_END: Field = { ...TIME, initial: "", blank: "unset" };

const choice = (...options: string[]): Field => ({
  kind: "choice",
  initial: options[0] ?? "",
  options,
});
const NAMED = Object.keys(FREQUENCIES);

const PLAN_FIELDS = {
  /** The starting amount, or the amount borrowed. */
  principal: { ...BALANCE, initial: "10000" },
  /** The interest rate, in percent a year. */
  rate: { ...RATE, initial: "5", blank: "required" },
  /** Whether `rate` is an APR (`nominal`) or an APY (`effective`). */
  rateType: choice("nominal", "effective"),
  /** The term, added to `months`. It is 0 where only `months` is given. */
  years: { ...TERM, initial: "10", blank: "unset" },
  /** More of the term, in months. */
  months: TERM,
  /** How often interest is added. A number of times a year, from 1 to 366, also works. */
  compounding: { ...choice("simple", ...NAMED, "continuous"), initial: "annually", counts: true },
  /** The regular payment. Negative is a withdrawal; for a loan either sign is a repayment. */
  contribution: PAYMENT,
  /** How often it is paid. Where `compounding` or `contribution` is given, it starts as the compounding. */
  contributionFrequency: { ...choice(...NAMED), initial: "monthly", counts: true },
  /** Where in its period each recurring payment falls. */
  timing: choice("end", "begin"),
  /** The percent by which the payment rises each year. */
  contributionGrowth: { ...RATE, more: true },
  /** The years after which the payment stops. Without it, it runs to the end. */
  contributionYears: { ...OPEN_END, more: true },
  /** In percent a year. It adds figures in today's money. */
  inflation: { ...RATE, more: true },
  /** The percent of the balance taken each year. */
  fee: { ...SHARE, range: ["range.under", "0", "100"], more: true },
  /** The percent of interest taken as it is earned. */
  tax: { ...SHARE, range: ["range.between", "0", "100"], step: "1", more: true },
  /** How payments earn between compounding dates. */
  convention: { ...choice("equivalent", "prorated", "pooled"), more: true },
  /** Whether to round once, or on each compounding date as a bank statement does. */
  rounding: { ...choice("final", "each-period"), more: true },
  /** The places in money figures, 0 to 8. It follows `currency` unless given. */
  decimals: { ...TIME, initial: "2", range: ["range.between", "0", "8"] },
} satisfies Record<Exclude<keyof Plan, "flows" | "rateChanges">, Field>;

export const FIELDS = {
  /** What to work out. */
  solveFor: choice("future-value", "principal", "contribution", "rate", "years"),
  /** The balance to end with, when solving. For a loan the default is 0. */
  target: { ...BALANCE, initial: "100000", blank: "required" },
  ...PLAN_FIELDS,
  /** Draws a band for rates this many points lower and higher. */
  variance: { ...SHARE, range: ["range.variance", "-100", "10000"], step: "0.5", more: true },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
export const PLAN_FIELD_NAMES = Object.keys(PLAN_FIELDS) as FieldName[];

/** The lists, each with the child element that gives its items and the fields of an item. */
export const LISTS = {
  /** Money paid in or taken out besides the regular payment. Up to 1,200. */
  flows: {
    tag: "flow",
    fields: {
      /** Required. Negative is a withdrawal. */
      amount: { ...PAYMENT, initial: "", blank: "required" },
      /** How often it is paid. */
      frequency: { ...choice("once", ...NAMED), counts: true },
      /** Years from the start of the plan. */
      start: TIME,
      /** When a recurring flow stops, in years from the start of the plan. Without it, it runs to the end. */
      end: { ...OPEN_END, range: ["range.end"] },
      /** The percent by which it rises each year. */
      growth: RATE,
    },
  },
  /** A new rate from some time on. Up to 1,200. */
  rateChanges: {
    tag: "rate-change",
    fields: {
      /** Required. Years from the start of the plan. */
      start: { ...TIME, initial: "", blank: "required" },
      /** Required. In percent a year. */
      rate: { ...RATE, initial: "", blank: "required" },
    },
  },
  /** A variation shown beside the main plan. Its attributes override the plan's. Up to 3. */
  scenarios: {
    tag: "scenario",
    fields: {
      /** Its name, as text. */
      label: { kind: "text", initial: "" },
      ...PLAN_FIELDS,
    },
  },
} satisfies Record<string, { tag: string; fields: Record<string, Field> }>;

export type ListName = keyof typeof LISTS;
export const LIST_NAMES = Object.keys(LISTS) as ListName[];
export const MOST_ITEMS: Record<ListName, number> = {
  flows: 1200,
  rateChanges: 1200,
  scenarios: 3,
};

export const fieldsOf = (list?: ListName): Record<string, Field> =>
  list ? LISTS[list].fields : FIELDS;

export const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
