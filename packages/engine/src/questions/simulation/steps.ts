// From a plan's timeline to dated steps in plain doubles. The rest of the simulation knows no dates.
import type { Doubles } from "../../arithmetic/doubles.ts";
import { type Fraction, min } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import { dateOf } from "../../timeline/model/clock.ts";
import { type Run, runsBetween, type Series } from "../../timeline/model/payments.ts";
import type { Rate } from "../../timeline/model/rates.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import { COST, SLICE, type Sliced } from "./cost.ts";

/** A stretch of time at one rate, and the payment at its end. */
export interface Step {
  years: number;
  /** What each earning unit gains over the stretch, as the plan says. */
  gain: number;
  /** Whether all interest so far earns from here on. Only prorated interest has to wait. */
  credits: boolean;
  /** Negative for a withdrawal. */
  amount: number;
  /** The part of the balance that is taken, in place of an amount. */
  share: number;
}

type Payment = { moment: bigint } & Pick<Step, "amount" | "share">;

/** Far above any result, and far enough below the largest double that nothing overflows. */
export const HUGE = 1e150;

/** A withdrawal that leaves exactly nothing runs out. This much more outweighs rounding errors. */
const OVERDRAW = 1 + 1e-12;

/** By way of whole numbers, since either part may be too long for a double. */
export const toNumber = ({ top, bottom }: Fraction): number =>
  Number((top << 99n) / bottom) / 2 ** 99;

export const valueOf = (real: Real): number => (real as Doubles["zero"]).value;

export const signedAmount = (size: Real, withdraws: boolean): number =>
  Math.min(valueOf(size), HUGE) * (withdraws ? -OVERDRAW : 1);

const countPayments = (all: Series[]): number =>
  all.reduce((sum, { count }) => sum + Number(count), 0);

/** About as many as the steps of the whole term, but for the one that ends each year. */
export function countSteps({ streams, shares, rates, terms }: Timeline): number {
  const credits = terms.method === "prorated" ? Number(terms.periods) * toNumber(terms.years) : 0;
  return countPayments([...streams, ...shares]) + rates.length + credits;
}

/** Whether any step could be one that `needsStepping` looks for. */
export function mayNeedStepping({ streams, shares, period, terms }: Timeline): boolean {
  const takesMidPeriod = ({ withdraws, first, step }: Series): boolean =>
    withdraws &&
    (terms.dayCount ? terms.periods < 360n : (dateOf(first) % period) + (step % period) > 0n);
  return (
    shares.some(({ kept }) => kept.isZero) ||
    (terms.method === "prorated" && [...streams, ...shares].some(takesMidPeriod))
  );
}

/** The payments of some runs, of amounts and of shares, in order. */
function paymentsOf(amounts: Run[], shares: Run[]): Payment[] {
  const payments: Payment[] = [];
  function add({ first, step, count }: Run, amount: number, share: number): void {
    for (let index = 0n; index < count; index++)
      payments.push({ moment: first + index * step, amount, share });
  }
  for (const run of amounts) add(run, signedAmount(run.amount, run.withdraws), 0);
  for (const run of shares) add(run, 0, valueOf(run.amount));
  return payments.sort((a, b) => (a.moment < b.moment ? -1 : 1));
}

/** The steps after the moment `from`, up to and including the moment `to`. */
export function* stepsBetween(timeline: Timeline, from: bigint, to: bigint): Sliced<Step[]> {
  const { streams, shares, rates, year, period, terms } = timeline;
  const runs = runsBetween(streams, from, to);
  const shareRuns = runsBetween(
    shares.map((share) => ({ ...share, level: share.count, amountAt: () => share.taken })),
    from,
    to,
  );
  const series = streams.length + shares.length;
  yield COST.date * series;
  // Halving ends, since one moment has at most one payment of each series.
  if (countPayments([...runs, ...shareRuns]) > series + SLICE / COST.date) {
    const middle = (from + to) / 2n;
    const earlier = yield* stepsBetween(timeline, from, middle);
    return earlier.concat(yield* stepsBetween(timeline, middle, to));
  }

  const payments = [...paymentsOf(runs, shareRuns), { moment: to, amount: 0, share: 0 }];
  const prorated = terms.method === "prorated";
  const steps: Step[] = [];
  let now = dateOf(from);
  let rateIndex = rates.findIndex(({ until }) => until > now);
  for (const { moment, amount, share } of payments) {
    const date = dateOf(moment);
    do {
      const rate = rates[rateIndex] as Rate;
      const stop = min(min(date, rate.until), prorated ? now - (now % period) + period : date);
      const years = toNumber({ top: stop - now, bottom: year });
      const periods = years * Number(terms.periods);
      steps.push({
        years,
        gain: prorated
          ? valueOf(rate.net) * periods
          : valueOf(rate.growth(period).factor) ** periods - 1,
        credits: !prorated || !(stop % period),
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
