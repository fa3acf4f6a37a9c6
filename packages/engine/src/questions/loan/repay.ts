import { fraction, min, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import { withValue } from "../../input/terms.ts";
import { listFlowPayments } from "../../timeline/calendar/flow-payments.ts";
import { type Account, withdraw } from "../../timeline/model/account.ts";
import { dateOf } from "../../timeline/model/clock.ts";
import { type PaymentSeries, roundMoney } from "../../timeline/model/payments.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { roundResult, type Statement, statementOf } from "../../timeline/statements.ts";
import { overpaymentDue, repaymentDue } from "./amounts-due.ts";
import { type DueDate, repaymentsIn } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";
import { rateAt, recaster } from "./recast.ts";

/** The running totals after one repayment, each rounded once, in minor units. */
export interface RunningTotals {
  due: DueDate;
  balance: bigint;
  borrowed: bigint;
  repaid: bigint;
  /** The part of `repaid` that was overpayment. */
  overpaid: bigint;
}

export interface RepaymentHistory {
  rowTotals: RunningTotals[];
  closing: Statement;
  /** Whether any regular repayment was due, other than interest-only ones. */
  repays: boolean;
}

/** Rounds the interest accrued since `before`, adjusts the account to match, and returns it. */
function roundInterest(
  { math, terms, ticksPerPeriod }: Timeline,
  before: Account,
  account: Account,
  date: bigint,
): Real {
  let base = before.balance;
  if (account.contributions !== before.contributions)
    base = base.plus(account.contributions.minus(before.contributions));
  if (account.withdrawals !== before.withdrawals)
    base = base.minus(account.withdrawals.minus(before.withdrawals));
  const interest = roundMoney(math, account.balance.minus(base), terms.decimals);
  account.balance = base.plus(interest).max(math.zero);
  const isCredited =
    terms.interestMethod === "prorated" && !terms.dayCount
      ? !(date % ticksPerPeriod)
      : terms.interestMethod !== "simple";
  if (isCredited) account.earning = account.balance;
  return interest;
}

/** The date of the streams' last payment up to the last repayment, or 0. */
function lastDateOf(streams: PaymentSeries[], dueDates: DueDate[]): bigint {
  const end = (dueDates.at(-1) as DueDate).date;
  return streams
    .filter(({ first }) => dateOf(first) <= end)
    .map(
      ({ first, step, count }) =>
        dateOf(first) + step * min(count - 1n, (end - dateOf(first)) / step),
    )
    .reduce((latest, date) => (date > latest ? date : latest), 0n);
}

/**
 * The index of the row whose repayment is adjusted to leave exactly the target: the last row, or
 * the last in which anything is due. -1 if no repayment is adjusted.
 */
function payoffRowIndex(
  { goal }: LoanTerms,
  dueDates: DueDate[],
  interestOnly: number,
  streams: PaymentSeries[],
): number {
  const last = dueDates.length - 1;
  if (!goal) return interestOnly < dueDates.length ? -1 : last;
  const stopped = dueDates.findIndex(({ repayments }) => !repayments.numerator);
  if (stopped <= 0 || goal.target.numerator) return last;
  const lastFlow = lastDateOf(streams, dueDates);
  return Math.max(
    stopped - 1,
    dueDates.findIndex(({ date }) => date >= lastFlow),
  );
}

/** Walks a loan from one repayment to the next. The timeline supplies the rates and the `flows`. */
export function* repay(
  math: Arithmetic,
  loan: LoanTerms,
  dueDates: DueDate[],
  ticksPerYear: bigint,
  beforeRepayment?: (walk: Walk, until: bigint) => Pausable<void>,
): Pausable<RepaymentHistory> {
  const { terms, goal, equalPrincipal } = loan;
  const { decimals } = terms;
  const walk = startWalk(
    math,
    withValue(terms, "contribution", ZERO),
    ticksPerYear,
    dueDates.length,
  );
  const { account, timeline } = walk;
  const [repaymentOn, overpaymentOn] = [
    repaymentDue(math, terms),
    overpaymentDue(math, loan, ticksPerYear),
  ];
  const recast = recaster(math, loan, ticksPerYear);
  const target = math.ratio(goal?.target.numerator ?? 0n, goal?.target.denominator);
  const interestOnly = Number(repaymentsIn(loan.interestOnlyYears, terms));
  const flows = terms.dayCount
    ? listFlowPayments(math, timeline.terms, terms.dayCount, ticksPerYear)
    : timeline.streams;
  const payoffRow = payoffRowIndex(loan, dueDates, interestOnly, flows);
  const drawdowns = flows.filter(({ withdraws }) => !withdraws);
  const lastBorrowing = lastDateOf(drawdowns, dueDates);
  const solvesRepayment = goal?.unknown === "contribution";
  const keepsTerm = loan.recastsOverpayment && solvesRepayment;
  const followsRate = loan.recastsRate && !equalPrincipal;
  const round = (value: Real): bigint => roundResult(walk, value, decimals);
  const pay = (amount: Real, date: bigint): Real => {
    if (amount.isZero) return amount;
    const paid = amount.min(account.balance);
    if (!paid.isZero) withdraw(timeline, account, amount, date);
    return paid;
  };

  let rate = rateAt(terms, ZERO);
  let regular = math.ratio(
    -terms.contribution.amount.numerator,
    terms.contribution.amount.denominator,
  );
  let overpaid = math.zero;
  let repays = false;
  let previous = { repaid: 0n, overpaid: 0n };
  const rowTotals: RunningTotals[] = [];
  for (const due of dueDates) {
    const index = rowTotals.length;
    const { date } = due;
    const before = { ...account };
    if (beforeRepayment) yield* beforeRepayment(walk, date);
    yield* walk.advanceToRepayment(date);
    let payment = index < interestOnly ? math.zero : repaymentOn(regular, due);
    repays ||= !payment.isZero;
    const paysInterest = index < interestOnly || equalPrincipal;
    if (paysInterest || terms.roundsEachPeriod) {
      const interest = roundInterest(timeline, before, account, date);
      if (paysInterest) payment = payment.plus(interest).max(math.zero);
    }
    // After overpayments that shorten the loan, the last repayment is still paid in full, which
    // reduces any balloon.
    if (index === payoffRow)
      payment = account.balance
        .minus(target)
        .max(overpaid.isZero || keepsTerm ? math.zero : payment);
    pay(payment, date);
    const extra =
      index === payoffRow && keepsTerm ? math.zero : pay(yield* overpaymentOn(due), date);
    overpaid = overpaid.plus(extra);

    const balance = round(account.balance);
    const [borrowed, repaid] = [round(account.contributions), round(account.withdrawals)];
    // The totals are rounded separately, so cap the overpayment at this row's total repaid.
    const maxOverpaid = previous.overpaid + repaid - previous.repaid;
    const totals = { due, balance, borrowed, repaid, overpaid: min(round(overpaid), maxOverpaid) };
    rowTotals.push(totals);
    previous = totals;
    if (!balance && date >= lastBorrowing) break;

    const oldRate = rate;
    if (followsRate) rate = rateAt(terms, fraction(date, ticksPerYear));
    const needsRecast =
      index + 1 === interestOnly || rate !== oldRate || (keepsTerm && !extra.isZero);
    if (solvesRepayment && needsRecast && index + 1 >= interestOnly)
      regular = yield* recast(account, rate, date);
  }
  const { due, balance } = rowTotals.at(-1) as RunningTotals;
  const depletedAt = balance || !account.withdrawals.sign() ? undefined : due.date;
  return { rowTotals, repays, closing: { ...statementOf(walk, due.date), depletedAt } };
}
