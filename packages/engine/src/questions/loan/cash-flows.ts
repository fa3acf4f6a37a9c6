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
import { type Costs, financeCosts, isPaid } from "./costs.ts";
import type { Layout } from "./periods.ts";
import type { LoanTerms } from "./loan-terms.ts";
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
  aprDate: bigint;
  total: bigint;
}

export interface Lending {
  /** What the borrower gets at the start. */
  advanced: bigint;
  /** All that follows, in order, on the dates that they would have if periods were equal. */
  cashFlows: CashFlow[];
  /** The real date of the last of them. */
  lastDate: bigint;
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
        date,
        aprDate: equalPeriodDate(loan.terms, ticksPerYear, repaymentsAYear(loan.terms), date),
        total,
      });
    }
  }
  if (!dates.length) return nets;
  math.work.spend(periods.length * STATEMENT_COST);
  yield* repay(math, loan, layout, stopAtFlows);
  return nets;
}

/** The totals on each repayment's date. Any final balance counts as repaid at the end. */
function netRepaidAtRows(rowTotals: RunningTotals[]): NetRepaid[] {
  const last = rowTotals.length - 1;
  return rowTotals.map(({ period: { date, aprDate }, repaid, borrowed, balance }, index) => ({
    date,
    aprDate,
    total: repaid - borrowed + (index === last ? balance : 0n),
  }));
}

/** The lender's cash flows under the agreed schedule, for the APR. */
export function* lendingOf(
  loan: LoanTerms,
  layout: Layout,
  rowTotals: RunningTotals[],
  costs: Costs,
  work: WorkBudget,
): Pausable<Lending> {
  const { terms, upfrontFee } = loan;
  const ticksPerPeriod = layout.ticksPerYear / repaymentsAYear(terms);
  const rows = netRepaidAtRows(rowTotals);
  const between = terms.flows.length
    ? yield* withEnoughPrecision(terms, work, (math) => netRepaidAtFlows(math, loan, layout), {
        target: loan.goal?.target ?? ZERO,
      })
    : [];
  const inOrder = between.length
    ? rows.concat(between).sort((a, b) => (a.date < b.date ? -1 : 1))
    : rows;

  const cashFlows: CashFlow[] = [];
  let [before, lastDate, row] = [0n, 0n, 0];
  for (const net of inOrder) {
    let amount = net.total - before;
    before = net.total;
    if (net === rows[row]) {
      if (isPaid(rowTotals, row)) amount += financeCosts(costs, row);
      row++;
    }
    if (!amount) continue;
    const previous = cashFlows.at(-1);
    const nextDate = previous && previous.first + previous.count * ticksPerPeriod;
    if (previous?.amount === amount && net.aprDate === nextDate) previous.count++;
    else cashFlows.push({ first: net.aprDate, count: 1n, amount });
    lastDate = net.date;
  }
  const advanced =
    roundToUnits(terms.principal, terms.decimals) - roundToUnits(upfrontFee, terms.decimals);
  return { advanced, cashFlows, lastDate };
}
