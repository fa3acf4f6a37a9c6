import { applySteps, exp, type YearOutcome } from "./apply-steps.ts";
import { COST, type Metered } from "./cost.ts";
import { DRAW_LIMIT } from "./draws.ts";
import { HUGE, type Step } from "./steps.ts";

/** A batch of paths: their balances, whether each has ever run out, and this year's draws. */
export interface Batch {
  balances: Float64Array;
  ranOut: Uint8Array;
  draws: Float64Array;
}

/** Advances paths through one year, at `cost` per path. */
export interface SimulatedYear {
  cost: number;
  advance: (batch: Batch) => void;
}

/**
 * The number of table cells across the range of draws. Interpolating gives a payment's growth a
 * relative error of at most (volatility * cell width)^2 / 8: 8 in a million at 15%, and 4 in 10,000
 * at 100%.
 */
export const CELLS = 256;
const CELL_WIDTH = (2 * DRAW_LIMIT) / CELLS;

function stepPath(steps: Step[], volatility: number, batch: Batch, path: number): void {
  const { balances, ranOut, draws } = batch;
  const excess = volatility * (draws[path] as number);
  const { closing, shortfall } = applySteps(steps, balances[path] as number, excess);
  if (shortfall > 0) ranOut[path] = 1;
  balances[path] = Math.min(closing, HUGE);
}

/**
 * Between prorated compounding dates a withdrawal takes credited money first, which an empty account
 * does not show. So the shortfall is measured on an ample one. That holds for every path but one
 * that is left with only accrued interest, which is within a year's growth of the shortfall.
 */
function withLostInterest(fromEmpty: YearOutcome, steps: Step[], excess: number): YearOutcome {
  const { closing, growth, shortfall } = fromEmpty;
  if (shortfall <= 0) return fromEmpty;
  const ample = 1000 * shortfall;
  const spare = (applySteps(steps, ample, excess).closing - closing) / growth;
  return { ...fromEmpty, shortfall: ample - spare };
}

/**
 * Whatever its payments, a year ends at closing + growth * max(opening - max(shortfall, 0), 0),
 * where `closing`, `growth` and `shortfall` are those of an account that starts empty. So they are
 * tabulated once for all paths, and a path's cost does not depend on the number of payments.
 */
export function* tabulatedYear(steps: Step[], volatility: number): Metered<SimulatedYear> {
  const table: YearOutcome[] = [];
  const takesUncredited = steps.some(({ amount, credits }) => !credits && amount < 0);
  for (let node = 0; node <= CELLS; node++) {
    const excess = volatility * (node * CELL_WIDTH - DRAW_LIMIT);
    const fromEmpty = applySteps(steps, 0, excess);
    table.push(takesUncredited ? withLostInterest(fromEmpty, steps, excess) : fromEmpty);
    yield COST.step * steps.length * (takesUncredited ? 2 : 1);
  }
  const cellExcess = volatility * CELL_WIDTH * steps.reduce((sum, { years }) => sum + years, 0);
  const margin = steps.reduce((growth, { gain }) => growth * (1 + Math.abs(gain)), 1);
  return {
    cost: COST.path,
    advance(batch) {
      const { balances, ranOut, draws } = batch;
      for (let path = 0; path < balances.length; path++) {
        const place = ((draws[path] as number) + DRAW_LIMIT) / CELL_WIDTH;
        const node = place | 0;
        const part = place - node;
        const below = table[node] as YearOutcome;
        const above = table[node + 1] as YearOutcome;
        const shortfall = below.shortfall + part * (above.shortfall - below.shortfall);
        const opening = balances[path] as number;
        if (takesUncredited && opening < shortfall * margin && opening * margin >= shortfall) {
          stepPath(steps, volatility, batch, path);
          continue;
        }
        const spare = opening - (shortfall > 0 ? shortfall : 0);
        let closing = below.closing + part * (above.closing - below.closing);
        if (spare < 0) ranOut[path] = 1;
        else closing += spare * below.growth * exp(part * cellExcess);
        balances[path] = Math.min(closing, HUGE);
      }
    },
  };
}

/** The table is invalid if a share is taken while interest is uncredited, or takes everything. */
export const needsStepping = (steps: Step[]): boolean =>
  steps.some(({ share, credits }) => share === 1 || (!credits && share > 0));

export const steppedYear = (steps: Step[], volatility: number): SimulatedYear => ({
  cost: COST.path + COST.step * steps.length,
  advance: (batch) => batch.balances.forEach((_, path) => stepPath(steps, volatility, batch, path)),
});
