import { Doubles } from "../../arithmetic/doubles.ts";
import { type Fraction, fraction, powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import { toTicks } from "../../dates/times.ts";
import { AMOUNT_LIMIT, RATE_LIMIT } from "../../input/rules.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import { checkRoundingAffordable } from "../../timeline/equal-periods/min-work.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { timelineOf } from "../../timeline/model/timeline.ts";
import { roundsBalance } from "../../timeline/model/walk.ts";
import { tiePlaces, withEnoughPrecision } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { type Target, targetOn } from "./goal.ts";
import { secantRoot } from "./secant.ts";
import { unreachable } from "./unreachable.ts";

export type Unknown = "principal" | "contribution" | "rate";

/** The future value and the target at the term. `undefined` if the balance grows too large. */
function* figuresAtTerm(
  math: Arithmetic,
  terms: Terms,
  goal: Target,
): Pausable<[Real, Real] | undefined> {
  try {
    const { account, timeline } = yield* walkToTerm(math, terms);
    const { ticksPerYear } = timeline;
    const term = toTicks(terms.years, ticksPerYear);
    return [account.balance, targetOn(math, terms, goal, ticksPerYear)(term)];
  } catch (error) {
    if (isRefusal(error, "size")) return undefined;
    throw error;
  }
}

/** The sign of (future value - target). */
function* sideOfTarget(math: Arithmetic, terms: Terms, goal: Target): Pausable<number> {
  const figures = yield* figuresAtTerm(math, terms, goal);
  return figures ? figures[0].minus(figures[1]).sign() : 1;
}

/** The future value is about linear in an amount, and its logarithm in the rate. */
function firstGuess(
  terms: Terms,
  unknown: Unknown,
  goal: Target,
  scale: bigint,
  range: [bigint, bigint],
  work: WorkBudget,
): Pausable<bigint> {
  function* gap(units: number): Pausable<number> {
    const trial = withValue(terms, unknown, fraction(BigInt(units), scale));
    const figures = yield* figuresAtTerm(new Doubles(work), trial, goal);
    const [balance = NaN, target = NaN] = figures?.map((each) => Number(each.round(8))) ?? [];
    return unknown === "rate" && target ? Math.log(balance / target) : balance - target;
  }
  // An empty account gives no slope, so both starting points are on the high side.
  const start = Math.ceil(
    Number(scale) * (unknown === "rate" ? 8 / Number(terms.ratesAYear) : 1e6),
  );
  return secantRoot(gap, 2 * start, start, [Number(range[0]), Number(range[1])]);
}

/** The sign of (future value - target), with as many digits as that takes. */
export const exactSideOfTarget = (terms: Terms, goal: Target, work: WorkBudget): Pausable<number> =>
  withEnoughPrecision(terms, work, (math) => sideOfTarget(math, terms, goal), goal);

/** Compares without per-period rounding, which is slow at the ends of the unknown's range. */
function* sameFutureValue(a: Terms, b: Terms, work: WorkBudget): Pausable<boolean> {
  const side = yield* withEnoughPrecision(b, work, function* (math) {
    const first = yield* walkToTerm(math, { ...a, roundsEachPeriod: false });
    const second = yield* walkToTerm(math, { ...b, roundsEachPeriod: false });
    return second.account.balance.minus(first.account.balance).sign();
  });
  return side === 0;
}

/**
 * The largest value whose future value does not exceed the target, rounded to units of 1/`scale`.
 * The future value never falls as the unknown rises, so the answer is at least k units exactly when
 * the value k - 1/2 does not exceed the target. A search in doubles gives an estimate, and exact
 * tests confirm it.
 */
export function* solveValue(
  terms: Terms,
  unknown: Unknown,
  goal: Target,
  scale: bigint,
  work: WorkBudget,
  knownGuess?: bigint,
): Pausable<bigint> {
  const highest =
    unknown === "rate" ? (RATE_LIMIT * scale) / terms.ratesAYear : AMOUNT_LIMIT * scale - 1n;
  const lowest = {
    principal: 0n,
    contribution: -highest,
    rate: (1n - 100n * scale) / terms.ratesAYear,
  }[unknown];

  // Where the plan rounds the payment itself, k - 1/2 acts as k, and k spares the walk a near tie.
  const isRoundedAsPaid =
    unknown === "contribution" &&
    terms.roundsEachPeriod &&
    terms.interestMethod !== "pooled" &&
    !terms.contribution.growth.numerator;
  // Below zero a half rounds down, so there the test is made just above the half.
  const fineScale = powerOfTen(Math.ceil(tiePlaces(terms) / 3));
  const roundingBoundary = (units: bigint): Fraction => {
    if (isRoundedAsPaid) return fraction(units, scale);
    if (units > 0n) return fraction(10n * units - 5n, 10n * scale);
    return unknown === "principal"
      ? ZERO
      : fraction((10n * units - 5n) * fineScale + 1n, 10n * scale * fineScale);
  };
  const exactSide = (value: Fraction): Pausable<number> =>
    exactSideOfTarget(withValue(terms, unknown, value), goal, work);
  const estimate = (model: Terms, guess: bigint): Pausable<bigint> => {
    function* holds(units: bigint): Pausable<boolean> {
      const math = new Doubles(work);
      const side = yield* sideOfTarget(
        math,
        withValue(model, unknown, roundingBoundary(units)),
        goal,
      );
      return side <= 0 && math.undecidedError < Infinity;
    }
    return searchLargest(holds, lowest, highest, guess);
  };

  function* fits(units: bigint): Pausable<boolean> {
    return (yield* exactSide(roundingBoundary(units))) <= 0;
  }

  // Throw before estimating if the rounded walks that follow would exceed the work limit.
  if (roundsBalance(terms)) {
    const ticksPerYear = ticksInAYear(terms, 1n);
    const timeline = timelineOf(new Doubles(new WorkBudget()), terms, ticksPerYear);
    checkRoundingAffordable(timeline, 0n, toTicks(terms.years, ticksPerYear));
  }
  const unrounded = { ...terms, roundsEachPeriod: false };
  let guess =
    knownGuess ??
    (yield* estimate(
      unrounded,
      yield* firstGuess(unrounded, unknown, goal, scale, [lowest, highest], work),
    ));
  if (terms.roundsEachPeriod) guess = yield* estimate(terms, guess);
  const units = yield* searchLargest(fits, lowest, highest, guess);

  if (units >= lowest && units < highest) return units;

  const at = (end: bigint): Terms => withValue(terms, unknown, fraction(end, scale));
  if (yield* sameFutureValue(at(lowest), at(highest), work))
    throw unreachable(unknown, "no-effect");
  if (units < lowest) throw unreachable(unknown, "above");
  if ((yield* exactSide(fraction(highest, scale))) < 0) throw unreachable(unknown, "below");
  return units;
}
