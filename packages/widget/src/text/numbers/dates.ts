// A date is ISO text, such as 2027-04-03. It has no time zone, so `Date` only ever sees it as UTC.
import { PlanError } from "@fv-calculator/engine";
import { dateAt } from "@fv-calculator/engine/internal";
import { cutShort } from "../cut-short.ts";

export const looksIso = (value: string): boolean => /^\d{4}-\d\d-\d\d$/.test(value);

/**
 * Whether the text is an attempt at a date: three numbers with one separator, a year and month, or
 * a month name.
 */
export const looksLikeDate = (text: string): boolean =>
  /^\d+([-/.])\d+\1\d+|^\d{4}-\d\d$|\p{L}{3}.*\d{4}/u.test(cutShort(text.trim()));

/** `Date` rolls 30 February over into March, which the round trip detects. */
export const isRealDay = (value: string): boolean =>
  looksIso(value) && new Date(value).toJSON()?.startsWith(value) === true;

export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toJSON().slice(0, 10);
}

/** The date so many years after the start. `undefined` if either is out of range. */
export function dateAfter(start: string, years: string): string | undefined {
  try {
    return Number(years) <= 1000 ? dateAt(start, years) : undefined;
  } catch (error) {
    if (error instanceof PlanError) return undefined;
    throw error;
  }
}

/** False for a date that the engine refuses. */
export const isPlanDate = (value: string): boolean => looksIso(value) && !!dateAfter(value, "0");

const DAY_MS = 86_400_000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toJSON().slice(0, 10);

const STYLES = {
  day: { dateStyle: "medium" },
  digits: { year: "numeric", month: "2-digit", day: "2-digit" },
  month: { year: "numeric", month: "long" },
  short: { dateStyle: "short" },
} as const;

const dateFormats: Record<string, Intl.DateTimeFormat> = {};

/** Always Gregorian, because the engine's schedule uses Gregorian months and years. */
export const dateText = (locale: string, date: string, style: keyof typeof STYLES): string =>
  (dateFormats[locale + style] ??= new Intl.DateTimeFormat(locale, {
    ...STYLES[style],
    timeZone: "UTC",
    calendar: "gregory",
  })).format(new Date(date));

export const yearOf = (date: string): number => Number(date.slice(0, 4));
