import { cross, type Crossing, exp } from "./apply-steps.ts";
import { COST, type Sliced } from "./cost.ts";
import { DRAW_LIMIT } from "./draws.ts";
import { HUGE, type Step } from "./steps.ts";

/** Some of the paths: their balances, whether each has ever run out, and this year's draws. */
export interface Batch {
  balances: Float64Array;
  ranOut: Uint8Array;
  draws: Float64Array;
}

/** Carries paths through one year, at `cost` for each. */
export interface Year {
  cost: number;
  carry: (batch: Batch) => void;
}

/**
 * The table's cells across all draws. Between its nodes a payment's growth errs by at most
 * (volatility * cell width)^2 / 8 of itself: 8 in a million at 15%, and 4 in 10,000 at 100%.
 */
export const CELLS = 256;
const CELL_WIDTH = (2 * DRAW_LIMIT) / CELLS;

/**
 * Whatever its payments, a year ends at closing + growth * (opening - need), where each is that of
 * an account which opens empty, and neither `need` nor the bracket counts below 0. So they are
 * tabulated once for all paths, and a path's cost does not depend on the number of payments.
 */
export function* tabulatedYear(steps: Step[], volatility: number): Sliced<Year> {
  const table: Crossing[] = [];
  for (let node = 0; node <= CELLS; node++) {
    table.push(cross(steps, 0, volatility * (node * CELL_WIDTH - DRAW_LIMIT)));
    yield COST.step * steps.length;
  }
  const cellExcess = volatility * CELL_WIDTH * steps.reduce((sum, { years }) => sum + years, 0);
  return {
    cost: COST.path,
    carry({ balances, ranOut, draws }) {
      for (let path = 0; path < balances.length; path++) {
        const place = ((draws[path] as number) + DRAW_LIMIT) / CELL_WIDTH;
        const node = place | 0;
        const part = place - node;
        const below = table[node] as Crossing;
        const above = table[node + 1] as Crossing;
        const need = below.need + part * (above.need - below.need);
        const spare = (balances[path] as number) - (need > 0 ? need : 0);
        let closing = below.closing + part * (above.closing - below.closing);
        if (spare < 0) ranOut[path] = 1;
        else closing += spare * below.growth * exp(part * cellExcess);
        balances[path] = Math.min(closing, HUGE);
      }
    },
  };
}

/** The table does not hold where money is taken while interest waits, or where all is taken. */
export const needsStepping = (steps: Step[]): boolean =>
  steps.some(
    ({ amount, share, credits }) => share === 1 || (!credits && (amount < 0 || share > 0)),
  );

export const steppedYear = (steps: Step[], volatility: number): Year => ({
  cost: COST.path + COST.step * steps.length,
  carry({ balances, ranOut, draws }) {
    balances.forEach((opening, path) => {
      const { closing, need } = cross(steps, opening, volatility * (draws[path] as number));
      if (need > 0) ranOut[path] = 1;
      balances[path] = Math.min(closing, HUGE);
    });
  },
});
