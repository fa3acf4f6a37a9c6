// Converts a timeline to steps in plain doubles, so that the rest of the simulation needs no dates.
import type { Doubles } from "../../arithmetic/doubles.ts";
import { type Fraction, min } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { dateOf } from "../../timeline/model/clock.ts";
import {
  annuitiesBetween,
  type Annuity,
  type PaymentSeries,
} from "../../timeline/model/payments.ts";
import type { Rate } from "../../timeline/model/rates.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import { COST, type Metered, WORK_PER_SLICE } from "./cost.ts";

/** An interval at one rate, and the payment at its end. */
export interface Step {
  years: number;
  /** The interest per unit of earning balance over the interval, at the plan's own rate. */
  gain: number;
  /**
   * Whether accrued interest is credited at the end. False only between prorated compounding dates.
   */
  credits: boolean;
  /** Negative for a withdrawal. */
  amount: number;
  /** The part of the balance that is taken, in place of an amount. */
  share: number;
}

type Payment = { moment: bigint } & Pick<Step, "amount" | "share">;

/** Far above any result, and far enough below the largest double that nothing overflows. */
export const HUGE = 1e150;

/**
 * A withdrawal that leaves exactly zero counts as running out. This factor keeps that true despite
 * rounding errors.
 */
const WITHDRAWAL_MARGIN = 1 + 1e-12;

/** Divides as bigints, since either part may be too large for a double. */
export const toNumber = ({ numerator, denominator }: Fraction): number =>
  Number((numerator << 99n) / denominator) / 2 ** 99;

export const valueOf = (real: Real): number => (real as Doubles["zero"]).value;

export const signedAmount = (size: Real, withdraws: boolean): number =>
  Math.min(valueOf(size), HUGE) * (withdraws ? -WITHDRAWAL_MARGIN : 1);

const countPayments = (all: PaymentSeries[]): number =>
  all.reduce((sum, { count }) => sum + Number(count), 0);

/** An estimate of the steps in the whole term, excluding the one that ends each year. */
export function countSteps({ streams, shares, rates, terms }: Timeline): number {
  const credits =
    terms.interestMethod === "prorated" ? Number(terms.periodsPerYear) * toNumber(terms.years) : 0;
  return countPayments([...streams, ...shares]) + rates.length + credits;
}

/** Whether any step could be one that `needsStepping` looks for. */
export function mayNeedStepping({ shares, ticksPerPeriod, terms }: Timeline): boolean {
  const takesMidPeriod = ({ first, step }: PaymentSeries): boolean =>
    terms.dayCount
      ? terms.periodsPerYear < 360n
      : (dateOf(first) % ticksPerPeriod) + (step % ticksPerPeriod) > 0n;
  return (
    shares.some(({ kept }) => kept.isZero) ||
    (terms.interestMethod === "prorated" && shares.some(takesMidPeriod))
  );
}

/** Expands series of fixed amounts and of shares into single payments, in order. */
function paymentsOf(amounts: Annuity[], shares: Annuity[]): Payment[] {
  const payments: Payment[] = [];
  function add({ first, step, count }: Annuity, amount: number, share: number): void {
    for (let index = 0n; index < count; index++)
      payments.push({ moment: first + index * step, amount, share });
  }
  for (const annuity of amounts) add(annuity, signedAmount(annuity.amount, annuity.withdraws), 0);
  for (const annuity of shares) add(annuity, 0, valueOf(annuity.amount));
  return payments.sort((a, b) => (a.moment < b.moment ? -1 : 1));
}

/** The steps after the moment `from`, up to and including the moment `to`. */
export function* stepsBetween(timeline: Timeline, from: bigint, to: bigint): Metered<Step[]> {
  const { streams, shares, rates, ticksPerYear, ticksPerPeriod, terms } = timeline;
  const annuities = annuitiesBetween(streams, from, to);
  const shareSeries = annuitiesBetween(
    shares.map((share) => ({
      ...share,
      paymentsPerAmount: share.count,
      amountAt: () => share.taken,
    })),
    from,
    to,
  );
  const series = streams.length + shares.length;
  yield COST.date * series;
  // The recursion ends, since one moment has at most one payment of each series.
  if (countPayments([...annuities, ...shareSeries]) > series + WORK_PER_SLICE / COST.date) {
    const middle = (from + to) / 2n;
    const earlier = yield* stepsBetween(timeline, from, middle);
    return earlier.concat(yield* stepsBetween(timeline, middle, to));
  }

  const payments = [...paymentsOf(annuities, shareSeries), { moment: to, amount: 0, share: 0 }];
  const prorated = terms.interestMethod === "prorated";
  const steps: Step[] = [];
  let now = dateOf(from);
  let rateIndex = rates.findIndex(({ until }) => until > now);
  for (const { moment, amount, share } of payments) {
    const date = dateOf(moment);
    do {
      const rate = rates[rateIndex] as Rate;
      const stop = min(
        min(date, rate.until),
        prorated ? now - (now % ticksPerPeriod) + ticksPerPeriod : date,
      );
      const years = toNumber({ numerator: stop - now, denominator: ticksPerYear });
      const periods = years * Number(terms.periodsPerYear);
      steps.push({
        years,
        gain: prorated
          ? valueOf(rate.net) * periods
          : valueOf(rate.growth(ticksPerPeriod).factor) ** periods - 1,
        credits: !prorated || !(stop % ticksPerPeriod),
        amount: stop === date ? amount : 0,
        share: stop === date ? share : 0,
      });
      if (stop === rate.until) rateIndex++;
      now = stop;
    } while (now < date);
  }
  yield COST.date * steps.length;
  return steps;
}
