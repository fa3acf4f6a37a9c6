import { Doubles } from "../../arithmetic/doubles.ts";
import { divideUp, min, ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import type { Plan } from "../../common/types.ts";
import { dateOf, formatTime, PHASE, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import { type Timeline, timelineOf } from "../../timeline/model/timeline.ts";
import { calendarSteps } from "./calendar-steps.ts";
import { COST, type Metered, WORK_LIMIT, WORK_PER_SLICE } from "./cost.ts";
import { yearlyDraws } from "./draws.ts";
import { percentilesOf } from "./percentiles.ts";
import { readSimulation } from "./read-simulation.ts";
import { countSteps, mayNeedStepping, stepsBetween, toNumber } from "./steps.ts";
import type { Percentiles, Simulation, SimulationOptions } from "./types.ts";
import { CELLS, needsStepping, steppedYear, tabulatedYear } from "./year.ts";

function estimateWork(timeline: Timeline, years: number, paths: number): number {
  const series = timeline.streams.length + timeline.shares.length;
  const passes = Math.max(CELLS, mayNeedStepping(timeline) ? paths : 0);
  return (
    years * (paths * (COST.path + 3 * COST.rank) + series * COST.date) +
    countSteps(timeline) * (COST.date + COST.step * passes)
  );
}

/** All paths go through one year before any starts the next, so memory does not grow with the term. */
function* runSimulation(plan: Plan, options: SimulationOptions): Metered<Simulation> {
  const { terms, target = ZERO, paths = 10_000, ...given } = readSimulation(plan, options);
  const volatility = toNumber(given.volatility ?? ZERO) / 100;
  const ticksPerYear = ticksInAYear(terms, 1n);
  const term = termDate(terms, ticksPerYear);
  const timeline = timelineOf(
    new Doubles(new WorkBudget()),
    { ...terms, roundsEachPeriod: false },
    ticksPerYear,
  );
  const rows = Number(divideUp(term, ticksPerYear)) || 1;
  if (estimateWork(timeline, rows, paths) > WORK_LIMIT) throw tooLarge("work");

  const balances = new Float64Array(paths).fill(toNumber(terms.principal));
  const ranOut = new Uint8Array(paths);
  const scratch = new Float64Array(paths);
  const nextDraws = yearlyDraws();
  const years: Simulation["years"] = [];
  const stepsTo = terms.dayCount && calendarSteps(timeline, terms.dayCount);
  let from = 0n;
  let latest: Percentiles;
  do {
    const date = min(dateOf(from) + ticksPerYear, term);
    const rowClose = date + PHASE.rowCloses;
    const steps = yield* stepsTo?.(date) ?? stepsBetween(timeline, from, rowClose);
    from = rowClose;
    const { cost, advance } = needsStepping(steps)
      ? steppedYear(steps, volatility)
      : yield* tabulatedYear(steps, volatility);
    const draw = nextDraws();
    // Even, since draws come in pairs.
    const size = 2 * Math.ceil(WORK_PER_SLICE / 8 / cost);
    for (let first = 0; first < paths; first += size) {
      const range = [first, first + size];
      const draws = scratch.subarray(...range);
      draw(draws);
      advance({ balances: balances.subarray(...range), ranOut: ranOut.subarray(...range), draws });
      yield cost * draws.length;
    }
    scratch.set(balances);
    latest = yield* percentilesOf(scratch, terms.decimals);
    years.push({ time: formatTime(date, ticksPerYear), ...latest });
  } while (years.length < rows);

  // A balance that rounds to the target has reached it.
  const enough = toNumber(target) - 0.5 / 10 ** terms.decimals;
  let successes = 0;
  for (let path = 0; path < paths; path++)
    if (!ranOut[path] && (balances[path] as number) >= enough) successes++;
  return { chance: Math.round((100 * successes) / paths), ...latest, years };
}

/** `simulate` as a generator, which yields after about each millisecond of work. */
export function* pausableSimulate(plan: Plan, options: SimulationOptions): Pausable<Simulation> {
  const running = runSimulation(plan, options);
  for (let work = 0; ;) {
    const next = running.next();
    if (next.done) return next.value;
    work += next.value;
    if (work < WORK_PER_SLICE) continue;
    work = 0;
    yield;
  }
}

/**
 * Runs the plan through many random markets, for the chance that it succeeds and the range of
 * balances. These are estimates, but the same input always gives the same ones.
 *
 * @param plan Any plan except one with simple interest. Its `rate` is the median return.
 * @param options The `volatility` of yearly returns, and optionally a `target` and the number of
 * `paths`.
 * @throws PlanError if the input is invalid or too large.
 * @example
 * const plan = { principal: 1000, rate: 5, years: 10 };
 * simulate(plan, { volatility: 15, target: 1000 }).chance; // 85
 */
export function simulate(plan: Plan, options: SimulationOptions): Simulation {
  return runToEnd(pausableSimulate(plan, options));
}
