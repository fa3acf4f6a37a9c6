import { roundToUnits, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic } from "../../arithmetic/real.ts";
import type { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { toTicks } from "../../dates/times.ts";
import { withValue } from "../../input/terms.ts";
import { listFlowPayments } from "../../timeline/calendar/flow-payments.ts";
import { dateOf, equalPeriodDate } from "../../timeline/model/clock.ts";
import { streamsOf } from "../../timeline/model/payments.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { roundResult, STATEMENT_COST } from "../../timeline/statements.ts";
import type { Layout } from "./periods.ts";
import type { LoanTerms } from "./read-loan.ts";
import { repay, type RunningTotals } from "./repay.ts";
import { repaymentsAYear } from "./term.ts";

/**
 * Equal amounts that the lender receives (or lends, if negative), a period apart, in minor units.
 */
export interface CashFlow {
  /** In ticks. */
  first: bigint;
  count: bigint;
  amount: bigint;
}

/** The total repaid by a date, minus the total borrowed after the start. */
interface NetRepaid {
  date: bigint;
  total: bigint;
}

/** The dates of the loan's `flows` that fall between repayments, latest first. */
function flowDatesBetweenRepayments(
  math: Arithmetic,
  { terms }: LoanTerms,
  { periods, ticksPerYear }: Layout,
): bigint[] {
  const flows = withValue(terms, "contribution", ZERO);
  const dates = new Set<bigint>();
  const payments = terms.dayCount
    ? listFlowPayments(math, terms, terms.dayCount, ticksPerYear)
    : streamsOf(math, flows, ticksPerYear, toTicks(terms.years, ticksPerYear));
  for (const { first, step, count } of payments) {
    math.work.spend(Number(count) * STATEMENT_COST);
    for (let index = 0n; index < count; index++) dates.add(dateOf(first) + index * step);
  }
  for (const { date } of periods) dates.delete(date);
  return [...dates].sort((a, b) => (a < b ? 1 : -1));
}

/** A row merges the flows since the previous row, so walk the loan again and stop at each flow. */
function* netRepaidAtFlows(
  math: Arithmetic,
  loan: LoanTerms,
  layout: Layout,
): Pausable<NetRepaid[]> {
  const { periods, ticksPerYear } = layout;
  const dates = flowDatesBetweenRepayments(math, loan, layout);
  const nets: NetRepaid[] = [];
  function* stopAtFlows(walk: Walk, until: bigint): Pausable<void> {
    while ((dates.at(-1) ?? until) < until) {
      const date = dates.pop() as bigint;
      const { withdrawals, contributions } = (yield* walk.advanceToRepayment(date)).account;
      const { decimals } = loan.terms;
      const total =
        roundResult(walk, withdrawals, decimals) - roundResult(walk, contributions, decimals);
      nets.push({
        date: equalPeriodDate(loan.terms, ticksPerYear, repaymentsAYear(loan.terms), date),
        total,
      });
    }
  }
  if (!dates.length) return nets;
  math.work.spend(periods.length * STATEMENT_COST);
  yield* repay(math, loan, layout, stopAtFlows);
  return nets;
}

/**
 * The lender's cash flows in date order, for the APR. Any final balance counts as repaid at the
 * end.
 */
export function* cashFlowsOf(
  loan: LoanTerms,
  layout: Layout,
  rowTotals: RunningTotals[],
  work: WorkBudget,
): Pausable<CashFlow[]> {
  const { terms, upfrontFee } = loan;
  const ticksPerPeriod = layout.ticksPerYear / repaymentsAYear(terms);
  const last = rowTotals.at(-1);
  const nets = rowTotals.map((totals): NetRepaid => ({
    date: totals.period.aprDate,
    total: totals.repaid - totals.borrowed + (totals === last ? totals.balance : 0n),
  }));
  const between = terms.flows.length
    ? yield* withEnoughPrecision(terms, work, (math) => netRepaidAtFlows(math, loan, layout), {
        target: loan.goal?.target ?? ZERO,
      })
    : [];
  const inOrder = between.length
    ? nets.concat(between).sort((a, b) => (a.date < b.date ? -1 : 1))
    : nets;
  if (inOrder[0]?.date) inOrder.unshift({ date: 0n, total: 0n });

  const cashFlows: CashFlow[] = [];
  let before =
    roundToUnits(terms.principal, terms.decimals) - roundToUnits(upfrontFee, terms.decimals);
  for (const { date, total } of inOrder) {
    const amount = total - before;
    const previous = cashFlows.at(-1);
    if (previous?.amount === amount && date === previous.first + previous.count * ticksPerPeriod)
      previous.count++;
    else if (amount) cashFlows.push({ first: date, count: 1n, amount });
    before = total;
  }
  return cashFlows;
}
