import { fraction, min, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import { withValue } from "../../input/terms.ts";
import { listFlowPayments } from "../../timeline/calendar/flow-payments.ts";
import { type Account, withdraw } from "../../timeline/model/account.ts";
import { dateOf } from "../../timeline/model/clock.ts";
import { roundMoney, type Series } from "../../timeline/model/payments.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { roundResult, type Statement, statementOf } from "../../timeline/statements.ts";
import { overpaymentDue, repaymentDue } from "./amounts-due.ts";
import { type Due, repaymentsIn } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";
import { rateAt, recaster } from "./recast.ts";

/** The running totals after one repayment, each rounded once, in minor units. */
export interface Tally {
  due: Due;
  balance: bigint;
  borrowed: bigint;
  repaid: bigint;
  /** The part of `repaid` that was extra. */
  overpaid: bigint;
}

export interface Course {
  tallies: Tally[];
  closing: Statement;
  /** Whether a regular repayment ever fell due, beyond interest alone. */
  repays: boolean;
}

/** Rounds the interest since `before`, in the account too, and gives it. */
function roundInterest(
  { math, terms, period }: Timeline,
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
    terms.method === "prorated" && !terms.dayCount ? !(date % period) : terms.method !== "simple";
  if (isCredited) account.earning = account.balance;
  return interest;
}

/** The date of the streams' last payment up to the last repayment, or 0. */
function lastDateOf(streams: Series[], dues: Due[]): bigint {
  const end = (dues.at(-1) as Due).date;
  return streams
    .filter(({ first }) => dateOf(first) <= end)
    .map(
      ({ first, step, count }) =>
        dateOf(first) + step * min(count - 1n, (end - dateOf(first)) / step),
    )
    .reduce((latest, date) => (date > latest ? date : latest), 0n);
}

/** The row that settles a loan with a goal: the last, or the last in which anything is due. */
function settlingRow(
  { goal }: LoanTerms,
  dues: Due[],
  interestOnly: number,
  streams: Series[],
): number {
  const last = dues.length - 1;
  if (!goal) return interestOnly < dues.length ? -1 : last;
  const stopped = dues.findIndex(({ share }) => !share.top);
  if (stopped <= 0 || goal.target.top) return last;
  const lastFlow = lastDateOf(streams, dues);
  return Math.max(
    stopped - 1,
    dues.findIndex(({ date }) => date >= lastFlow),
  );
}

/** Walks a loan from one repayment to the next. The timeline has the rates and the agreed flows. */
export function* repay(
  math: Arithmetic,
  loan: LoanTerms,
  dues: Due[],
  year: bigint,
  onTheWay?: (walk: Walk, until: bigint) => Pausable<void>,
): Pausable<Course> {
  const { terms, goal, equalPrincipal } = loan;
  const { decimals } = terms;
  const walk = startWalk(math, withValue(terms, "contribution", ZERO), year, dues.length);
  const { account, timeline } = walk;
  const [usualOn, extraOn] = [repaymentDue(math, terms), overpaymentDue(math, loan, year)];
  const recast = recaster(math, loan, year);
  const target = math.ratio(goal?.target.top ?? 0n, goal?.target.bottom);
  const interestOnly = Number(repaymentsIn(loan.interestOnlyYears, terms));
  const flows = terms.dayCount
    ? listFlowPayments(math, timeline.terms, terms.dayCount, year)
    : timeline.streams;
  const settles = settlingRow(loan, dues, interestOnly, flows);
  const draws = flows.filter(({ withdraws }) => !withdraws);
  const lastBorrowing = lastDateOf(draws, dues);
  const isWorkedOut = goal?.unknown === "contribution";
  const keepsTerm = loan.recastsOverpayment && isWorkedOut;
  const followsRate = loan.recastsRate && !equalPrincipal;
  const round = (value: Real): bigint => roundResult(walk, value, decimals);
  const pay = (amount: Real, date: bigint): Real => {
    if (amount.isZero) return amount;
    const paid = amount.min(account.balance);
    if (!paid.isZero) withdraw(timeline, account, amount, date);
    return paid;
  };

  let rate = rateAt(terms, ZERO);
  let regular = math.ratio(-terms.contribution.amount.top, terms.contribution.amount.bottom);
  let overpaid = math.zero;
  let repays = false;
  let previous = { repaid: 0n, overpaid: 0n };
  const tallies: Tally[] = [];
  for (const due of dues) {
    const index = tallies.length;
    const { date } = due;
    const before = { ...account };
    if (onTheWay) yield* onTheWay(walk, date);
    yield* walk.toRepayment(date);
    let payment = index < interestOnly ? math.zero : usualOn(regular, due);
    repays ||= !payment.isZero;
    const paysInterest = index < interestOnly || equalPrincipal;
    if (paysInterest || terms.roundsEachPeriod) {
      const interest = roundInterest(timeline, before, account, date);
      if (paysInterest) payment = payment.plus(interest).max(math.zero);
    }
    // Overpayments that shorten the loan leave the last repayment whole, and so shrink a balloon.
    if (index === settles)
      payment = account.balance
        .minus(target)
        .max(overpaid.isZero || keepsTerm ? math.zero : payment);
    pay(payment, date);
    const extra = index === settles && keepsTerm ? math.zero : pay(yield* extraOn(due), date);
    overpaid = overpaid.plus(extra);

    const balance = round(account.balance);
    const [borrowed, repaid] = [round(account.contributions), round(account.withdrawals)];
    // Rounded apart, a fraction of a minor unit could make the extra more than the whole.
    const most = previous.overpaid + repaid - previous.repaid;
    const tally = { due, balance, borrowed, repaid, overpaid: min(round(overpaid), most) };
    tallies.push(tally);
    previous = tally;
    if (!balance && date >= lastBorrowing) break;

    const oldRate = rate;
    if (followsRate) rate = rateAt(terms, fraction(date, year));
    const isStale = index + 1 === interestOnly || rate !== oldRate || (keepsTerm && !extra.isZero);
    if (isWorkedOut && isStale && index + 1 >= interestOnly)
      regular = yield* recast(account, rate, date);
  }
  const { due, balance } = tallies.at(-1) as Tally;
  const depletedAt = balance || !account.withdrawals.sign() ? undefined : due.date;
  return { tallies, repays, closing: { ...statementOf(walk, due.date), depletedAt } };
}
