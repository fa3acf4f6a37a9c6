// Conversions between years and months, on plain decimals of 0 or more.
import { formatUnits } from "@fv-calculator/engine/internal";
import { placesIn, trimZeros } from "./decimal-text.ts";

/** As the engine's times have. */
const YEAR_PLACES = 4;

const unitsOf = (value: string): bigint => BigInt(value.replace(".", ""));

export const inMonths = (years: string): string =>
  trimZeros(formatUnits(12n * unitsOf(years), placesIn(years)));

/** Rounded up where there is no exact decimal, so that the time includes its last month's payment. */
export function inYears(months: string): string {
  const twelfths = unitsOf(months) * 10n ** BigInt(YEAR_PLACES);
  return trimZeros(formatUnits((twelfths + 11n) / 12n, YEAR_PLACES + placesIn(months)));
}

/** Whole years, and the months that are left. */
export function yearsAndMonths(total: string): { years: string; months: string } {
  const [units, places] = [unitsOf(total), placesIn(total)];
  const year = 12n * 10n ** BigInt(places);
  return { years: String(units / year), months: trimZeros(formatUnits(units % year, places)) };
}
