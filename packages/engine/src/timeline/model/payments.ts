import {
  abs,
  divideUp,
  type Fraction,
  fraction,
  min,
  powerOfTen,
  roundToUnits,
} from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import { allFlows, type FlowTerms, type Terms } from "../../input/terms.ts";
import { PHASE } from "./clock.ts";

/** Evenly spaced payments, at the moments `first`, `first + step`, ... */
export interface PaymentSeries {
  first: bigint;
  step: bigint;
  count: bigint;
  withdraws: boolean;
}

/** A series of equal payments. `amount` is never negative: `withdraws` gives the direction. */
export interface Annuity extends PaymentSeries {
  amount: Real;
}

/**
 * A series whose amount changes after every `paymentsPerAmount` payments: a year's, if it grows.
 */
export interface PaymentStream extends PaymentSeries {
  paymentsPerAmount: bigint;
  amountAt: (anniversary: number) => Real;
}

export const lastMomentOf = ({ first, step, count }: PaymentSeries): bigint =>
  first + (count - 1n) * step;

export const phaseOf = (
  { paysAtStart }: Terms,
  { frequency }: FlowTerms,
  withdraws: boolean,
): bigint =>
  PHASE[`${paysAtStart && frequency !== "once" ? "begin" : "end"}${withdraws ? "Out" : "In"}`];

/** Returns a function for a flow's unrounded, unsigned payment after n anniversaries. */
export function amountsByYear(
  math: Arithmetic,
  { amount, growth }: Pick<FlowTerms, "amount" | "growth">,
): (anniversary: number) => Real {
  const growthFactor = math.ratio(
    100n * growth.denominator + growth.numerator,
    100n * growth.denominator,
  );
  let latest = math.ratio(abs(amount.numerator), amount.denominator);
  const sizes = [latest];
  return (anniversary) => {
    while (sizes.length <= anniversary) sizes.push((latest = latest.times(growthFactor)));
    return sizes[anniversary] ?? latest;
  };
}

/**
 * The payments of one flow up to `term`. The pooled convention moves them to compounding dates, and
 * adds a proportional payment for a last partial period.
 */
export function streamsOfFlow(
  math: Arithmetic,
  terms: Terms,
  flow: FlowTerms,
  ticksPerYear: bigint,
  term: bigint,
): PaymentStream[] {
  const { amount, frequency, growth } = flow;
  const start = toTicks(flow.start, ticksPerYear);
  if (!amount.numerator || start > term) return [];
  const withdraws = amount.numerator < 0n;
  const { paysAtStart } = terms;
  const phase = phaseOf(terms, flow, withdraws);
  const single = (date: bigint, size: Real): PaymentStream => {
    return {
      first: date + phase,
      step: ticksPerYear,
      count: 1n,
      withdraws,
      paymentsPerAmount: 1n,
      amountAt: () => size,
    };
  };
  if (frequency === "once")
    return [single(start, math.ratio(abs(amount.numerator), amount.denominator))];

  const pooled = terms.interestMethod === "pooled";
  const perYear = pooled ? terms.periodsPerYear : frequency;
  const step = ticksPerYear / perYear;
  const length = min(flow.end ? toTicks(flow.end, ticksPerYear) : term, term) - start;
  const count = paysAtStart && !pooled ? divideUp(length, step) : length / step;

  const each = fraction(amount.numerator * frequency, amount.denominator * perYear);
  const sizeAt = amountsByYear(math, { amount: each, growth });
  const paid = (size: Real): Real => roundPayment(math, terms, size);

  const amounts: Real[] = [];
  const streams: PaymentStream[] = [];
  if (count) {
    streams.push({
      first: (paysAtStart ? start : start + step) + phase,
      step,
      count,
      withdraws,
      paymentsPerAmount: growth.numerator ? perYear : count,
      amountAt: (anniversary) => (amounts[anniversary] ??= paid(sizeAt(anniversary))),
    });
  }
  const leftover = length % step;
  if (pooled && leftover) {
    const whole = sizeAt(growth.numerator ? Number(count / perYear) : 0);
    const periodStart = start + length - leftover;
    const isRepayment = terms.isLoan && flow === terms.contribution;
    const periodEnd = isRepayment ? min(periodStart + step, term) : start + length;
    const date = paysAtStart ? periodStart : periodEnd;
    streams.push(single(date, paid(whole.times(math.ratio(leftover, step)))));
  }
  return streams;
}

export const roundMoney = (math: Arithmetic, value: Real, decimals: number): Real =>
  math.ratio(value.round(decimals), powerOfTen(decimals));

/** Rounds a recurring payment if the plan rounds each period. */
export const roundPayment = (math: Arithmetic, terms: Terms, amount: Real): Real =>
  terms.roundsEachPeriod ? roundMoney(math, amount, terms.decimals) : amount;

/** `roundPayment` for an exact amount. */
export const roundAmount = ({ roundsEachPeriod, decimals }: Terms, amount: Fraction): Fraction =>
  roundsEachPeriod ? fraction(roundToUnits(amount, decimals), powerOfTen(decimals)) : amount;

/** Every payment of the plan, ordered by when each stream begins. */
export function streamsOf(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
  term: bigint,
): PaymentStream[] {
  return allFlows(terms)
    .flatMap((flow) => streamsOfFlow(math, terms, flow, ticksPerYear, term))
    .sort((a, b) => (a.first < b.first ? -1 : 1));
}

/** The payments after the moment `from`, up to and including the moment `to`, as annuities. */
export function annuitiesBetween(
  streams: readonly PaymentStream[],
  from: bigint,
  to: bigint,
): Annuity[] {
  const annuities: Annuity[] = [];
  for (const { first, step, count, withdraws, paymentsPerAmount, amountAt } of streams) {
    if (to < first) continue;
    const end = min((to - first) / step + 1n, count);
    for (let index = from < first ? 0n : (from - first) / step + 1n; index < end;) {
      const anniversary = index / paymentsPerAmount;
      const next = min((anniversary + 1n) * paymentsPerAmount, end);
      const amount = amountAt(Number(anniversary));
      if (!amount.isZero) {
        annuities.push({
          first: first + index * step,
          step,
          count: next - index,
          withdraws,
          amount,
        });
      }
      index = next;
    }
  }
  return annuities;
}
