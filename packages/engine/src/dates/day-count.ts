import { fraction } from "../arithmetic/fraction.ts";
import type { DayCountRule } from "./day-count-rules.ts";
import { equalStepTime, stepsFrom } from "./steps.ts";
import { dayOfTime, timeOfDay, toTicks } from "./times.ts";

/**
 * If the ticks per year are a multiple of this, a day is a whole number of ticks in any month or
 * half month.
 */
export const DAY_DIVISIONS = 12n * 13n * 28n * 29n * 15n * 31n;

/**
 * The calendar of a plan that has a day count. The engine keeps its *dates* in ticks, with
 * `ticksPerYear` of them to twelve months. This class converts between those and calendar *days*.
 */
export class DayCount {
  readonly start: number;
  readonly rule: DayCountRule;

  constructor(start: number, rule: DayCountRule) {
    this.start = start;
    this.rule = rule;
  }

  dayOf(date: bigint, ticksPerYear: bigint): number {
    return dayOfTime(this.start, fraction(date, ticksPerYear));
  }

  dateOf(day: number, ticksPerYear: bigint): bigint {
    return toTicks(timeOfDay(this.start, day), ticksPerYear);
  }

  /** Moves a date to the nearest day. */
  snapToDay(date: bigint, ticksPerYear: bigint): bigint {
    return this.dateOf(this.dayOf(date, ticksPerYear), ticksPerYear);
  }

  /** The date of the nth step of a series with `perYear` steps a year. */
  stepDate(ticksPerYear: bigint, perYear: bigint, steps: bigint): bigint {
    return this.dateOf(stepsFrom(this.start, perYear)(Number(steps)), ticksPerYear);
  }

  /** The date that this one would be if the steps of that series were equal parts of a year. */
  equalPeriodDate(ticksPerYear: bigint, perYear: bigint, date: bigint): bigint {
    if (perYear <= 12n) return date;
    return toTicks(
      equalStepTime(this.start, perYear, this.dayOf(date, ticksPerYear)),
      ticksPerYear,
    );
  }
}
