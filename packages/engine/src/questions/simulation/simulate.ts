import { ZERO } from "../../arithmetic/fraction.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Plan } from "../../common/types.ts";
import { inSlices, type Metered } from "./cost.ts";
import { type Draw, yearlyDraws } from "./draws.ts";
import { percentilesOf } from "./percentiles.ts";
import { readSimulation, USUAL_PATHS } from "./read-simulation.ts";
import { toNumber } from "./steps.ts";
import type { Percentiles, Simulation, SimulationOptions } from "./types.ts";
import { advancePaths, countOf, type DrawSource, openPaths } from "./years.ts";

export interface Simulated {
  simulation: Simulation;
  /** The year, counted from 0, in which the worst tenth of the paths have all run out. */
  poorYear: number | undefined;
}

function* runSimulation(plan: Plan, options: SimulationOptions): Metered<Simulated> {
  const {
    terms,
    target = ZERO,
    paths = USUAL_PATHS,
    volatility = ZERO,
  } = readSimulation(plan, options);
  const batch = openPaths(terms, paths);
  const { balances, ranOut, draws: scratch } = batch;
  const nextDraws = yearlyDraws();
  let draw: Draw;
  const source: DrawSource = (_, first, into) => (first ? draw : (draw = nextDraws()))(into);
  const years: Simulation["years"] = [];
  let latest: Percentiles | undefined;
  let poorYear: number | undefined;
  yield* advancePaths(terms, volatility, batch, source, function* (time) {
    if (poorYear === undefined && 10 * countOf(ranOut) > paths) poorYear = years.length;
    scratch.set(balances);
    latest = yield* percentilesOf(scratch, terms.decimals);
    years.push({ time, ...latest });
  });

  // A balance that rounds to the target has reached it.
  const enough = toNumber(target) - 0.5 / 10 ** terms.decimals;
  const successes = balances.filter((balance, path) => !ranOut[path] && balance >= enough).length;
  const chance = Math.round((100 * successes) / paths);
  return { simulation: { chance, ...(latest as Percentiles), years }, poorYear };
}

export const pausableSimulate = (plan: Plan, options: SimulationOptions): Pausable<Simulated> =>
  inSlices(runSimulation(plan, options));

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
  return runToEnd(pausableSimulate(plan, options)).simulation;
}
