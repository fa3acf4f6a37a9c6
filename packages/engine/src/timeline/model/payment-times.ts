import { add, compare, type Fraction, fraction, negate } from "../../arithmetic/fraction.ts";
import { stepsFrom, wholeSteps } from "../../dates/steps.ts";
import { dayOfTime, timeOfDay } from "../../dates/times.ts";
import type { FlowTerms } from "../../input/terms.ts";

/** When an end-timed flow pays. Times are years from the start. */
export interface PaymentTimes {
  /** The time of a payment, counted from 0. */
  timeOf: (index: bigint) => Fraction;
  /** How many payments are made up to and including a time. */
  madeBy: (time: Fraction) => bigint;
}

function inEqualPeriods(start: Fraction, perYear: bigint): PaymentTimes {
  return {
    timeOf: (index) => add(start, fraction(index + 1n, perYear)),
    madeBy(time) {
      const { numerator, denominator } = add(time, negate(start));
      return numerator < 0n ? 0n : (numerator * perYear) / denominator;
    },
  };
}

function onDays(start: Fraction, perYear: bigint, startDay: number): PaymentTimes {
  const first = dayOfTime(startDay, start);
  const step = stepsFrom(first, perYear);
  return {
    timeOf: (index) => timeOfDay(startDay, step(Number(index) + 1)),
    madeBy: (time) => BigInt(Math.max(0, wholeSteps(first, perYear, dayOfTime(startDay, time)))),
  };
}

/** With `startDay`, the plan has a day count, so every payment falls on a whole day. */
export function paymentTimesOf(
  { start, frequency, end }: FlowTerms,
  startDay: number | undefined,
): PaymentTimes {
  if (frequency === "once") {
    const only = startDay ? timeOfDay(startDay, dayOfTime(startDay, start)) : start;
    return { timeOf: () => only, madeBy: (time) => (compare(time, only) < 0n ? 0n : 1n) };
  }
  const { timeOf, madeBy } = startDay
    ? onDays(start, frequency, startDay)
    : inEqualPeriods(start, frequency);
  return { timeOf, madeBy: (time) => madeBy(end && compare(end, time) < 0n ? end : time) };
}
