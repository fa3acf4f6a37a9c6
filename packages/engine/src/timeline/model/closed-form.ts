import { divideUp, gcd } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Account, accrue, charge, compound, isCharged } from "./account.ts";
import { dateOf } from "./clock.ts";
import { lastOf, type Run } from "./payments.ts";
import { type Rate, swing } from "./rates.ts";
import type { Timeline } from "./timeline.ts";

// A leap crosses many payments at once, by a closed form. That is valid only while the balance stays
// above zero, so each leap first proves it, and otherwise gives false and changes nothing.

/** A stretch of time at one rate, between two dates, with the payments that fall in it. */
export interface Span {
  rate: Rate;
  start: bigint;
  end: bigint;
  runs: Run[];
}

/** Sums amount * `weigh(run)`, for the deposits and for the withdrawals. */
function totals({ math }: Timeline, runs: Run[], weigh: (run: Run) => Real): [Real, Real] {
  const sums: [Real, Real] = [math.zero, math.zero];
  for (const run of runs) {
    const side = run.withdraws ? 1 : 0;
    sums[side] = sums[side].plus(run.amount.times(weigh(run)));
  }
  return sums;
}

const paidInAndOut = (timeline: Timeline, runs: Run[]): [Real, Real] =>
  totals(timeline, runs, ({ count }) => timeline.math.ratio(count));

/** 1 + G + ... + G^(count - 1), where G is the growth over `step`. */
const geometricSum = ({ math }: Timeline, rate: Rate, step: bigint, count: bigint): Real =>
  count === 1n ? math.one : rate.growth(step * count).gain.over(rate.growth(step).gain);

/**
 * Payments of 1 under the prorated convention, on the compounding date `settled`. Their places
 * within a period repeat every `cycle` payments, so each place makes a geometric series.
 */
function proratedSum(timeline: Timeline, rate: Rate, run: Run, settled: bigint): Real {
  const { math, period } = timeline;
  const cycle = period / gcd(period, run.step);
  let sum = math.zero;
  for (let place = 0n; place < cycle && place < run.count; place++) {
    const repeats = divideUp(run.count - place, cycle);
    const paid = dateOf(run.first) + (place + (repeats - 1n) * cycle) * run.step;
    const credited = divideUp(paid, period) * period;
    const worth = rate.net.times(math.ratio(credited - paid, period)).plus(math.one);
    const series = geometricSum(timeline, rate, cycle * run.step, repeats);
    sum = sum.plus(worth.times(series).times(rate.growth(settled - credited).factor));
  }
  return sum;
}

/** What a run of payments of 1 has grown to by the end of the span. */
function worthAtEnd(timeline: Timeline, { rate, end }: Span, run: Run): Real {
  const { period, terms } = timeline;
  const prorated = terms.method === "prorated";
  const last = dateOf(lastOf(run));
  const settled = prorated ? divideUp(last, period) * period : last;
  if (run.count === 1n && !prorated) return rate.growth(end - last).factor;
  const shape = `${run.step} ${run.count} ${settled - last}`;
  let worth = rate.runWorth.get(shape);
  worth ??= prorated
    ? proratedSum(timeline, rate, run, settled)
    : geometricSum(timeline, rate, run.step, run.count);
  rate.runWorth.set(shape, worth);
  return worth.times(rate.growth(end - settled).factor);
}

function record(account: Account, paidIn: Real, paidOut: Real): void {
  account.contributions = account.contributions.plus(paidIn);
  account.withdrawals = account.withdrawals.plus(paidOut);
}

export function leapCompound(timeline: Timeline, account: Account, span: Span): boolean {
  const { math, terms } = timeline;
  const { rate, runs } = span;
  const length = span.end - span.start;
  const [grownIn, grownOut] = totals(timeline, runs, (run) => worthAtEnd(timeline, span, run));
  if (!grownOut.isZero) {
    // Discounted, and without the deposits, the balance only falls: above zero at the end means
    // above zero throughout. Prorated withdrawals must also be covered by credited money alone.
    const needed = terms.method === "prorated" ? grownOut.times(swing(math, rate)) : grownOut;
    if (!account.balance.times(rate.growth(length).factor).exceeds(needed)) return false;
  }
  const [paidIn, paidOut] = paidInAndOut(timeline, runs);
  const grown = grownIn.minus(grownOut);
  compound(account, rate, length);
  if (isCharged(rate)) charge(account, rate, grown.minus(paidIn).plus(paidOut).over(rate.net));
  account.earning = account.balance = account.balance.plus(grown);
  record(account, paidIn, paidOut);
  return true;
}

export function leapSimple(timeline: Timeline, account: Account, span: Span): boolean {
  const { math, terms, period } = timeline;
  const { rate, runs } = span;
  const length = span.end - span.start;
  const [paidIn, paidOut] = paidInAndOut(timeline, runs);
  if (!paidOut.isZero) {
    const takesAccruedFirst = terms.method === "simple" && account.earning !== account.balance;
    const willAccrue = terms.method === "simple" && rate.netSign > 0;
    if (takesAccruedFirst || willAccrue || !account.earning.exceeds(paidOut)) return false;
  }
  if (!paidOut.isZero || rate.netSign < 0) {
    const mostExposed = account.earning.plus(paidIn).times(math.ratio(length, period));
    const worstLoss = rate.netSign < 0 ? mostExposed.times(rate.net) : math.zero;
    if (!account.balance.plus(worstLoss).exceeds(paidOut)) return false;
  }
  // The periods for which the payments of a run are held make an arithmetic series.
  const [heldIn, heldOut] = totals(timeline, runs, (run) =>
    math.ratio(run.count * (2n * span.end - dateOf(run.first) - dateOf(lastOf(run))), 2n * period),
  );
  const exposure = heldIn.minus(heldOut);
  const paid = paidIn.minus(paidOut);
  accrue(timeline, account, rate, length);
  charge(account, rate, exposure);
  const allEarns = account.earning === account.balance && !rate.netSign;
  account.balance = account.balance
    .plus(paid)
    .plus(rate.netSign ? exposure.times(rate.net) : math.zero);
  account.earning = allEarns ? account.balance : account.earning.plus(paid);
  record(account, paidIn, paidOut);
  return true;
}
