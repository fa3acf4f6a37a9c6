import { type Fraction, fraction, min, negate, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import type { Pausable } from "../../common/pausable.ts";
import { withValue } from "../../input/terms.ts";
import { listFlowPayments } from "../../timeline/calendar/flow-payments.ts";
import { type Account, withdraw } from "../../timeline/model/account.ts";
import { dateOf } from "../../timeline/model/clock.ts";
import { type PaymentSeries, roundMoney } from "../../timeline/model/payments.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import {
  openingStatement,
  roundResult,
  type Statement,
  statementOf,
} from "../../timeline/statements.ts";
import { INTEREST_ONLY, METHODS, regularDue } from "./methods.ts";
import type { Layout, Period } from "./periods.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { openingRate, rateAt, recaster } from "./recast.ts";

/** The running totals after one repayment, each rounded once, in minor units. */
export interface RunningTotals {
  period: Period;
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

/**
 * Rounds the interest accrued since `before`, or takes the `fixed` one in its place. Adjusts the
 * account to match, and returns it.
 */
function roundInterest(
  { math, terms, ticksPerPeriod }: Timeline,
  before: Pick<Account, "balance" | "contributions" | "withdrawals">,
  account: Account,
  date: bigint,
  fixed: Real | undefined,
): Real {
  let base = before.balance;
  if (account.contributions !== before.contributions)
    base = base.plus(account.contributions.minus(before.contributions));
  if (account.withdrawals !== before.withdrawals)
    base = base.minus(account.withdrawals.minus(before.withdrawals));
  const interest = fixed ?? roundMoney(math, account.balance.minus(base), terms.decimals);
  account.balance = base.plus(interest).max(math.zero);
  const isCredited =
    terms.interestMethod === "prorated" && !terms.dayCount
      ? !(date % ticksPerPeriod)
      : terms.interestMethod !== "simple";
  if (isCredited) account.earning = account.balance;
  return interest;
}

/** The date of the streams' last payment up to the last repayment, or 0. */
function lastDateOf(streams: PaymentSeries[], periods: Period[]): bigint {
  const end = (periods.at(-1) as Period).date;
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
function payoffRowIndex({ goal }: LoanTerms, periods: Period[], streams: PaymentSeries[]): number {
  const last = periods.length - 1;
  if (!goal) return periods[last]?.isInterestOnly ? last : -1;
  const stopped = periods.findIndex(({ repayments }) => !repayments.numerator);
  if (stopped <= 0 || goal.target.numerator) return last;
  const lastFlow = lastDateOf(streams, periods);
  return Math.max(
    stopped - 1,
    periods.findIndex(({ date }) => date >= lastFlow),
  );
}

/** Prices a loan's periods in turn. The timeline supplies the interest and the `flows`. */
export function* repay(
  math: Arithmetic,
  loan: LoanTerms,
  layout: Layout,
  beforeRepayment?: (walk: Walk, until: bigint) => Pausable<void>,
): Pausable<RepaymentHistory> {
  const { terms, goal } = loan;
  const { periods, ticksPerYear } = layout;
  const walk = startWalk(
    math,
    withValue(terms, "contribution", ZERO),
    ticksPerYear,
    periods.length,
  );
  const { account, timeline } = walk;
  const real = memoize(({ numerator, denominator }: Fraction) =>
    math.ratio(numerator, denominator),
  );
  const [ownMethod, regularIn] = [METHODS[loan.method](math, loan), regularDue(math, loan)];
  const recast = recaster(math, loan, layout);
  const flows = terms.dayCount
    ? listFlowPayments(math, timeline.terms, terms.dayCount, ticksPerYear)
    : timeline.streams;
  const payoffRow = payoffRowIndex(loan, periods, flows);
  const drawdowns = flows.filter(({ withdraws }) => !withdraws);
  const lastBorrowing = lastDateOf(drawdowns, periods);
  const solvesRepayment = goal?.unknown === "contribution";
  const keepsTerm = loan.recastsOverpayment && solvesRepayment;
  const followsRate = loan.recastsRate && loan.method === "level";
  const round = (value: Real): bigint => roundResult(walk, value, terms.decimals);
  const pay = (amount: Real, date: bigint): Real => {
    if (amount.isZero) return amount;
    const paid = amount.min(account.balance);
    if (!paid.isZero) withdraw(timeline, account, amount, date);
    return paid;
  };

  let rate = openingRate(terms);
  let regular = real(negate(terms.contribution.amount));
  let overpaid = math.zero;
  let repays = false;
  let previous = { balance: openingStatement(terms).balance, repaid: 0n, overpaid: 0n };
  const rowTotals: RunningTotals[] = [];
  for (const period of periods) {
    const index = rowTotals.length;
    const { date, isInterestOnly } = period;
    const before = { ...account };
    // The walk opens with the interest of an odd first period already added.
    if (!index) before.balance = real(terms.principal);
    if (beforeRepayment) yield* beforeRepayment(walk, date);
    yield* walk.advanceToRepayment(date);

    const method = isInterestOnly ? INTEREST_ONLY : ownMethod;
    const interest =
      method.roundsInterest || terms.roundsEachPeriod
        ? roundInterest(timeline, before, account, date, method.interestOf?.(index))
        : math.zero;
    const due = isInterestOnly ? math.zero : regularIn(regular, period);
    repays ||= !due.isZero;
    let payment = method
      .payment({ regular: due, opening: previous.balance, interest })
      .max(math.zero);
    // After overpayments that shorten the loan, the last repayment is still paid in full, which
    // reduces any balloon.
    if (index === payoffRow)
      payment = account.balance
        .minus(real(goal?.target ?? ZERO))
        .max(overpaid.isZero || keepsTerm ? math.zero : payment);
    pay(payment, date);
    const extra =
      index === payoffRow && keepsTerm ? math.zero : pay(real(period.overpayment), date);
    overpaid = overpaid.plus(extra);

    const balance = round(account.balance);
    const [borrowed, repaid] = [round(account.contributions), round(account.withdrawals)];
    // The totals are rounded separately, so cap the overpayment at this row's total repaid.
    const maxOverpaid = previous.overpaid + repaid - previous.repaid;
    const totals = {
      period,
      balance,
      borrowed,
      repaid,
      overpaid: min(round(overpaid), maxOverpaid),
    };
    rowTotals.push(totals);
    previous = totals;
    const next = periods[index + 1];
    if (!next || (!balance && date >= lastBorrowing)) break;

    const oldRate = rate;
    if (followsRate) rate = rateAt(terms, fraction(date, ticksPerYear));
    const needsRecast = isInterestOnly || rate !== oldRate || (keepsTerm && !extra.isZero);
    if (solvesRepayment && needsRecast && !next.isInterestOnly)
      regular = yield* recast(account, rate, index);
  }
  const { period, balance } = rowTotals.at(-1) as RunningTotals;
  const depletedAt = balance || !account.withdrawals.sign() ? undefined : period.time;
  return { rowTotals, repays, closing: { ...statementOf(walk, period.time), depletedAt } };
}
