import { memoize } from "../common/memoize.ts";

// A *day* is a Julian day number, and a *month* is counted from January of the year 0. `Date` is
// asked, in UTC, once for each month's first day. Everything else is integer arithmetic.
const DAY_MS = 86_400_000;
const UNIX_EPOCH = 2_440_588;

export const firstDayOf = memoize(
  (month: number): number => new Date(0).setUTCFullYear(0, month) / DAY_MS + UNIX_EPOCH,
);

const FIRST_DAY = 1_721_060;
const AVERAGE_MONTH = 365.2425 / 12;

/** Months begin within a few days of where average ones would, so the estimate is at most 1 out. */
export function monthOf(day: number): number {
  const month = Math.round((day - FIRST_DAY) / AVERAGE_MONTH);
  return day < firstDayOf(month) ? month - 1 : month;
}

/** The same day of the month, or the last where the month is shorter. */
export function addMonths(day: number, months: number): number {
  const month = monthOf(day);
  const later = month + months;
  return Math.min(firstDayOf(later) + day - firstDayOf(month), firstDayOf(later + 1) - 1);
}

export function wholeMonths(from: number, to: number): number {
  const months = monthOf(to) - monthOf(from);
  return addMonths(from, months) > to ? months - 1 : months;
}

/** YYYY-MM- */
const monthPrefix = memoize((month: number): string =>
  new Date((firstDayOf(month) - UNIX_EPOCH) * DAY_MS).toISOString().slice(0, 8),
);

export function formatDay(day: number): string {
  const month = monthOf(day);
  return monthPrefix(month) + String(day - firstDayOf(month) + 1).padStart(2, "0");
}

/** Returns `undefined` unless the text is a valid date in the form YYYY-MM-DD. */
export function parseDay(text: unknown): number | undefined {
  const match = typeof text === "string" && /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return undefined;
  const [year, month, date] = match.slice(1).map(Number) as [number, number, number];
  // 30 February runs on into March, so a round trip detects invalid dates.
  const day = firstDayOf(12 * year + month - 1) + date - 1;
  return formatDay(day) === text ? day : undefined;
}
