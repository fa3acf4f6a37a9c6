import quickselect from "quickselect";
import {
  formatUnits,
  parseDecimal,
  placesOf,
  roundToUnits,
  ZERO,
} from "../../arithmetic/fraction.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { RESULT_DIGITS } from "../../timeline/model/walk.ts";
import { COST, type Metered } from "./cost.ts";
import type { Percentiles } from "./types.ts";

/** Three significant figures, and none below the minor unit. */
function formatEstimate(value: number, decimals: number): string {
  const rounded = Number(value.toPrecision(3));
  if (!(rounded < 10 ** RESULT_DIGITS)) throw tooLarge("size");
  const estimate = parseDecimal(rounded < 0.5 / 10 ** decimals ? 0 : rounded) ?? ZERO;
  const places = Math.min(placesOf(estimate), decimals);
  return formatUnits(roundToUnits(estimate, places), places);
}

const ascending = (a: number, b: number): number => a - b;

/** Reorders `values`. Selecting three ranks is linear in the paths, where sorting is not. */
export function* percentilesOf(values: Float64Array, decimals: number): Metered<Percentiles> {
  function* select(rank: number, first: number, last: number): Metered<string> {
    // Its types ask for an array, but it only reads and writes by index.
    quickselect(values as unknown as number[], rank, first, last, ascending);
    yield COST.rank * values.length;
    return formatEstimate(values[rank] as number, decimals);
  }
  const last = values.length - 1;
  const middle = Math.round(last / 2);
  const tenth = Math.round(last / 10);
  const median = yield* select(middle, 0, last);
  return {
    low: yield* select(tenth, 0, middle),
    median,
    high: yield* select(last - tenth, middle, last),
  };
}
