import { compare, fraction, min, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { PHASE, ticksInAYear, TIME_SCALE } from "../../timeline/model/clock.ts";
import { streamsOf } from "../../timeline/model/payments.ts";
import { maxPeriodFactor } from "../../timeline/model/rates.ts";
import { nextShare } from "../../timeline/model/shares.ts";
import { type Timeline, timelineOf } from "../../timeline/model/timeline.ts";
import { roundsBalance, type Walk } from "../../timeline/model/walk.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { createWalk } from "../../timeline/start-walk.ts";
import { type Target, targetOn } from "./goal.ts";
import { roundingBound } from "./rounding-bound.ts";
import { steadyFrom } from "./steady.ts";
import { unreachable } from "./unreachable.ts";

// The term is searched in steps of 1/10,000 year.
const LAST_STEP = YEARS_LIMIT * TIME_SCALE;

interface Point {
  step: bigint;
  walk: Walk;
  /** The part of the walk that every longer term shares with this one. */
  prefix: Walk;
}

/**
 * The ends of the intervals to search, in order. Their lengths double, so that the work is
 * proportional to the answer. They also end on both sides of each change in the sign of the rate,
 * since the bounds below hold only while it keeps one sign.
 */
function intervalEnds({ rates, ticksPerYear }: Timeline): bigint[] {
  const ends = [LAST_STEP];
  for (let step = TIME_SCALE; step < LAST_STEP; step *= 2n) ends.push(step);
  rates.forEach(({ until, netSign }, index) => {
    if ((rates[index + 1]?.netSign ?? netSign) === netSign) return;
    const before = (until * TIME_SCALE) / ticksPerYear;
    ends.push(before, min(before + 1n, LAST_STEP));
  });
  return ends.sort((a, b) => (a < b ? -1 : 1));
}

/** Branch and bound: an interval is skipped if the balance provably misses the target in it. */
function* firstCrossing(
  math: Arithmetic,
  terms: Terms,
  goal: Target,
  falling: boolean,
): Pausable<bigint | undefined> {
  const ticksPerYear = ticksInAYear(terms, TIME_SCALE);
  const timeline = timelineOf(math, terms, ticksPerYear);
  const targetAt = targetOn(math, terms, goal, ticksPerYear);
  const pooled = terms.interestMethod === "pooled";
  // A pooled partial payment can earn for up to a period, and rounding can add or remove up to a
  // minor unit.
  const weight = pooled
    ? timeline.rates.reduce((most, rate) => most.max(maxPeriodFactor(math, rate)), math.one)
    : math.one;
  const slack = terms.roundsEachPeriod ? math.ratio(1n, powerOfTen(terms.decimals)) : math.zero;

  const dateAt = (step: bigint): bigint => (step * ticksPerYear) / TIME_SCALE;
  function* pointAt(step: bigint, earlier?: Point): Pausable<Point> {
    const date = dateAt(step);
    const prefix = earlier?.prefix.fork() ?? createWalk(timeline);
    if (!pooled) return { step, prefix, walk: yield* prefix.advanceTo(date) };
    // The pooled payments of the last period depend on the term, so rebuild them for each term.
    if (date >= timeline.ticksPerPeriod) yield* prefix.advanceTo(date - timeline.ticksPerPeriod);
    return {
      step,
      prefix,
      walk: yield* prefix.fork(streamsOf(math, terms, ticksPerYear, date)).advanceTo(date),
    };
  }

  const reached = ({ step, walk }: Point): boolean =>
    walk.account.balance.minus(targetAt(dateAt(step))).sign() !== (falling ? 1 : -1);

  // If the term ends on the date of a share withdrawal, the share is also taken from the pooled
  // partial payment, unlike for any other term. That payment is at most the total paid so far.
  const { shares } = timeline;
  const allShares = shares.reduce((sum, { taken }) => sum.plus(taken), math.zero);
  const slackBetween = (from: Point, { step, walk: { account } }: Point): Real => {
    const closes = dateAt(step) + PHASE.rowCloses;
    if (!pooled || nextShare(shares, dateAt(from.step), closes) === closes) return slack;
    return slack.plus(account.contributions.plus(account.withdrawals).times(allShares));
  };

  // While the rate keeps one sign, the balance inside the interval is bounded by the balance at one
  // of its ends, plus or minus the payments made in it.
  const outOfReach = (from: Point, to: Point): boolean => {
    const [a, b] = [from.walk.account, to.walk.account];
    const [first, last] = [targetAt(dateAt(from.step)), targetAt(dateAt(to.step))];
    // A target that moves with prices is nearest at one of the interval's ends.
    const target = falling ? first.max(last) : first.min(last);
    // Without deposits an empty account stays empty. So a positive balance at the end, however
    // small, proves that it was never zero.
    if (target.isZero && a.contributions === b.contributions)
      return b.balance.provablyExceeds(target);
    const margin = slackBetween(from, to);
    const moved = (total: "contributions" | "withdrawals"): Real =>
      b[total].minus(a[total]).max(math.zero).times(weight).plus(margin);
    const [paidIn, paidOut] = [moved("contributions"), moved("withdrawals")];
    return falling
      ? a.balance.minus(paidOut).provablyExceeds(target) &&
          b.balance.minus(paidIn).provablyExceeds(target)
      : target.provablyExceeds(a.balance.plus(paidIn)) &&
          target.provablyExceeds(b.balance.plus(paidOut));
  };

  function* search(from: Point, to: Point): Pausable<bigint | undefined> {
    if (to.step - from.step <= 1n) return reached(to) ? to.step : undefined;
    if (outOfReach(from, to)) return undefined;
    const middle = yield* pointAt((from.step + to.step) / 2n, from);
    return (yield* search(from, middle)) ?? (yield* search(middle, to));
  }

  // Rounded periods are walked one by one, as is an account that keeps running out, so there the
  // search must stop early. A larger opening balance never gives a smaller closing one, so if
  // steady years bring the target no nearer, no later year will. This does not hold under a day
  // count, where years differ, or for a target that moves.
  const steady =
    terms.interestMethod !== "simple" && !terms.dayCount && !goal.isReal
      ? steadyFrom(terms, falling)
      : undefined;
  const isGettingNoNearer = (from: Point, to: Point): boolean =>
    steady !== undefined &&
    (roundsBalance(terms) || from.walk.account.depletedAt !== undefined) &&
    from.step >= steady * TIME_SCALE &&
    from.step < to.step &&
    [from, to].every(({ step }) => step % TIME_SCALE === 0n) &&
    to.walk.account.balance.minus(from.walk.account.balance).sign() !== (falling ? -1 : 1);

  let from = yield* pointAt(0n);
  if (reached(from)) return 0n;
  for (const end of intervalEnds(timeline)) {
    const to = yield* pointAt(end, from);
    const found = yield* search(from, to);
    if (found !== undefined || isGettingNoNearer(from, to)) return found;
    from = to;
  }
  return undefined;
}

/** The first step at which the target is reached. A balance that grows too large never falls. */
function* stepsToReach(
  terms: Terms,
  goal: Target,
  falling: boolean,
  work: WorkBudget,
): Pausable<bigint | undefined> {
  try {
    return yield* withEnoughPrecision(
      terms,
      work,
      (math) => firstCrossing(math, terms, goal, falling),
      goal,
    );
  } catch (error) {
    if (falling && isRefusal(error, "size")) return undefined;
    throw error;
  }
}

/** The shortest term, in steps, at which the balance has risen or fallen to the target. */
export function* solveYears(plan: Terms, goal: Target, work: WorkBudget): Pausable<bigint> {
  const terms = { ...plan, years: fraction(YEARS_LIMIT) };
  const falling = compare(goal.target, terms.principal) < 0n;
  try {
    const steps = yield* stepsToReach(terms, goal, falling, work);
    if (steps !== undefined) return steps;
  } catch (error) {
    // 1,000 years of rounded days are too much work, but a bound may show that none is needed.
    const bound = isRefusal(error, "work") && roundingBound(terms, falling ? -1n : 1n);
    if (!bound || (yield* stepsToReach(bound, goal, falling, new WorkBudget())) !== undefined)
      throw error;
  }
  throw unreachable("years", falling ? "above" : "below");
}
