import { fraction } from "../arithmetic/fraction.ts";
import { largestWhere } from "../arithmetic/search.ts";
import type { Counting } from "./day-count-rules.ts";
import { stepsFrom } from "./steps.ts";
import { dayOfTime, timeOfDay, toTicks } from "./times.ts";

/**
 * A plan's real days. The rest of the engine keeps its *dates* in ticks, `year` of them to twelve
 * months, and asks here wherever periods would otherwise be equal.
 */
export class DayCount {
  /** With so many ticks in a year, a day is whole in any month and in either half of one. */
  readonly divisions = 12n * 13n * 28n * 29n * 15n * 31n;
  readonly start: number;
  readonly counting: Counting;

  constructor(start: number, counting: Counting) {
    this.start = start;
    this.counting = counting;
  }

  dayOf(date: bigint, year: bigint): number {
    return dayOfTime(this.start, fraction(date, year));
  }

  dateOf(day: number, year: bigint): bigint {
    return toTicks(timeOfDay(this.start, day), year);
  }

  onDay(date: bigint, year: bigint): bigint {
    return this.dateOf(this.dayOf(date, year), year);
  }

  stepDate(year: bigint, perYear: bigint, steps: bigint): bigint {
    return this.dateOf(stepsFrom(this.start, perYear)(Number(steps)), year);
  }

  evenDate(year: bigint, perYear: bigint, date: bigint): bigint {
    if (perYear <= 12n) return date;
    const day = this.dayOf(date, year);
    const step = stepsFrom(this.start, perYear);
    const steps = largestWhere((each) => step(Number(each)) <= day, 0n, BigInt(day), 0n);
    const [opens, closes] = [step(Number(steps)), step(Number(steps) + 1)];
    return (steps * year + (BigInt(day - opens) * year) / BigInt(closes - opens)) / perYear;
  }
}
