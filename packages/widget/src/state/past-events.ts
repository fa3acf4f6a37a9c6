// Under `start-date="today"` the owner's dates pass as the page ages. What lies before the start is
// history, and the owner's values are restated from the start.
import { formatUnits, timeAt, timesAYear } from "@fv-calculator/engine/internal";
import { type Draft, entriesOf, type Item, itemsOf, mapValues, valueIn } from "../fields/draft.ts";
import { isOneOff } from "../fields/values.ts";
import { addDays, dateAfter, isPlanDate, looksIso } from "../text/numbers/dates.ts";
import { abs, isNegative, isZero, placesIn, sum, trimZeros } from "../text/numbers/decimal-text.ts";
import { paymentDates } from "./payment-dates.ts";

/** What was found to lie before the start. */
export interface Past {
  hasEvents: boolean;
  /** The owner's end date, if it has been reached. */
  endDate: string | undefined;
}

const valueOf = (item: Item, name: string): string => item[name]?.value ?? "";

/** False for a date that the engine refuses, so that it is still reported. */
const isBefore = (value: string, day: string): boolean => isPlanDate(value) && value < day;

/** amount × (1 + growth / 100)^years, rounded half away from zero. */
function grown(amount: string, growth: string, years: number, decimals: number): string {
  const factor = sum("100", growth);
  const unitsOf = (value: string): bigint => BigInt(value.replace(".", ""));
  const exact = unitsOf(abs(amount)) * unitsOf(factor) ** BigInt(years) * 10n ** BigInt(decimals);
  const scale = 10n ** BigInt(placesIn(amount) + (placesIn(factor) + 2) * years);
  const size = trimZeros(formatUnits((2n * exact + scale) / (2n * scale), decimals));
  return isNegative(amount) ? `-${size}` : size;
}

/** What is left of a regular payment that began before `day`. */
function remainderOf(item: Item, day: string, paysAtEnd: boolean, decimals: number): Item[] {
  const [start, amount] = [valueOf(item, "start"), valueOf(item, "amount")];
  const growth = valueOf(item, "growth");
  const perYear = timesAYear(valueOf(item, "frequency")) ?? 1;
  const dates = paymentDates(start, perYear);
  const step = dates.firstFrom(day);
  const next = dates.at(step);
  const given = valueOf(item, "end");
  const end = looksIso(given) ? given : given && dateAfter(day, given);
  if (end && (paysAtEnd ? end < next : end <= next)) return [];
  const goesOn = { ...item, ...entriesOf({ start: next, firstPayment: "at-start" }) };
  if (!amount || isZero(growth)) return [goesOn];

  // A payment has grown once for each whole year up to the day on which its period opens.
  const opensOnPayment = !paysAtEnd || item.firstPayment?.value === "at-start";
  const years = Math.floor(timeAt(start, dates.at(opensOnPayment ? step : step - 1)));
  const after = (time: number): Item =>
    entriesOf({ amount: grown(amount, growth, time, decimals) });
  if (perYear === 1) return [{ ...goesOn, ...after(years) }];

  // The next rise keeps its date, so the payments before it are an item of their own. That item
  // ends between two payments, because equal periods do not fall exactly on calendar days.
  const rise = dates.at(dates.firstFrom(dateAfter(start, String(years + 1)) ?? day));
  const until = addDays(rise, Math.floor(182 / perYear) * (opensOnPayment ? -1 : 1));
  const level = { ...goesOn, ...after(years), growth: { value: "0" } };
  if (end && (end <= until || (paysAtEnd ? end < rise : end <= rise))) return [level];
  return [
    { ...level, end: { value: until } },
    { ...item, ...after(years + 1), ...entriesOf({ start: rise }) },
  ];
}

const hasBegun = (item: Item, day: string): boolean =>
  !Object.entries(item).some(([, { error }]) => error) &&
  (isBefore(valueOf(item, "start"), day) ||
    (!isOneOff(item) && isBefore(valueOf(item, "end"), day)));

/** An end date on the day itself leaves no term. */
const hasEnded = (item: Item, day: string): boolean =>
  isPlanDate(valueOf(item, "endDate")) && valueOf(item, "endDate") <= day;

/** The owner's values for a plan that starts on `day`. */
export function restatedFrom(written: Draft, day: string): { defaults: Draft; past: Past } {
  const places = valueIn(written, "decimals");
  const decimals = /^[0-8]$/.test(places) ? Number(places) : 2;
  const isPast = (item: Item): boolean =>
    hasBegun(item, day) || (!item.startDate && hasEnded(item, day));
  const lists = mapValues(written.lists, (items, list) =>
    items.flatMap((item) => {
      if (!isPast(item)) return [item];
      if (!item.frequency || isOneOff(item) || !isBefore(valueOf(item, "start"), day)) return [];
      // `timing` does not apply to a loan's overpayments.
      const paysAtEnd = list !== "flows" || valueIn(written, "timing") !== "begin";
      return remainderOf(item, day, paysAtEnd, decimals);
    }),
  );

  const main = { ...written.main };
  // Of two changes on one day, the last listed wins.
  const latest = itemsOf(written, "rateChanges")
    .filter(isPast)
    .sort((a, b) => valueOf(a, "start").localeCompare(valueOf(b, "start")))
    .at(-1);
  if (latest) main.rate = { value: valueOf(latest, "rate"), isToday: true };
  const endDate = hasEnded(main, day) ? valueOf(main, "endDate") : undefined;
  if (endDate) main.endDate = { value: "", isDefault: true };
  const hasEvents = Object.entries(written.lists).some(([, items]) => items.some(isPast));
  return { defaults: { main, lists }, past: { hasEvents, endDate } };
}
