// Dates for the element's labels.
import type { Fraction } from "../arithmetic/fraction.ts";
import type { Amount } from "../common/types.ts";
import { formatDay } from "../dates/days.ts";
import { dayOfTime, timeOfDay } from "../dates/times.ts";
import { readDay } from "../input/read-dates.ts";
import { notNegative, validated } from "../input/rules.ts";

const dayOf = (text: string, field: string): number =>
  validated((issues) => readDay(text, field, issues)) as number;

/**
 * The day nearest to a number of years (0 or more) after the start.
 * @throws PlanError
 */
export function dateAt(startDate: string, years: Amount): string {
  const time = validated((issues) => notNegative(years, "years", issues)) as Fraction;
  return formatDay(dayOfTime(dayOf(startDate, "startDate"), time));
}

/**
 * The years from the start to a date, as the nearest double. Negative before the start.
 * @throws PlanError
 */
export function timeAt(startDate: string, date: string): number {
  const time = timeOfDay(dayOf(startDate, "startDate"), dayOf(date, "date"));
  return Number(time.numerator) / Number(time.denominator);
}
