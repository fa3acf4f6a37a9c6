import { compare, type Fraction, fraction, min, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Work } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { PHASE, ticksInAYear, TIME_SCALE } from "../../timeline/model/clock.ts";
import { streamsOf } from "../../timeline/model/payments.ts";
import { swing } from "../../timeline/model/rates.ts";
import { nextShare } from "../../timeline/model/shares.ts";
import { type Timeline, timelineOf } from "../../timeline/model/timeline.ts";
import { roundsBalance, type Walk } from "../../timeline/model/walk.ts";
import { settle } from "../../timeline/precision.ts";
import { walkOn } from "../../timeline/start-walk.ts";
import { steadyFrom } from "./steady.ts";
import { unreachable } from "./unreachable.ts";

// Terms are counted here in steps of 1/10,000 year.
const LAST_STEP = YEARS_LIMIT * TIME_SCALE;

interface Point {
  step: bigint;
  walk: Walk;
  /** As much of the walk as every longer term has in common with it. */
  onward: Walk;
}

/**
 * The ends of the stretches to search, in order: at doubling lengths, so that the work follows the
 * answer, and around each change between gaining and losing, which the bounds below cannot span.
 */
function stretchEnds({ rates, year }: Timeline): bigint[] {
  const ends = [LAST_STEP];
  for (let step = TIME_SCALE; step < LAST_STEP; step *= 2n) ends.push(step);
  rates.forEach(({ until, netSign }, index) => {
    if ((rates[index + 1]?.netSign ?? netSign) === netSign) return;
    const before = (until * TIME_SCALE) / year;
    ends.push(before, min(before + 1n, LAST_STEP));
  });
  return ends.sort((a, b) => (a < b ? -1 : 1));
}

/** Branch and bound: a stretch is skipped where the balance provably stays short of the target. */
function* firstCrossing(
  math: Arithmetic,
  terms: Terms,
  goal: Fraction,
  falling: boolean,
): Pausable<bigint | undefined> {
  const year = ticksInAYear(terms, TIME_SCALE);
  const timeline = timelineOf(math, terms, year);
  const target = math.ratio(goal.top, goal.bottom);
  const pooled = terms.method === "pooled";
  // A pooled part payment can earn for up to a period; rounding can undo up to a minor unit.
  const weight = pooled
    ? timeline.rates.reduce((most, rate) => most.max(swing(math, rate)), math.one)
    : math.one;
  const slack = terms.roundsEachPeriod ? math.ratio(1n, powerOfTen(terms.decimals)) : math.zero;

  const dateAt = (step: bigint): bigint => (step * year) / TIME_SCALE;
  function* pointAt(step: bigint, earlier?: Point): Pausable<Point> {
    const date = dateAt(step);
    const onward = earlier?.onward.fork() ?? walkOn(timeline);
    if (!pooled) return { step, onward, walk: yield* onward.to(date) };
    // The pooled payments of the last period depend on the term, so each term lays them out anew.
    if (date >= timeline.period) yield* onward.to(date - timeline.period);
    return { step, onward, walk: yield* onward.fork(streamsOf(math, terms, year, date)).to(date) };
  }

  const reached = ({ walk }: Point): boolean =>
    walk.account.balance.minus(target).sign() !== (falling ? 1 : -1);

  // A term that ends on a share's date has that share taken from its pooled part payment, as no
  // other term has. The part payment is at most all that has been paid.
  const { shares } = timeline;
  const allShares = shares.reduce((sum, { taken }) => sum.plus(taken), math.zero);
  const slackBetween = (from: Point, { step, walk: { account } }: Point): Real => {
    const closes = dateAt(step) + PHASE.rowCloses;
    if (!pooled || nextShare(shares, dateAt(from.step), closes) === closes) return slack;
    return slack.plus(account.contributions.plus(account.withdrawals).times(allShares));
  };

  // While interest keeps one sign, the balance in between lies within the payments of one end.
  const outOfReach = (from: Point, to: Point): boolean => {
    const [a, b] = [from.walk.account, to.walk.account];
    // Without deposits an empty balance stays empty. This holds however small shares have made it.
    if (target.isZero && a.contributions === b.contributions) return b.balance.exceeds(target);
    const margin = slackBetween(from, to);
    const moved = (total: "contributions" | "withdrawals"): Real =>
      b[total].minus(a[total]).max(math.zero).times(weight).plus(margin);
    const [paidIn, paidOut] = [moved("contributions"), moved("withdrawals")];
    return falling
      ? a.balance.minus(paidOut).exceeds(target) && b.balance.minus(paidIn).exceeds(target)
      : target.exceeds(a.balance.plus(paidIn)) && target.exceeds(b.balance.plus(paidOut));
  };

  function* search(from: Point, to: Point): Pausable<bigint | undefined> {
    if (to.step - from.step <= 1n) return reached(to) ? to.step : undefined;
    if (outOfReach(from, to)) return undefined;
    const middle = yield* pointAt((from.step + to.step) / 2n, from);
    return (yield* search(from, middle)) ?? (yield* search(middle, to));
  }

  // Rounded periods are walked one by one, as is an account that keeps running out, so there the search
  // has to know when to give up. More money never ends a year as less, so once steady years have
  // brought the target no nearer, none will. Under a day count no two years need be alike.
  const steady =
    terms.method !== "simple" && !terms.dayCount ? steadyFrom(terms, falling) : undefined;
  const recedes = (from: Point, to: Point): boolean =>
    steady !== undefined &&
    (roundsBalance(terms) || from.walk.account.depletedAt !== undefined) &&
    from.step >= steady * TIME_SCALE &&
    from.step < to.step &&
    [from, to].every(({ step }) => step % TIME_SCALE === 0n) &&
    to.walk.account.balance.minus(from.walk.account.balance).sign() !== (falling ? -1 : 1);

  let from = yield* pointAt(0n);
  if (reached(from)) return 0n;
  for (const end of stretchEnds(timeline)) {
    const to = yield* pointAt(end, from);
    const found = yield* search(from, to);
    if (found !== undefined || recedes(from, to)) return found;
    from = to;
  }
  return undefined;
}

/** The shortest term, in steps, at which the balance has risen or fallen to the target. */
export function* solveYears(plan: Terms, target: Fraction, work: Work): Pausable<bigint> {
  const terms = { ...plan, years: fraction(YEARS_LIMIT) };
  const falling = compare(target, terms.principal) < 0n;
  try {
    const steps = yield* settle(
      terms,
      work,
      (math) => firstCrossing(math, terms, target, falling),
      {
        target,
      },
    );
    if (steps !== undefined) return steps;
  } catch (error) {
    if (!(falling && isRefusal(error, "size"))) throw error;
  }
  throw unreachable("years", falling ? "above" : "below");
}
