import { timeAt, timesAYear } from "@fv-calculator/engine/internal";
import { addDays, isPlanDate } from "../../text/numbers/dates.ts";

interface Series {
  frequency: string;
  start: string;
  end?: string;
}

interface Calendar {
  timing: string;
  startDate?: string | undefined;
  dayCount?: string | undefined;
}

/** Far above a float's error in a count of periods, and far below one day. */
const TOLERANCE = 1e-9;

/**
 * Under equal periods a date is a fraction of its month, so the 15th of April is later in its month
 * than the 15th of May. This moves a series' end by the few days that it takes to make the payments
 * that the calendar has between its two dates.
 */
export function withLastPayment<Item extends Series>(
  item: Item,
  { timing, startDate = "", dayCount }: Calendar,
): Item {
  const { start, frequency } = item;
  let { end = "" } = item;
  const perYear = timesAYear(frequency);
  const isDated = [startDate, start, end].every(isPlanDate) && startDate <= start && start < end;
  if (dayCount || !isDated || !perYear || 12 % perYear) return item;

  const paymentsIn = (years: number): number =>
    timing === "end"
      ? Math.floor(years * perYear + TOLERANCE)
      : Math.ceil(years * perYear - TOLERANCE);
  const due = paymentsIn(timeAt(start, end));
  const missingBy = (day: string): number =>
    due - paymentsIn(timeAt(startDate, day) - timeAt(startDate, start));
  while (isPlanDate(end) && missingBy(end)) end = addDays(end, Math.sign(missingBy(end)));
  return isPlanDate(end) ? { ...item, end } : item;
}
