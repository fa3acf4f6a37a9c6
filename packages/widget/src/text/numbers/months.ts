// Conversions between years and months, on plain decimals of 0 or more.
import { formatUnits } from "@fv-calculator/engine/internal";
import { placesIn, trimZeros, unitsOf } from "./decimal-text.ts";

/** The engine's times are rounded up to 4 places of a year, and an event's may have more. */
export const TIME_TOLERANCE = 0.0001;

export const inMonths = (years: string): string =>
  trimZeros(formatUnits(12n * unitsOf(years), placesIn(years)));

/** Undefined where there is no exact decimal, as for 7 months: rounding would move the cents. */
export function inYears(months: string): string | undefined {
  const hundredths = unitsOf(months) * 100n;
  return hundredths % 12n
    ? undefined
    : trimZeros(formatUnits(hundredths / 12n, placesIn(months) + 2));
}

/** Whole years, and the months that are left. */
export function yearsAndMonths(total: string): { years: string; months: string } {
  const [units, places] = [unitsOf(total), placesIn(total)];
  const year = 12n * 10n ** BigInt(places);
  return { years: String(units / year), months: trimZeros(formatUnits(units % year, places)) };
}

/** The months that cover a time in years. The engine rounds its times up to 4 places. */
export const wholeMonthsIn = (years: number): number => Math.max(Math.ceil(12 * years - 0.01), 0);
