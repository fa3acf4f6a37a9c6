import type { Arithmetic } from "../arithmetic/real.ts";
import { STEP_LIMIT } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import { toTicks } from "../dates/times.ts";
import type { Terms } from "../input/terms.ts";
import { DatedWalk, minCalendarWork } from "./calendar/calendar-walk.ts";
import { EvenWalk } from "./equal-periods/equal-period-walk.ts";
import { leastWork } from "./equal-periods/min-work.ts";
import { ticksInAYear } from "./model/clock.ts";
import { type Timeline, timelineOf } from "./model/timeline.ts";
import type { Walk } from "./model/walk.ts";

export const walkOn = (timeline: Timeline): Walk =>
  timeline.terms.dayCount
    ? new DatedWalk(timeline, timeline.terms.dayCount)
    : new EvenWalk(timeline);

/** Refuses at once a plan whose `stops` could not all be reached. */
export function startWalk(math: Arithmetic, terms: Terms, year: bigint, stops: number): Walk {
  const timeline = timelineOf(math, terms, year);
  if (timeline.shares.reduce((sum, { count }) => sum + count, 0n) > STEP_LIMIT)
    throw tooLarge("work");
  math.work.expect(terms.dayCount ? minCalendarWork(timeline) : leastWork(timeline, stops));
  return walkOn(timeline);
}

export function walkToTerm(math: Arithmetic, terms: Terms): Pausable<Walk> {
  const year = ticksInAYear(terms, 1n);
  const walk = startWalk(math, terms, year, 1);
  return terms.lastRepayment
    ? walk.toRepayment(toTicks(terms.lastRepayment, year))
    : walk.to(toTicks(terms.years, year));
}
