import { type Fraction, fraction, min } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Terms } from "../../input/terms.ts";
import { PHASE } from "./clock.ts";
import { lastMomentOf, type PaymentSeries, streamsOfFlow } from "./payments.ts";

/** The fractions of the balance that a withdrawal takes and leaves. They sum to 1. */
export interface ShareFractions {
  taken: Real;
  kept: Real;
}

/**
 * Withdrawals of a share of the balance. No closed form spans one, since it depends on the balance.
 */
export type ShareWithdrawals = PaymentSeries & ShareFractions;

export function shareFractionsOf(
  math: Arithmetic,
  share: Fraction,
  frequency: bigint | "once",
): ShareFractions {
  const whole = 100n * share.denominator * (frequency === "once" ? 1n : frequency);
  return {
    taken: math.ratio(share.numerator, whole),
    kept: math.ratio(whole - share.numerator, whole),
  };
}

/**
 * The plan's share withdrawals, in the order listed. They have the dates of a fixed withdrawal that
 * is not pooled, and come one phase later.
 */
export function sharesOf(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
  term: bigint,
): ShareWithdrawals[] {
  return terms.flows.flatMap((flow) => {
    const { share, frequency } = flow;
    if (!share) return [];
    const fixed = { ...flow, amount: fraction(-1n) };
    return streamsOfFlow(
      math,
      { ...terms, interestMethod: "equivalent" },
      fixed,
      ticksPerYear,
      term,
    ).map((series) => ({
      ...series,
      first: series.first + PHASE.endShare - PHASE.endOut,
      ...shareFractionsOf(math, share, frequency),
    }));
  });
}

/** The first moment after `moment` at which a share is taken, or `limit` if that is sooner. */
export function nextShare(
  shares: readonly ShareWithdrawals[],
  moment: bigint,
  limit: bigint,
): bigint {
  for (const share of shares) {
    const { first, step } = share;
    if (moment < first) limit = min(limit, first);
    else if (moment < lastMomentOf(share))
      limit = min(limit, moment + step - ((moment - first) % step));
  }
  return limit;
}
