// Dates for the element's labels.
import type { Fraction } from "../arithmetic/fraction.ts";
import type { Amount, Frequency, Plan } from "../common/types.ts";
import { formatDay } from "../dates/days.ts";
import { dayOfTime, timeOfDay } from "../dates/times.ts";
import { readDay } from "../input/read-dates.ts";
import { termsOf } from "../input/read-plan.ts";
import { frequency as frequencyRule, notNegative, validated } from "../input/rules.ts";
import type { FlowTerms } from "../input/terms.ts";
import { paymentTimesOf } from "../timeline/model/payment-times.ts";

const toNumber = ({ numerator, denominator }: Fraction): number =>
  Number(numerator) / Number(denominator);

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
  return toNumber(timeOfDay(dayOf(startDate, "startDate"), dayOf(date, "date")));
}

/**
 * When an end-timed series from `start` (years or a date) makes its first payment: one period
 * later. `time` is the nearest double, and `date` is present if the plan has a start date.
 * @throws PlanError
 */
export function firstPaymentOf(
  { startDate, dayCount: dayCountName }: Pick<Plan, "startDate" | "dayCount">,
  start: string,
  frequency: Frequency,
): { time: number; date?: string } {
  validated((issues) => frequencyRule()(frequency, "frequency", issues));
  const { flows, dayCount, dateAt } = termsOf({
    startDate,
    dayCount: dayCountName,
    rate: 0,
    years: 0,
    flows: [{ amount: 0, start, frequency }],
  });
  const time = paymentTimesOf(flows[0] as FlowTerms, dayCount?.start).timeOf(0n);
  return { time: toNumber(time), ...(dateAt && { date: dateAt(time) }) };
}
