import { Decimal } from "decimal.js";
import type { Amount } from "fv-calculator/engine";

/** Wide enough for any result of the engine, so that sums and products of them are exact. */
export const Exact = Decimal.clone({ precision: 250, rounding: Decimal.ROUND_HALF_UP });

/** Groups the digits, and keeps the places as they are given. */
export function number(value: Amount): string {
  const [whole = "", places] = String(value).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",").replace("-", "−");
  return places ? `${grouped}.${places}` : grouped;
}

export const money = (value: Amount): string => number(value).replace(/(?=\d)/, "$");

/** The same figure, for a British page. Nothing is converted. */
export const inPounds = (dollars: string): string => dollars.replace("$", "£");

export const rounded = (value: Amount, places: number): string =>
  new Exact(value).toDecimalPlaces(places).toFixed(places);

export const minus = (first: Amount, second: Amount): string =>
  new Exact(first).minus(second).toFixed(2);

/** Like `String.raw`, for TeX. The values are figures, where a comma must not act as punctuation. */
export const tex = (strings: TemplateStringsArray, ...values: Amount[]): string =>
  String.raw(strings, ...values.map((value) => number(value).replaceAll(",", "{,}")));
