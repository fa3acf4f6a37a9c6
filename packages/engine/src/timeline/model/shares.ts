import { type Fraction, fraction, min } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Terms } from "../../input/terms.ts";
import { PHASE } from "./clock.ts";
import { lastOf, type Series, streamsOfFlow } from "./payments.ts";

/** The parts of 1 that a withdrawal takes and leaves. */
export interface Parts {
  taken: Real;
  kept: Real;
}

/** Withdrawals of a part of the balance. They depend on it, so no leap crosses one. */
export type Share = Series & Parts;

export function partsOf(math: Arithmetic, share: Fraction, frequency: bigint | "once"): Parts {
  const whole = 100n * share.bottom * (frequency === "once" ? 1n : frequency);
  return { taken: math.ratio(share.top, whole), kept: math.ratio(whole - share.top, whole) };
}

/** In the plan's order. Each follows the fixed withdrawal that its flow would make, unpooled. */
export function sharesOf(math: Arithmetic, terms: Terms, year: bigint, term: bigint): Share[] {
  return terms.flows.flatMap((flow) => {
    const { share, frequency } = flow;
    if (!share) return [];
    const fixed = { ...flow, amount: fraction(-1n) };
    return streamsOfFlow(math, { ...terms, method: "equivalent" }, fixed, year, term).map(
      (series) => ({
        ...series,
        first: series.first + PHASE.endShare - PHASE.endOut,
        ...partsOf(math, share, frequency),
      }),
    );
  });
}

/** The first moment after `moment` at which a share is taken, or `limit` if that is sooner. */
export function nextShare(shares: readonly Share[], moment: bigint, limit: bigint): bigint {
  for (const share of shares) {
    const { first, step } = share;
    if (moment < first) limit = min(limit, first);
    else if (moment < lastOf(share)) limit = min(limit, moment + step - ((moment - first) % step));
  }
  return limit;
}
