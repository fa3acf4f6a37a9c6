import { timeAt } from "@fv-calculator/engine/internal";
import { addDays, dateAfter } from "../text/numbers/dates.ts";

/** Later than any date that a plan may have. */
const NEVER = "9000-01-01";

interface PaymentDates {
  /** The date so many periods after the start. */
  at(step: number): string;
  /** The first step that is on or after `date`. */
  firstFrom(date: string): number;
}

/** The calendar dates of a series: by days if daily, weekly or fortnightly, and else by months. */
export function paymentDates(start: string, perYear: number): PaymentDates {
  const after = (years: number): string => dateAfter(start, years.toFixed(9)) ?? NEVER;
  const at = (step: number): string => {
    if (perYear >= 360) return addDays(start, step);
    if (perYear === 26 || perYear === 52) return addDays(start, (step * 364) / perYear);
    if (perYear === 24) return addDays(after(Math.floor(step / 2) / 12), 15 * (step % 2));
    return after(step / perYear);
  };
  const firstFrom = (date: string): number => {
    // No series makes fewer than 365 of its 366 steps in a year, so this starts too low.
    let step = Math.max(Math.floor(timeAt(start, date) * perYear * 0.99) - 1, 0);
    while (at(step) < date) step++;
    return step;
  };
  return { at, firstFrom };
}
