import { roundToUnits, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic } from "../../arithmetic/real.ts";
import type { Work } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { toTicks } from "../../dates/times.ts";
import { withValue } from "../../input/terms.ts";
import { listFlowPayments } from "../../timeline/calendar/flow-payments.ts";
import { dateOf, evenDate } from "../../timeline/model/clock.ts";
import { streamsOf } from "../../timeline/model/payments.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { settle } from "../../timeline/precision.ts";
import { roundResult, STATEMENT_COST } from "../../timeline/statements.ts";
import { type Due, repaymentsAYear } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";
import { repay, type Tally } from "./repay.ts";

/** Equal sums that the lender gets (or lends, if negative), a period apart, in minor units. */
export interface Receipts {
  /** In ticks. */
  first: bigint;
  count: bigint;
  amount: bigint;
}

/** What has been repaid by a date, less what has been borrowed since the start. */
interface Net {
  date: bigint;
  total: bigint;
}

/** The dates of the agreed flows that fall between repayments, the latest first. */
function datesBetween(math: Arithmetic, { terms }: LoanTerms, dues: Due[], year: bigint): bigint[] {
  const flows = withValue(terms, "contribution", ZERO);
  const dates = new Set<bigint>();
  const payments = terms.dayCount
    ? listFlowPayments(math, terms, terms.dayCount, year)
    : streamsOf(math, flows, year, toTicks(terms.years, year));
  for (const { first, step, count } of payments) {
    math.work.spend(Number(count) * STATEMENT_COST);
    for (let index = 0n; index < count; index++) dates.add(dateOf(first) + index * step);
  }
  for (const { date } of dues) dates.delete(date);
  return [...dates].sort((a, b) => (a < b ? 1 : -1));
}

/** A row holds the flows since the row before, so the loan is walked again to stop at each. */
function* netsBetween(
  math: Arithmetic,
  loan: LoanTerms,
  dues: Due[],
  year: bigint,
): Pausable<Net[]> {
  const dates = datesBetween(math, loan, dues, year);
  const nets: Net[] = [];
  function* stopOnTheWay(walk: Walk, until: bigint): Pausable<void> {
    while ((dates.at(-1) ?? until) < until) {
      const date = dates.pop() as bigint;
      const { withdrawals, contributions } = (yield* walk.toRepayment(date)).account;
      const { decimals } = loan.terms;
      const total =
        roundResult(walk, withdrawals, decimals) - roundResult(walk, contributions, decimals);
      nets.push({ date: evenDate(loan.terms, year, repaymentsAYear(loan.terms), date), total });
    }
  }
  if (!dates.length) return nets;
  math.work.spend(dues.length * STATEMENT_COST);
  yield* repay(math, loan, dues, year, stopOnTheWay);
  return nets;
}

/** All the money that changes hands, in order. Whatever is left at the end counts as repaid then. */
export function* receiptsOf(
  loan: LoanTerms,
  dues: Due[],
  tallies: Tally[],
  year: bigint,
  work: Work,
): Pausable<Receipts[]> {
  const { terms, upfrontFee } = loan;
  const period = year / repaymentsAYear(terms);
  const last = tallies.at(-1);
  const nets = tallies.map((tally): Net => ({
    date: toTicks(tally.due.periods, period),
    total: tally.repaid - tally.borrowed + (tally === last ? tally.balance : 0n),
  }));
  const between = terms.flows.length
    ? yield* settle(terms, work, (math) => netsBetween(math, loan, dues, year), {
        target: loan.goal?.target ?? ZERO,
      })
    : [];
  const inOrder = between.length
    ? nets.concat(between).sort((a, b) => (a.date < b.date ? -1 : 1))
    : nets;
  if (inOrder[0]?.date) inOrder.unshift({ date: 0n, total: 0n });

  const receipts: Receipts[] = [];
  let before =
    roundToUnits(terms.principal, terms.decimals) - roundToUnits(upfrontFee, terms.decimals);
  for (const { date, total } of inOrder) {
    const amount = total - before;
    const run = receipts.at(-1);
    if (run?.amount === amount && date === run.first + run.count * period) run.count++;
    else if (amount) receipts.push({ first: date, count: 1n, amount });
    before = total;
  }
  return receipts;
}
