import type { Amount } from "../../common/types.ts";

export interface SimulationOptions {
  /** Required. How far a year's return strays from `rate`: one standard deviation, percent, 0 to 100. */
  volatility: Amount;
  /** The balance to end at or above, 0 or more. Default 0. */
  target?: Amount | undefined;
  /** How many markets to simulate, from 1 to 100,000. Default 10,000. */
  paths?: number | undefined;
}

/** Balances across the paths, to three significant figures. */
export interface Percentiles {
  /** The 10th percentile of the balance. */
  low: string;
  /** The 50th percentile. */
  median: string;
  /** The 90th percentile. */
  high: string;
}

export interface Simulation extends Percentiles {
  /** The whole percent of paths that never run out, and end at or above the target. */
  chance: number;
  /** `time`, `low`, `median` and `high` for each row of the yearly schedule. */
  years: ({ time: string } & Percentiles)[];
}
