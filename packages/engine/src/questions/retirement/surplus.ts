import { Doubles } from "../../arithmetic/doubles.ts";
import { type Fraction, fraction, powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Work } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Terms } from "../../input/terms.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { timelineOf } from "../../timeline/model/timeline.ts";
import { walkOn } from "../../timeline/start-walk.ts";

// The *surplus* is the balance that there would be if it could fall below zero: what the money paid
// in grows to, less what the money taken out would have. Each half is a walk with deposits alone,
// which leaps straight to its end.

/** The surplus after each of so many whole years, which rise. A day count is left out. */
export function* surpluses(math: Arithmetic, plan: Terms, years: bigint[]): Pausable<Real[]> {
  const terms = { ...plan, dayCount: undefined };
  const year = ticksInAYear(terms, 1n);
  const timeline = timelineOf(math, terms, year);
  function* grown(withdraws: boolean, principal: Fraction): Pausable<Real[]> {
    const streams = timeline.streams
      .filter((stream) => stream.withdraws === withdraws)
      .map((stream) => ({ ...stream, withdraws: false }));
    // The streams keep any rounding of their payments; the balance has none.
    const half = { ...terms, principal, roundsEachPeriod: false };
    const walk = walkOn({ ...timeline, terms: half, streams });
    const balances: Real[] = [];
    for (const each of years) balances.push((yield* walk.to(each * year)).account.balance);
    return balances;
  }
  const takenOut = yield* grown(true, ZERO);
  return (yield* grown(false, terms.principal)).map((paidIn, index) =>
    paidIn.minus(takenOut[index] as Real),
  );
}

/**
 * True only where the money provably runs out. While it lasts the balance is the surplus, except
 * where some of it earns nothing (simple, prorated) and for rounding. Rounding the balance adds
 * less than a minor unit a period; rounding shares has no such bound here.
 */
export function* fallsShort(terms: Terms, years: bigint[], work: Work): Pausable<boolean> {
  if (terms.method === "simple" || terms.method === "prorated" || terms.dayCount) return false;
  if (terms.roundsEachPeriod && terms.flows.some(({ share }) => share)) return false;
  const amount = terms.roundsEachPeriod ? fraction(1n, powerOfTen(terms.decimals)) : ZERO;
  const rounding = { amount, start: ZERO, frequency: terms.periods, end: undefined, growth: ZERO };
  const math: Arithmetic = new Doubles(work);
  const left = yield* surpluses(math, { ...terms, flows: [...terms.flows, rounding] }, years);
  return math.doubt === -Infinity && left.some((surplus) => math.zero.exceeds(surplus));
}
