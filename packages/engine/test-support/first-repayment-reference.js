// The time up to a loan's first repayment, as the manual words the regulators' rules.
import { addDays, addMonths, daysBetween, step, timeOf } from "./dated-reference.js";
import { D } from "./reference.js";

/** Steps back from `end` by `back(count)` for as long as that does not pass `start`. */
function countBack(start, back) {
  let count = 0;
  while (back(count + 1) >= start) count++;
  return { count, stop: back(count), days: daysBetween(start, back(count)) };
}

/** Whole periods `t` and the fraction `f`, by Regulation Z. */
export function usPeriods(start, end, q) {
  const months = countBack(start, (count) => addMonths(end, -count));
  if (q === 1) {
    const years = countBack(start, (count) => addMonths(end, -12 * count));
    const f = months.days ? D(years.days).div(365) : D(months.count % 12).div(12);
    return { t: years.count, f };
  }
  const length = q > 24 ? ({ 26: 14, 52: 7 }[q] ?? 1) : 360 / q;
  const days = q > 24 ? daysBetween(start, end) : 30 * months.count + months.days;
  return { t: Math.floor(days / length), f: D(days % length).div(length) };
}

/** Years, by the EU's rule. */
export function euYears(start, end, q) {
  const [perYear, back] =
    q > 52
      ? [1, (count) => (count ? "" : end)]
      : q > 24
        ? [52, (count) => addDays(end, -7 * count)]
        : q > 1
          ? [12, (count) => addMonths(end, -count)]
          : [1, (count) => addMonths(end, -12 * count)];
  const { count, stop, days } = countBack(start, back);
  return D(count)
    .div(perYear)
    .plus(D(days).div(daysBetween(addMonths(stop, -12), stop)));
}

export const hasOddFirstPeriod = ({ startDate, firstPaymentDate }, q) =>
  !!firstPaymentDate && (12 % q > 0 || firstPaymentDate !== step(startDate, q, 1));

/** The time of a date from the first repayment, with every period an equal part of a year. */
export function timeFromFirst(first, q, date) {
  if (date <= first) return D(0);
  if (q <= 12) return timeOf(first, date);
  let steps = 0;
  while (step(first, q, steps + 1) <= date) steps++;
  const [opens, closes] = [step(first, q, steps), step(first, q, steps + 1)];
  return D(daysBetween(opens, date)).div(daysBetween(opens, closes)).plus(steps).div(q);
}
