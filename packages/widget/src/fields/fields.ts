// The one table of inputs. The attributes, the form, links, files and the reference come from it.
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
  principal: { ...BALANCE, initial: "10000" },
  rate: { ...RATE, initial: "5", blank: "required" },
  rateType: choice("nominal", "effective"),
  years: { ...TERM, initial: "10", blank: "unset" },
  months: TERM,
  compounding: { ...choice("simple", ...NAMED, "continuous"), initial: "annually", counts: true },
  contribution: PAYMENT,
  contributionFrequency: { ...choice(...NAMED), initial: "monthly", counts: true },
  timing: choice("end", "begin"),
  contributionGrowth: { ...RATE, more: true },
  contributionYears: { ...OPEN_END, more: true },
  inflation: { ...RATE, more: true },
  fee: { ...SHARE, range: ["range.under", "0", "100"], more: true },
  tax: { ...SHARE, range: ["range.between", "0", "100"], step: "1", more: true },
  convention: { ...choice("equivalent", "prorated", "pooled"), more: true },
  rounding: { ...choice("final", "each-period"), more: true },
  decimals: { ...TIME, initial: "2", range: ["range.between", "0", "8"] },
} satisfies Record<Exclude<keyof Plan, "flows" | "rateChanges">, Field>;

export const FIELDS = {
  solveFor: choice("future-value", "principal", "contribution", "rate", "years"),
  target: { ...BALANCE, initial: "100000", blank: "required" },
  ...PLAN_FIELDS,
  variance: { ...SHARE, range: ["range.variance", "-100", "10000"], step: "0.5", more: true },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
export const PLAN_FIELD_NAMES = Object.keys(PLAN_FIELDS) as FieldName[];

/** The lists, each with the child element that gives its items and the fields of an item. */
export const LISTS = {
  flows: {
    tag: "flow",
    fields: {
      amount: { ...PAYMENT, initial: "", blank: "required" },
      frequency: { ...choice("once", ...NAMED), counts: true },
      start: TIME,
      end: { ...OPEN_END, range: ["range.end"] },
      growth: RATE,
    },
  },
  rateChanges: {
    tag: "rate-change",
    fields: {
      start: { ...TIME, initial: "", blank: "required" },
      rate: { ...RATE, initial: "", blank: "required" },
    },
  },
  scenarios: { tag: "scenario", fields: { label: { kind: "text", initial: "" }, ...PLAN_FIELDS } },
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
