import { FREQUENCIES, timesAYear } from "@fv-calculator/engine/internal";
import { cutShort } from "../text/cut-short.ts";
import { isRealDay, looksLikeDate, today } from "../text/numbers/dates.ts";
import { percentIn, plainDecimal, trimZeros } from "../text/numbers/decimal-text.ts";
import type { Formats } from "../text/numbers/formats.ts";
import { yearsAndMonths } from "../text/numbers/months.ts";
import { readDate } from "../text/numbers/read-date.ts";
import { readMonths, readNumber } from "../text/numbers/read-number.ts";
import type { Field } from "./field.ts";

/** A bad row of the owner's rate table, counted from 1. */
export interface RowFault {
  row: number;
  cause: "rate" | "amount" | "months" | "mixed" | "repeated" | "many";
}

/** What one field holds. */
export interface Entry {
  /** A plain decimal, an option or a label. Empty if unset. */
  value: string;
  /** The raw typed text, kept while the field is being edited or cannot be parsed. */
  text?: string;
  error?:
    | "required"
    | "number"
    | "option"
    | "date"
    | "bounds"
    | { whole: string; decimal: string }
    // From a rate table: a term that it lacks, an amount below its least, and a bad row.
    | "term"
    | { least: string }
    | RowFault;
  /** Set by neither the owner nor the visitor: a built-in default, or implied by another field. */
  isDefault?: true;
  /** The owner wrote "today", so the value depends on when the page is opened. */
  isToday?: true;
}

const SYNONYMS: Record<string, string> = {
  yearly: "annually",
  annual: "annually",
  year: "annually",
  semiannual: "semiannually",
  halfyearly: "semiannually",
  quarter: "quarterly",
  month: "monthly",
  fortnightly: "biweekly",
  week: "weekly",
  day: "daily",
  continuously: "continuous",
  start: "begin",
  beginning: "begin",
  apr: "nominal",
  apy: "effective",
  aer: "effective",
  time: "years",
  presentvalue: "principal",
  "act/365": "actual/365",
  "act/360": "actual/360",
  "act/act": "actual/actual",
};

/** Ignores case, spaces and dashes, so that `Semi-Annual` and `rateType` match. */
export const normalizeName = (name: string): string =>
  name.toLowerCase().replace(/[\s_\u2010-\u2014-]/g, "");

const QUOTE = /[\s"'\u2018-\u201f\u2032\u2033\xab\xbb]/.source;

/** Without the lookbehind, each space inside the text would start a scan to the end of its run. */
const OUTER_QUOTES = new RegExp(`^${QUOTE}+|(?<!${QUOTE})${QUOTE}+$`, "g");

/** Editors such as WordPress leave quotation marks inside an attribute's value. */
export const unquote = (text: string): string => text.replace(OUTER_QUOTES, "");

export function readOption(
  { options = [], counts }: Pick<Field, "options" | "counts">,
  text: string,
): string | undefined {
  const name = normalizeName(text);
  const times = counts && timesAYear(text.trim());
  if (times)
    return Object.entries(FREQUENCIES).find(([, each]) => each === times)?.[0] ?? String(times);
  return options.find(
    (option) =>
      normalizeName(option) === name ||
      option === SYNONYMS[name] ||
      SYNONYMS[option] === (SYNONYMS[name] ?? name),
  );
}

const dateEntry = (text: string): Entry =>
  isRealDay(text.trim()) ? { value: text.trim() } : { value: "", text, error: "date" };

const takesAsDate = ({ kind, dated }: Field, text: string): boolean =>
  kind === "date" || (!!dated && looksLikeDate(text));

/** A value in the engine's own notation, from a script or a link. */
export function plainEntry(field: Field, given: unknown): Entry {
  const text = cutShort(String(given));
  if (field.kind === "text" || (text === "" && field.blank === "unset")) return { value: text };
  if (takesAsDate(field, text)) return dateEntry(text);
  const percent = field.percentOf && plainDecimal(percentIn(text));
  if (percent) return { value: `${percent}%` };
  const value = field.kind === "choice" ? readOption(field, text) : plainDecimal(given);
  return value
    ? { value }
    : { value: "", text, error: field.kind === "choice" ? "option" : "number" };
}

const PERCENT_SIGN = /[%\u066a\ufe6a\uff05]|percent/i;

/** What a visitor typed or chose. */
export function typedEntry(
  field: Field,
  text: string,
  formats: Formats,
  inAttribute = false,
): Entry {
  const { kind, blank } = field;
  if (kind === "text" || kind === "choice") return plainEntry(field, text);
  if (!text.trim())
    return blank === "required"
      ? { value: "", text, error: "required" }
      : { value: blank ? "" : "0", text };
  const date = (kind === "date" || field.dated) && readDate(text, formats.locale);
  if (kind === "date" || date || takesAsDate(field, text)) return dateEntry(date || text);
  const isPercent = !!field.percentOf && PERCENT_SIGN.test(text);
  const readAs = isPercent ? "percent" : field.unit === "month" ? "month" : kind;
  const reading = readNumber(text, readAs, formats, inAttribute);
  return typeof reading === "string"
    ? { value: trimZeros(reading) + (isPercent ? "%" : ""), text }
    : { value: "", text, error: reading ?? "number" };
}

/** The entries for both fields of a term, if its text names months. */
export function termEntries(
  text: string,
  formats: Formats,
  inAttribute = false,
): { years: Entry; months: Entry } | undefined {
  const total = readMonths(text, formats, inAttribute);
  if (!total) return undefined;
  const { years, months } = yearsAndMonths(total);
  return { years: { value: years }, months: { value: months } };
}

/** Applied when editing ends, so that the field shows the parsed value. */
export const withoutTypedText = (entry: Entry): Entry =>
  entry.error ? entry : { value: entry.value };

/** Parses the value of an attribute or its property. */
export function attributeEntry(field: Field, given: unknown, formats: Formats): Entry {
  if (typeof given !== "string" || field.kind === "text") return plainEntry(field, given);
  const text = cutShort(unquote(given));
  if (field.kind === "date" && normalizeName(text) === "today")
    return { value: today(), isToday: true };
  return field.kind === "choice" && !text
    ? { value: field.initial }
    : withoutTypedText(typedEntry(field, text, formats, true));
}
