// A plan as a sequence of years that paths can be taken through.
import { Doubles } from "../../arithmetic/doubles.ts";
import { divideUp, type Fraction, min } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import type { Terms } from "../../input/terms.ts";
import { dateOf, formatTime, PHASE, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import { type Timeline, timelineOf } from "../../timeline/model/timeline.ts";
import { calendarSteps } from "./calendar-steps.ts";
import { COST, type Metered, WORK_LIMIT, WORK_PER_SLICE } from "./cost.ts";
import { countSteps, mayNeedStepping, stepsBetween, toNumber } from "./steps.ts";
import { type Batch, CELLS, needsStepping, steppedYear, tabulatedYear } from "./year.ts";

function estimateWork(timeline: Timeline, years: number, paths: number): number {
  const series = timeline.streams.length + timeline.shares.length;
  const passes = Math.max(CELLS, mayNeedStepping(timeline) ? paths : 0);
  return (
    years * (paths * (COST.path + 3 * COST.rank) + series * COST.date) +
    countSteps(timeline) * (COST.date + COST.step * passes)
  );
}

export const openPaths = ({ principal }: Terms, count: number): Batch => ({
  balances: new Float64Array(count).fill(toNumber(principal)),
  ranOut: new Uint8Array(count),
  draws: new Float64Array(count),
});

export function countOf(flags: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < flags.length; index++) count += flags[index] as number;
  return count;
}

/** Fills `into` with a year's draws for the paths from `first` on. It is called in order. */
export type DrawSource = (year: number, first: number, into: Float64Array) => void;

/**
 * Takes the paths through the plan, and calls `atYearEnd` after each year. All go through one year
 * before any starts the next, so memory does not grow with the term.
 */
export function* advancePaths(
  terms: Terms,
  percentVolatility: Fraction,
  { balances, ranOut, draws }: Batch,
  draw: DrawSource,
  atYearEnd?: (time: string) => Metered<void>,
): Metered<void> {
  const volatility = toNumber(percentVolatility) / 100;
  const ticksPerYear = ticksInAYear(terms, 1n);
  const term = termDate(terms, ticksPerYear);
  const unrounded = { ...terms, roundsEachPeriod: false };
  const timeline = timelineOf(new Doubles(new WorkBudget()), unrounded, ticksPerYear);
  const years = Number(divideUp(term, ticksPerYear)) || 1;
  if (estimateWork(timeline, years, balances.length) > WORK_LIMIT) throw tooLarge("work");

  const stepsTo = terms.dayCount && calendarSteps(timeline, terms.dayCount);
  for (let year = 0, from = 0n; year < years; year++) {
    const date = min(dateOf(from) + ticksPerYear, term);
    const rowClose = date + PHASE.rowCloses;
    const steps = yield* stepsTo?.(date) ?? stepsBetween(timeline, from, rowClose);
    from = rowClose;
    const { cost, advance } = needsStepping(steps)
      ? steppedYear(steps, volatility)
      : yield* tabulatedYear(steps, volatility);
    // Even, since draws come in pairs.
    const size = 2 * Math.ceil(WORK_PER_SLICE / 8 / cost);
    for (let first = 0; first < balances.length; first += size) {
      const range = [first, first + size];
      const own = draws.subarray(...range);
      draw(year, first, own);
      advance({
        balances: balances.subarray(...range),
        ranOut: ranOut.subarray(...range),
        draws: own,
      });
      yield cost * own.length;
    }
    if (atYearEnd) yield* atYearEnd(formatTime(date, ticksPerYear));
  }
}
