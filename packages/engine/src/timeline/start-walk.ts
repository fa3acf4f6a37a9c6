import type { Arithmetic } from "../arithmetic/real.ts";
import { STEP_LIMIT } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import { toTicks } from "../dates/times.ts";
import type { Terms } from "../input/terms.ts";
import { CalendarWalk, minCalendarWork } from "./calendar/calendar-walk.ts";
import { EqualPeriodWalk } from "./equal-periods/equal-period-walk.ts";
import { minEqualPeriodWork } from "./equal-periods/min-work.ts";
import { ticksInAYear } from "./model/clock.ts";
import { accrueFirstPeriod } from "./model/first-period.ts";
import { type Timeline, timelineOf } from "./model/timeline.ts";
import type { Walk } from "./model/walk.ts";

/** A walk by calendar days if the plan has a day count, and by equal periods if not. */
export function createWalk(timeline: Timeline): Walk {
  const { dayCount, firstPeriod } = timeline.terms;
  const walk = dayCount ? new CalendarWalk(timeline, dayCount) : new EqualPeriodWalk(timeline);
  if (firstPeriod) accrueFirstPeriod(timeline, walk.account, firstPeriod);
  return walk;
}

/**
 * Builds the timeline and its walk. Throws early if that many stops would exceed the work limit.
 */
export function startWalk(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
  stops: number,
): Walk {
  const timeline = timelineOf(math, terms, ticksPerYear);
  if (timeline.shares.reduce((sum, { count }) => sum + count, 0n) > STEP_LIMIT)
    throw tooLarge("work");
  math.work.checkAffordable(
    terms.dayCount ? minCalendarWork(timeline) : minEqualPeriodWork(timeline, stops),
  );
  return createWalk(timeline);
}

/** Walks to the end of the term, or to a loan's last repayment. */
export function walkToTerm(math: Arithmetic, terms: Terms): Pausable<Walk> {
  const ticksPerYear = ticksInAYear(terms, 1n);
  const walk = startWalk(math, terms, ticksPerYear, 1);
  return terms.lastRepayment
    ? walk.advanceToRepayment(toTicks(terms.lastRepayment, ticksPerYear))
    : walk.advanceTo(toTicks(terms.years, ticksPerYear));
}
