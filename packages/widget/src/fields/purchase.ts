// Amounts that follow others: one given as a percent of its base, and the loan that a price and a
// down payment leave.
import { difference, percentIn, percentOf } from "../text/numbers/decimal-text.ts";
import type { Item } from "./draft.ts";

/** A value as an amount. Empty if it is a percent of a base that has no value. */
export function amountOf(value: string, base: string, places: number): string {
  const percent = percentIn(value);
  return percent === undefined ? value : base && percentOf(base, percent, places);
}

export const placesOf = ({ decimals }: Item): number =>
  /^[0-8]$/.test(decimals?.value ?? "") ? Number(decimals?.value) : 2;

/** Whether a price and a down payment stand in the place of the amount borrowed. */
export const isPurchase = ({ price, downPayment }: Item): boolean =>
  !!(downPayment?.value || downPayment?.error) &&
  !!(price?.value || price?.error || price?.text !== undefined);

/** The value of a field that others are a percent of. Empty while that cannot be known. */
export function baseValue(item: Item, name: string): string {
  if (name !== "principal" || !isPurchase(item)) return item[name]?.value ?? "";
  const price = item.price?.value ?? "";
  const down = amountOf(item.downPayment?.value ?? "", price, placesOf(item));
  return price && down && difference(price, down);
}
