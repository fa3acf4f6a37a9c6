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

/**
 * Whatever its payments, a year ends at closing + growth * max(opening - max(shortfall, 0), 0),
 * where `closing`, `growth` and `shortfall` are those of an account that starts empty. So they are
 * tabulated once for all paths, and a path's cost does not depend on the number of payments.
 */
export function* tabulatedYear(steps: Step[], volatility: number): Metered<SimulatedYear> {
  const table: YearOutcome[] = [];
  for (let node = 0; node <= CELLS; node++) {
    table.push(applySteps(steps, 0, volatility * (node * CELL_WIDTH - DRAW_LIMIT)));
    yield COST.step * steps.length;
  }
  const cellExcess = volatility * CELL_WIDTH * steps.reduce((sum, { years }) => sum + years, 0);
  return {
    cost: COST.path,
    advance({ balances, ranOut, draws }) {
      for (let path = 0; path < balances.length; path++) {
        const place = ((draws[path] as number) + DRAW_LIMIT) / CELL_WIDTH;
        const node = place | 0;
        const part = place - node;
        const below = table[node] as YearOutcome;
        const above = table[node + 1] as YearOutcome;
        const shortfall = below.shortfall + part * (above.shortfall - below.shortfall);
        const spare = (balances[path] as number) - (shortfall > 0 ? shortfall : 0);
        let closing = below.closing + part * (above.closing - below.closing);
        if (spare < 0) ranOut[path] = 1;
        else closing += spare * below.growth * exp(part * cellExcess);
        balances[path] = Math.min(closing, HUGE);
      }
    },
  };
}

/**
 * The table is invalid if a withdrawal is made while interest is uncredited, or takes everything.
 */
export const needsStepping = (steps: Step[]): boolean =>
  steps.some(
    ({ amount, share, credits }) => share === 1 || (!credits && (amount < 0 || share > 0)),
  );

export const steppedYear = (steps: Step[], volatility: number): SimulatedYear => ({
  cost: COST.path + COST.step * steps.length,
  advance({ balances, ranOut, draws }) {
    balances.forEach((opening, path) => {
      const { closing, shortfall } = applySteps(
        steps,
        opening,
        volatility * (draws[path] as number),
      );
      if (shortfall > 0) ranOut[path] = 1;
      balances[path] = Math.min(closing, HUGE);
    });
  },
});
