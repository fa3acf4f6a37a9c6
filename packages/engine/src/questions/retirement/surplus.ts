import { Doubles } from "../../arithmetic/doubles.ts";
import { type Fraction, fraction, powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Terms } from "../../input/terms.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { timelineOf } from "../../timeline/model/timeline.ts";
import { createWalk } from "../../timeline/start-walk.ts";

// The *surplus* is what the balance would be if it could go negative: the future value of the
// deposits minus that of the withdrawals. Each is computed by a walk with deposits only, so the
// closed form always applies.

/** The surplus after each of `years`, which must be ascending. Any day count is ignored. */
export function* surpluses(math: Arithmetic, plan: Terms, years: bigint[]): Pausable<Real[]> {
  const terms = { ...plan, dayCount: undefined };
  const ticksPerYear = ticksInAYear(terms, 1n);
  const timeline = timelineOf(math, terms, ticksPerYear);
  function* grown(withdraws: boolean, principal: Fraction): Pausable<Real[]> {
    const streams = timeline.streams
      .filter((stream) => stream.withdraws === withdraws)
      .map((stream) => ({ ...stream, withdraws: false }));
    // Payments stay rounded if the plan rounds them, but the balance is not rounded.
    const oneSided = { ...terms, principal, roundsEachPeriod: false };
    const walk = createWalk({ ...timeline, terms: oneSided, streams });
    const balances: Real[] = [];
    for (const each of years)
      balances.push((yield* walk.advanceTo(each * ticksPerYear)).account.balance);
    return balances;
  }
  const takenOut = yield* grown(true, ZERO);
  return (yield* grown(false, terms.principal)).map((paidIn, index) =>
    paidIn.minus(takenOut[index] as Real),
  );
}

/**
 * True only if the money provably runs out. Until it does, the balance equals the surplus, except
 * for rounding and where part of it earns nothing (simple, prorated). Rounding the balance adds
 * less than a minor unit per period. Rounded share withdrawals have no such bound here.
 */
export function* fallsShort(terms: Terms, years: bigint[], work: WorkBudget): Pausable<boolean> {
  if (terms.interestMethod === "simple" || terms.interestMethod === "prorated" || terms.dayCount)
    return false;
  if (terms.roundsEachPeriod && terms.flows.some(({ share }) => share)) return false;
  const amount = terms.roundsEachPeriod ? fraction(1n, powerOfTen(terms.decimals)) : ZERO;
  const rounding = {
    amount,
    start: ZERO,
    frequency: terms.periodsPerYear,
    end: undefined,
    growth: ZERO,
  };
  const math: Arithmetic = new Doubles(work);
  const left = yield* surpluses(math, { ...terms, flows: [...terms.flows, rounding] }, years);
  return (
    math.undecidedError === -Infinity && left.some((surplus) => math.zero.provablyExceeds(surplus))
  );
}
