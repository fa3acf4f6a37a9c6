import { abs, divideUp, fraction, min, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import { allFlows, type FlowTerms, type Terms } from "../../input/terms.ts";
import { PHASE } from "./clock.ts";

/** Evenly spaced payments, at the moments `first`, `first + step`, ... */
export interface Series {
  first: bigint;
  step: bigint;
  count: bigint;
  withdraws: boolean;
}

/** A series of equal payments. `amount` is a size: `withdraws` gives the direction. */
export interface Run extends Series {
  amount: Real;
}

/** A series whose payment changes after every `level` payments. */
export interface Stream extends Series {
  level: bigint;
  amountAt: (anniversary: number) => Real;
}

export const lastOf = ({ first, step, count }: Series): bigint => first + (count - 1n) * step;

export const phaseOf = ({ begin }: Terms, { frequency }: FlowTerms, withdraws: boolean): bigint =>
  PHASE[`${begin && frequency !== "once" ? "begin" : "end"}${withdraws ? "Out" : "In"}`];

/** Gives the unrounded size of a flow's payment after so many anniversaries. */
export function sizesOf(
  math: Arithmetic,
  { amount, growth }: Pick<FlowTerms, "amount" | "growth">,
): (anniversary: number) => Real {
  const rise = math.ratio(100n * growth.bottom + growth.top, 100n * growth.bottom);
  let latest = math.ratio(abs(amount.top), amount.bottom);
  const sizes = [latest];
  return (anniversary) => {
    while (sizes.length <= anniversary) sizes.push((latest = latest.times(rise)));
    return sizes[anniversary] ?? latest;
  };
}

export function streamsOfFlow(
  math: Arithmetic,
  terms: Terms,
  flow: FlowTerms,
  year: bigint,
  term: bigint,
): Stream[] {
  const { amount, frequency, growth } = flow;
  const start = toTicks(flow.start, year);
  if (!amount.top || start > term) return [];
  const withdraws = amount.top < 0n;
  const { begin } = terms;
  const phase = phaseOf(terms, flow, withdraws);
  const single = (date: bigint, size: Real): Stream => {
    return {
      first: date + phase,
      step: year,
      count: 1n,
      withdraws,
      level: 1n,
      amountAt: () => size,
    };
  };
  if (frequency === "once") return [single(start, math.ratio(abs(amount.top), amount.bottom))];

  const pooled = terms.method === "pooled";
  const perYear = pooled ? terms.periods : frequency;
  const step = year / perYear;
  const length = min(flow.end ? toTicks(flow.end, year) : term, term) - start;
  const count = begin && !pooled ? divideUp(length, step) : length / step;

  const each = fraction(amount.top * frequency, amount.bottom * perYear);
  const sizeAt = sizesOf(math, { amount: each, growth });
  const paid = (size: Real): Real => asPaid(math, terms, size);

  const amounts: Real[] = [];
  const streams: Stream[] = [];
  if (count) {
    streams.push({
      first: (begin ? start : start + step) + phase,
      step,
      count,
      withdraws,
      level: growth.top ? perYear : count,
      amountAt: (anniversary) => (amounts[anniversary] ??= paid(sizeAt(anniversary))),
    });
  }
  const leftover = length % step;
  if (pooled && leftover) {
    const whole = sizeAt(growth.top ? Number(count / perYear) : 0);
    const opens = start + length - leftover;
    const isRepayment = terms.isLoan && flow === terms.contribution;
    const closes = isRepayment ? min(opens + step, term) : start + length;
    const date = begin ? opens : closes;
    streams.push(single(date, paid(whole.times(math.ratio(leftover, step)))));
  }
  return streams;
}

export const roundMoney = (math: Arithmetic, value: Real, decimals: number): Real =>
  math.ratio(value.round(decimals), powerOfTen(decimals));

/** A recurring payment is rounded where each period is. */
export const asPaid = (math: Arithmetic, terms: Terms, amount: Real): Real =>
  terms.roundsEachPeriod ? roundMoney(math, amount, terms.decimals) : amount;

/** Every payment of the plan, ordered by when each stream begins. */
export function streamsOf(math: Arithmetic, terms: Terms, year: bigint, term: bigint): Stream[] {
  return allFlows(terms)
    .flatMap((flow) => streamsOfFlow(math, terms, flow, year, term))
    .sort((a, b) => (a.first < b.first ? -1 : 1));
}

/** The payments after the moment `from`, up to and including the moment `to`. */
export function runsBetween(streams: readonly Stream[], from: bigint, to: bigint): Run[] {
  const runs: Run[] = [];
  for (const { first, step, count, withdraws, level, amountAt } of streams) {
    if (to < first) continue;
    const end = min((to - first) / step + 1n, count);
    for (let index = from < first ? 0n : (from - first) / step + 1n; index < end;) {
      const anniversary = index / level;
      const next = min((anniversary + 1n) * level, end);
      const amount = amountAt(Number(anniversary));
      if (!amount.isZero) {
        runs.push({ first: first + index * step, step, count: next - index, withdraws, amount });
      }
      index = next;
    }
  }
  return runs;
}
