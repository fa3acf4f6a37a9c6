import { fraction } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { addMonths, wholeMonths } from "../../dates/days.ts";
import { isDaily, stepsFrom } from "../../dates/steps.ts";
import { dayOfTime } from "../../dates/times.ts";
import { allFlows, type FlowTerms, hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { PHASE } from "../model/clock.ts";
import { amountsByYear, phaseOf, roundPayment } from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import { type ShareFractions, shareFractionsOf } from "../model/shares.ts";
import type { Timeline } from "../model/timeline.ts";

/** Receives a plan's events in order: the exact walk, or the simulation. */
export interface EventHandler {
  advanceTime(from: number, to: number): void;
  credit(): void;
  changeRate(rate: Rate): void;
  pay(amount: Real, withdraws: boolean, day: number): void;
  /**
   * Applies up to `days` more days at once, each ending in this payment. Returns how many it did.
   */
  payDaily?(amount: Real, withdraws: boolean, day: number, days: number): number;
  takeShare(fractions: ShareFractions, day: number): void;
}

/** The days `dayOf(0)`, `dayOf(1)`, ... up to and including `last`. */
interface Days {
  dayOf: (index: number) => number;
  last: number;
}

/** Something that happens on each of some days, at the same phase of each. */
export interface Recurrence extends Days {
  phase: number;
  dispatch: (handler: EventHandler, index: number, day: number) => void;
  /**
   * Dispatches the next daily events at once, for up to `freeDays` days. Returns how many it did.
   */
  dispatchDays?: (handler: EventHandler, index: number, day: number, freeDays: number) => number;
}

const once = (day: number, last = day): Days => ({
  dayOf: (index) => (index ? last + 1 : day),
  last,
});

/** The days on which a flow pays. */
export function daysOfFlow(start: number, { years, paysAtStart }: Terms, flow: FlowTerms): Days {
  const { frequency, end = years } = flow;
  const first = dayOfTime(start, flow.start);
  const term = dayOfTime(start, years);
  if (frequency === "once") return once(first, term);
  const periodStartOf = stepsFrom(first, frequency);
  return {
    dayOf: paysAtStart ? periodStartOf : (index) => periodStartOf(index + 1),
    last: Math.min(dayOfTime(start, end), term) - (paysAtStart ? 1 : 0),
  };
}

function paymentsOf(start: number, { math, terms }: Timeline, flow: FlowTerms): Recurrence {
  const { dayOf, last } = daysOfFlow(start, terms, flow);
  const { amount, share, frequency } = flow;
  if (share) {
    const fractions = shareFractionsOf(math, share, frequency);
    const phase = Number(phaseOf(terms, flow, true) + PHASE.endShare - PHASE.endOut);
    return { dayOf, last, phase, dispatch: (handler, _, day) => handler.takeShare(fractions, day) };
  }
  const withdraws = amount.numerator < 0n;
  const phase = Number(phaseOf(terms, flow, withdraws));
  const sizeAt = amountsByYear(math, flow);
  if (frequency === "once")
    return {
      dayOf,
      last,
      phase,
      dispatch: (handler, _, day) => handler.pay(sizeAt(0), withdraws, day),
    };

  const first = dayOfTime(start, flow.start);
  const periodStartOf = stepsFrom(first, frequency);
  const grows = flow.growth.numerator !== 0n;
  // A payment has grown once for each whole year up to the first day of its period. After a loan's
  // odd first period, it goes by the payment's number.
  const growsByNumber = grows && terms.firstPeriod !== undefined;
  const yearsAt = (index: number): number => {
    if (growsByNumber) return Math.floor(index / Number(frequency));
    return grows ? Math.floor(wholeMonths(first, periodStartOf(index)) / 12) : 0;
  };
  const amounts: Real[] = [];
  const amountAt = (years: number): Real =>
    (amounts[years] ??= roundPayment(math, terms, sizeAt(years)));
  const dispatch: Recurrence["dispatch"] = (handler, index, day) => {
    const size = amountAt(yearsAt(index));
    if (!size.isZero) handler.pay(size, withdraws, day);
  };
  const dispatchDays: Recurrence["dispatchDays"] = (handler, index, day, freeDays) => {
    const years = yearsAt(index);
    const daysAtThisAmount = grows
      ? addMonths(first, 12 * years + 12) - 1 - periodStartOf(index)
      : Infinity;
    const days = Math.min(freeDays, daysAtThisAmount, last - day);
    return handler.payDaily?.(amountAt(years), withdraws, day, days) ?? 0;
  };
  return {
    dayOf,
    last,
    phase,
    dispatch,
    ...(isDaily(frequency) && !growsByNumber && { dispatchDays }),
  };
}

/** The frequencies at which interest is credited: compounding dates, and a loan's repayments. */
function creditingFrequencies(terms: Terms): bigint[] {
  const { periodsPerYear, isLoan, contribution } = terms;
  if (!hasCompoundingDates(terms)) return [];
  const repaysOnOtherDates =
    isLoan &&
    !terms.repaysOnce &&
    !isDaily(periodsPerYear) &&
    contribution.frequency !== periodsPerYear;
  return repaysOnOtherDates ? [periodsPerYear, BigInt(contribution.frequency)] : [periodsPerYear];
}

/** Every event of a plan. A handler that credits interest by itself passes `credits` as false. */
export function recurrencesOf(start: number, timeline: Timeline, credits: boolean): Recurrence[] {
  const { terms, rates, ticksPerYear } = timeline;
  const term = dayOfTime(start, terms.years);
  return [
    ...(credits ? creditingFrequencies(terms) : []).map((perYear): Recurrence => {
      const step = stepsFrom(start, perYear);
      const dayOf = (index: number): number => step(index + 1);
      return { dayOf, last: term, phase: 0, dispatch: (handler) => handler.credit() };
    }),
    ...rates.slice(1).map((rate, index): Recurrence => ({
      ...once(dayOfTime(start, fraction((rates[index] as Rate).until, ticksPerYear))),
      phase: 0,
      dispatch: (handler) => handler.changeRate(rate),
    })),
    ...allFlows(terms)
      .filter(({ amount, share }) => amount.numerator || share)
      .map((flow) => paymentsOf(start, timeline, flow)),
  ];
}
