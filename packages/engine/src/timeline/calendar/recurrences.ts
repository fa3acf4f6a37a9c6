import { fraction } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { addMonths, wholeMonths } from "../../dates/days.ts";
import { isDaily, stepsFrom } from "../../dates/steps.ts";
import { dayOfTime } from "../../dates/times.ts";
import { allFlows, type FlowTerms, hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { PHASE } from "../model/clock.ts";
import { asPaid, phaseOf, sizesOf } from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import { type Parts, partsOf } from "../model/shares.ts";
import type { Timeline } from "../model/timeline.ts";

/** Whatever is told of a plan's events, in order. */
export interface Follower {
  passTime(from: number, to: number): void;
  credit(): void;
  changeRate(rate: Rate): void;
  pay(amount: Real, withdraws: boolean, day: number): void;
  /** Crosses some of the `days` after `day` at once, each ending in that payment. Gives how many. */
  payDaily?(amount: Real, withdraws: boolean, day: number, days: number): number;
  takeShare(parts: Parts, day: number): void;
}

/** The days `dayOf(0)`, `dayOf(1)`, ... up to and including `last`. */
interface Days {
  dayOf: (index: number) => number;
  last: number;
}

/** Something that happens on each of some days, at the same phase of each. */
export interface Recurrence extends Days {
  phase: number;
  tell: (follower: Follower, index: number, day: number) => void;
  /** Tells at once of the next events, one on each of up to `clearDays` more. Gives how many. */
  leap?: (follower: Follower, index: number, day: number, clearDays: number) => number;
}

const once = (day: number, last = day): Days => ({
  dayOf: (index) => (index ? last + 1 : day),
  last,
});

/** The days on which a flow pays. */
export function daysOfFlow(start: number, { years, begin }: Terms, flow: FlowTerms): Days {
  const { frequency, end = years } = flow;
  const first = dayOfTime(start, flow.start);
  const term = dayOfTime(start, years);
  if (frequency === "once") return once(first, term);
  const opens = stepsFrom(first, frequency);
  return {
    dayOf: begin ? opens : (index) => opens(index + 1),
    last: Math.min(dayOfTime(start, end), term) - (begin ? 1 : 0),
  };
}

function paymentsOf(start: number, { math, terms }: Timeline, flow: FlowTerms): Recurrence {
  const { dayOf, last } = daysOfFlow(start, terms, flow);
  const { amount, share, frequency } = flow;
  if (share) {
    const parts = partsOf(math, share, frequency);
    const phase = Number(phaseOf(terms, flow, true) + PHASE.endShare - PHASE.endOut);
    return { dayOf, last, phase, tell: (follower, _, day) => follower.takeShare(parts, day) };
  }
  const withdraws = amount.top < 0n;
  const phase = Number(phaseOf(terms, flow, withdraws));
  const sizeAt = sizesOf(math, flow);
  if (frequency === "once")
    return {
      dayOf,
      last,
      phase,
      tell: (follower, _, day) => follower.pay(sizeAt(0), withdraws, day),
    };

  const first = dayOfTime(start, flow.start);
  const opensOf = stepsFrom(first, frequency);
  const grows = flow.growth.top !== 0n;
  // A payment has grown once for each whole year up to the day on which its period opens.
  const yearsAt = (index: number): number =>
    grows ? Math.floor(wholeMonths(first, opensOf(index)) / 12) : 0;
  const amounts: Real[] = [];
  const amountAt = (years: number): Real => (amounts[years] ??= asPaid(math, terms, sizeAt(years)));
  const tell: Recurrence["tell"] = (follower, index, day) => {
    const size = amountAt(yearsAt(index));
    if (!size.isZero) follower.pay(size, withdraws, day);
  };
  const leap: Recurrence["leap"] = (follower, index, day, clearDays) => {
    const years = yearsAt(index);
    const level = grows ? addMonths(first, 12 * years + 12) - 1 - opensOf(index) : Infinity;
    const days = Math.min(clearDays, level, last - day);
    return follower.payDaily?.(amountAt(years), withdraws, day, days) ?? 0;
  };
  return { dayOf, last, phase, tell, ...(isDaily(frequency) && { leap }) };
}

/** How many times a year interest is credited: on compounding dates, and on a loan's repayments. */
function creditings(terms: Terms): bigint[] {
  const { periods, isLoan, contribution } = terms;
  if (!hasCompoundingDates(terms)) return [];
  const isApart = isLoan && !isDaily(periods) && contribution.frequency !== periods;
  return isApart ? [periods, BigInt(contribution.frequency)] : [periods];
}

/** All that happens in a plan. Crediting is left out for a follower that sees to it by itself. */
export function recurrencesOf(start: number, timeline: Timeline, credits: boolean): Recurrence[] {
  const { terms, rates, year } = timeline;
  const term = dayOfTime(start, terms.years);
  return [
    ...(credits ? creditings(terms) : []).map((perYear): Recurrence => {
      const step = stepsFrom(start, perYear);
      const dayOf = (index: number): number => step(index + 1);
      return { dayOf, last: term, phase: 0, tell: (follower) => follower.credit() };
    }),
    ...rates.slice(1).map((rate, index): Recurrence => ({
      ...once(dayOfTime(start, fraction((rates[index] as Rate).until, year))),
      phase: 0,
      tell: (follower) => follower.changeRate(rate),
    })),
    ...allFlows(terms)
      .filter(({ amount, share }) => amount.top || share)
      .map((flow) => paymentsOf(start, timeline, flow)),
  ];
}
