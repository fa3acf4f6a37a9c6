import { divideUp, gcd } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Account, accrue, chargeFeeAndTax, compound, hasFeeOrTax } from "./account.ts";
import { dateOf } from "./clock.ts";
import { type Annuity, lastMomentOf } from "./payments.ts";
import { maxPeriodFactor, type Rate } from "./rates.ts";
import type { Timeline } from "./timeline.ts";

// A closed form applies many payments at once. It is valid only while the balance stays above zero,
// so each function first tries to prove that. If it cannot, it returns false and changes nothing.

/** An interval between two dates at one rate, with the payments made in it. */
export interface Span {
  rate: Rate;
  start: bigint;
  end: bigint;
  annuities: Annuity[];
}

/** Sums amount * `weigh(annuity)`, separately for the deposits and for the withdrawals. */
function totals(
  { math }: Timeline,
  annuities: Annuity[],
  weigh: (annuity: Annuity) => Real,
): [Real, Real] {
  const sums: [Real, Real] = [math.zero, math.zero];
  for (const annuity of annuities) {
    const side = annuity.withdraws ? 1 : 0;
    sums[side] = sums[side].plus(annuity.amount.times(weigh(annuity)));
  }
  return sums;
}

const paidInAndOut = (timeline: Timeline, annuities: Annuity[]): [Real, Real] =>
  totals(timeline, annuities, ({ count }) => timeline.math.ratio(count));

/** 1 + G + ... + G^(count - 1), where G is the growth over `step`. */
const geometricSum = ({ math }: Timeline, rate: Rate, step: bigint, count: bigint): Real =>
  count === 1n ? math.one : rate.growth(step * count).gain.dividedBy(rate.growth(step).gain);

/**
 * The value of payments of 1 under the prorated convention, on the compounding date `valueDate`.
 * Their positions within a period repeat every `cycle` payments, so each position gives a geometric
 * series.
 */
function proratedSum(timeline: Timeline, rate: Rate, annuity: Annuity, valueDate: bigint): Real {
  const { math, ticksPerPeriod } = timeline;
  const cycle = ticksPerPeriod / gcd(ticksPerPeriod, annuity.step);
  let sum = math.zero;
  for (let position = 0n; position < cycle && position < annuity.count; position++) {
    const repeats = divideUp(annuity.count - position, cycle);
    const paid = dateOf(annuity.first) + (position + (repeats - 1n) * cycle) * annuity.step;
    const credited = divideUp(paid, ticksPerPeriod) * ticksPerPeriod;
    const value = rate.net.times(math.ratio(credited - paid, ticksPerPeriod)).plus(math.one);
    const series = geometricSum(timeline, rate, cycle * annuity.step, repeats);
    sum = sum.plus(value.times(series).times(rate.growth(valueDate - credited).factor));
  }
  return sum;
}

/** The value of an annuity of 1 at the end of the span. */
function valueAtEnd(timeline: Timeline, { rate, end }: Span, annuity: Annuity): Real {
  const { ticksPerPeriod, terms } = timeline;
  const prorated = terms.interestMethod === "prorated";
  const last = dateOf(lastMomentOf(annuity));
  const valueDate = prorated ? divideUp(last, ticksPerPeriod) * ticksPerPeriod : last;
  if (annuity.count === 1n && !prorated) return rate.growth(end - last).factor;
  const cacheKey = `${annuity.step} ${annuity.count} ${valueDate - last}`;
  let value = rate.annuityFactors.get(cacheKey);
  value ??= prorated
    ? proratedSum(timeline, rate, annuity, valueDate)
    : geometricSum(timeline, rate, annuity.step, annuity.count);
  rate.annuityFactors.set(cacheKey, value);
  return value.times(rate.growth(end - valueDate).factor);
}

function addToTotals(account: Account, paidIn: Real, paidOut: Real): void {
  account.contributions = account.contributions.plus(paidIn);
  account.withdrawals = account.withdrawals.plus(paidOut);
}

export function tryCompoundClosedForm(timeline: Timeline, account: Account, span: Span): boolean {
  const { math, terms } = timeline;
  const { rate, annuities } = span;
  const length = span.end - span.start;
  const [grownIn, grownOut] = totals(timeline, annuities, (annuity) =>
    valueAtEnd(timeline, span, annuity),
  );
  if (!grownOut.isZero) {
    // Ignoring deposits, the discounted balance only falls, so if it is above zero at the end it
    // was above zero throughout. Prorated withdrawals must also be covered by credited money alone.
    const needed =
      terms.interestMethod === "prorated" ? grownOut.times(maxPeriodFactor(math, rate)) : grownOut;
    if (!account.balance.times(rate.growth(length).factor).provablyExceeds(needed)) return false;
  }
  const [paidIn, paidOut] = paidInAndOut(timeline, annuities);
  const grown = grownIn.minus(grownOut);
  compound(account, rate, length);
  if (hasFeeOrTax(rate))
    chargeFeeAndTax(account, rate, grown.minus(paidIn).plus(paidOut).dividedBy(rate.net));
  account.earning = account.balance = account.balance.plus(grown);
  addToTotals(account, paidIn, paidOut);
  return true;
}

export function trySimpleClosedForm(timeline: Timeline, account: Account, span: Span): boolean {
  const { math, terms, ticksPerPeriod } = timeline;
  const { rate, annuities } = span;
  const length = span.end - span.start;
  const [paidIn, paidOut] = paidInAndOut(timeline, annuities);
  if (!paidOut.isZero) {
    const takesAccruedFirst =
      terms.interestMethod === "simple" && account.earning !== account.balance;
    const willAccrue = terms.interestMethod === "simple" && rate.netSign > 0;
    if (takesAccruedFirst || willAccrue || !account.earning.provablyExceeds(paidOut)) return false;
  }
  if (!paidOut.isZero || rate.netSign < 0) {
    const maxExposure = account.earning.plus(paidIn).times(math.ratio(length, ticksPerPeriod));
    const worstLoss = rate.netSign < 0 ? maxExposure.times(rate.net) : math.zero;
    if (!account.balance.plus(worstLoss).provablyExceeds(paidOut)) return false;
  }
  // The holding periods of an annuity's payments form an arithmetic series.
  const [heldIn, heldOut] = totals(timeline, annuities, (annuity) =>
    math.ratio(
      annuity.count * (2n * span.end - dateOf(annuity.first) - dateOf(lastMomentOf(annuity))),
      2n * ticksPerPeriod,
    ),
  );
  const exposure = heldIn.minus(heldOut);
  const paid = paidIn.minus(paidOut);
  accrue(timeline, account, rate, length);
  chargeFeeAndTax(account, rate, exposure);
  const allEarns = account.earning === account.balance && !rate.netSign;
  account.balance = account.balance
    .plus(paid)
    .plus(rate.netSign ? exposure.times(rate.net) : math.zero);
  account.earning = allEarns ? account.balance : account.earning.plus(paid);
  addToTotals(account, paidIn, paidOut);
  return true;
}
