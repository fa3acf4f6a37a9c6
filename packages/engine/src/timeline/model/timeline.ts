import type { Arithmetic } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import type { Terms } from "../../input/terms.ts";
import { periodOf } from "./clock.ts";
import { type PaymentStream, streamsOf } from "./payments.ts";
import { type Rate, ratesOf } from "./rates.ts";
import { sharesOf, type ShareWithdrawals } from "./shares.ts";

/** A plan laid out in time as rates and payments. Every calculation but the fast path uses this. */
export interface Timeline {
  math: Arithmetic;
  terms: Terms;
  ticksPerYear: bigint;
  ticksPerPeriod: bigint;
  /** The cost of handling one date. Many different frequencies make tick counts long bigints. */
  dateCost: number;
  /**
   * Limits a closed form's span when many flows grow, since each adds an annuity for every year.
   */
  maxSpan: bigint | undefined;
  rates: Rate[];
  /** `streams` and `shares` assume equal periods. A calendar walk works out its own dates. */
  streams: PaymentStream[];
  shares: ShareWithdrawals[];
}

/** A closed form cannot pause, so it is given about this many annuities at most. */
const MAX_ANNUITIES = 2000;
/** With no more growing flows than this, the span needs no limit. */
const FEW_GROWING_FLOWS = 4;

export function timelineOf(math: Arithmetic, terms: Terms, ticksPerYear: bigint): Timeline {
  const term = toTicks(terms.years, ticksPerYear);
  const growing = terms.flows.filter(({ growth }) => growth.numerator).length;
  math.work.spend(40 * (1 + terms.flows.length + terms.rateChanges.length));
  return {
    math,
    terms,
    ticksPerYear,
    ticksPerPeriod: periodOf(terms, ticksPerYear),
    dateCost: 3 + String(ticksPerYear).length / 5,
    maxSpan:
      growing > FEW_GROWING_FLOWS
        ? ticksPerYear * BigInt(Math.ceil(MAX_ANNUITIES / growing))
        : undefined,
    rates: ratesOf(math, terms, ticksPerYear, term),
    streams: streamsOf(math, terms, ticksPerYear, term),
    shares: sharesOf(math, terms, ticksPerYear, term),
  };
}
