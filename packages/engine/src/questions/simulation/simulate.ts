import { Doubles } from "../../arithmetic/doubles.ts";
import { divideUp, min, ZERO } from "../../arithmetic/fraction.ts";
import { Work } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import type { Plan } from "../../common/types.ts";
import { dateOf, formatTime, PHASE, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import { type Timeline, timelineOf } from "../../timeline/model/timeline.ts";
import { datedSteps } from "./calendar-steps.ts";
import { COST, SLICE, type Sliced, WORK_LIMIT } from "./cost.ts";
import { yearlyDraws } from "./draws.ts";
import { percentilesOf } from "./percentiles.ts";
import { readSimulation } from "./read-simulation.ts";
import { countSteps, mayNeedStepping, stepsBetween, toNumber } from "./steps.ts";
import type { Percentiles, Simulation, SimulationOptions } from "./types.ts";
import { CELLS, needsStepping, steppedYear, tabulatedYear } from "./year.ts";

function foreseenWork(timeline: Timeline, years: number, paths: number): number {
  const series = timeline.streams.length + timeline.shares.length;
  const crossings = Math.max(CELLS, mayNeedStepping(timeline) ? paths : 0);
  return (
    years * (paths * (COST.path + 3 * COST.rank) + series * COST.date) +
    countSteps(timeline) * (COST.date + COST.step * crossings)
  );
}

/** All paths go through one year before any starts the next, so memory does not grow with the term. */
function* run(plan: Plan, options: SimulationOptions): Sliced<Simulation> {
  const { terms, target = ZERO, paths = 10_000, ...given } = readSimulation(plan, options);
  const volatility = toNumber(given.volatility ?? ZERO) / 100;
  const year = ticksInAYear(terms, 1n);
  const term = termDate(terms, year);
  const timeline = timelineOf(new Doubles(new Work()), { ...terms, roundsEachPeriod: false }, year);
  const rows = Number(divideUp(term, year)) || 1;
  if (foreseenWork(timeline, rows, paths) > WORK_LIMIT) throw tooLarge("work");

  const balances = new Float64Array(paths).fill(toNumber(terms.principal));
  const ranOut = new Uint8Array(paths);
  const scratch = new Float64Array(paths);
  const nextDraws = yearlyDraws();
  const years: Simulation["years"] = [];
  const stepsTo = terms.dayCount && datedSteps(timeline, terms.dayCount);
  let from = 0n;
  let latest: Percentiles;
  do {
    const date = min(dateOf(from) + year, term);
    const closes = date + PHASE.rowCloses;
    const steps = yield* stepsTo?.(date) ?? stepsBetween(timeline, from, closes);
    from = closes;
    const { cost, carry } = needsStepping(steps)
      ? steppedYear(steps, volatility)
      : yield* tabulatedYear(steps, volatility);
    const draw = nextDraws();
    // Even, since draws come in pairs.
    const size = 2 * Math.ceil(SLICE / 8 / cost);
    for (let first = 0; first < paths; first += size) {
      const range = [first, first + size];
      const draws = scratch.subarray(...range);
      draw(draws);
      carry({ balances: balances.subarray(...range), ranOut: ranOut.subarray(...range), draws });
      yield cost * draws.length;
    }
    scratch.set(balances);
    latest = yield* percentilesOf(scratch, terms.decimals);
    years.push({ time: formatTime(date, year), ...latest });
  } while (years.length < rows);

  // A balance that rounds to the target has reached it.
  const enough = toNumber(target) - 0.5 / 10 ** terms.decimals;
  let successes = 0;
  for (let path = 0; path < paths; path++)
    if (!ranOut[path] && (balances[path] as number) >= enough) successes++;
  return { chance: Math.round((100 * successes) / paths), ...latest, years };
}

/** `simulate` in slices: it yields after every millisecond or so of work. */
export function* pausableSimulate(plan: Plan, options: SimulationOptions): Pausable<Simulation> {
  const running = run(plan, options);
  for (let work = 0; ;) {
    const next = running.next();
    if (next.done) return next.value;
    work += next.value;
    if (work < SLICE) continue;
    work = 0;
    yield;
  }
}

/**
 * Runs the plan through many random markets: the chance that it works, and the range of balances.
 * These are estimates, but the same plan always gives the same ones.
 * @throws PlanError
 */
export function simulate(plan: Plan, options: SimulationOptions): Simulation {
  return runToEnd(pausableSimulate(plan, options));
}
