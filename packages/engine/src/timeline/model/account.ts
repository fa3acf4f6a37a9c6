import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { dateOf } from "./clock.ts";
import type { Rate } from "./rates.ts";
import type { Timeline } from "./timeline.ts";

/** The state of the money at one moment, with running totals. */
export interface Account {
  balance: Real;
  /**
   * The part of the balance that earns interest. It excludes interest accrued but not yet credited.
   */
  earning: Real;
  contributions: Real;
  withdrawals: Real;
  /** The part of the fixed withdrawals that was not there to be taken. */
  unpaid: Real;
  fees: Real;
  tax: Real;
  depletedAt: bigint | undefined;
}

export function openAccount({ math, terms }: Timeline): Account {
  const balance = math.ratio(terms.principal.numerator, terms.principal.denominator);
  const { zero } = math;
  const totals = { contributions: zero, withdrawals: zero, unpaid: zero, fees: zero, tax: zero };
  return { balance, earning: balance, ...totals, depletedAt: undefined };
}

export const TOTALS = ["contributions", "withdrawals", "unpaid", "fees", "tax"] as const;

export const isEmpty = ({ balance, earning }: Account): boolean => balance.isZero && earning.isZero;

export const hasFeeOrTax = ({ fee, tax }: Rate): boolean => !(fee.isZero && tax.isZero);

/** Adds the fees and tax on `exposure`: the earning balance times the periods it was held for. */
export function chargeFeeAndTax(account: Account, rate: Rate, exposure: Real): void {
  account.fees = account.fees.plus(exposure.times(rate.fee));
  account.tax = account.tax.plus(exposure.times(rate.tax));
}

/** Applies compound interest for `length` ticks. The net rate must not be zero. */
export function compound(account: Account, rate: Rate, length: bigint): void {
  const { factor, gain } = rate.growth(length);
  if (hasFeeOrTax(rate))
    chargeFeeAndTax(account, rate, account.balance.times(gain).dividedBy(rate.net));
  account.earning = account.balance = account.balance.times(factor);
}

/** Applies simple interest for `length` ticks. */
export function accrue(
  { math, ticksPerPeriod }: Timeline,
  account: Account,
  rate: Rate,
  length: bigint,
): void {
  accrueOver(math, account, rate, math.ratio(length, ticksPerPeriod));
}

/** Applies simple interest for a number of periods. A negative rate stops at a zero balance. */
export function accrueOver(math: Arithmetic, account: Account, rate: Rate, periods: Real): void {
  let exposure = account.earning.times(periods);
  let balance = rate.netSign ? account.balance.plus(exposure.times(rate.net)) : account.balance;
  // Multiplying keeps the relative error small as the balance shrinks; subtracting would not.
  if (rate.netSign < 0 && account.earning === account.balance)
    balance = account.balance.times(periods.times(rate.net).plus(math.one));
  if (rate.netSign < 0 && balance.sign() <= 0) {
    exposure = math.zero.minus(account.balance.dividedBy(rate.net));
    balance = math.zero;
  }
  chargeFeeAndTax(account, rate, exposure);
  account.balance = balance;
}

export function deposit(account: Account, amount: Real): void {
  const allEarns = account.earning === account.balance;
  account.balance = account.balance.plus(amount);
  account.earning = allEarns ? account.balance : account.earning.plus(amount);
  account.contributions = account.contributions.plus(amount);
}

/** Withdraws `amount`, or the whole balance if that is less. Returns the part that was missing. */
export function withdraw(timeline: Timeline, account: Account, amount: Real, moment: bigint): Real {
  const { balance } = account;
  const { zero } = timeline.math;
  const left = balance.minus(amount);
  const sign = amount === balance ? 0 : left.sign();
  if (sign > 0) withdrawPart(timeline, account, amount, left);
  else {
    account.withdrawals = account.withdrawals.plus(balance);
    account.earning = account.balance = zero;
    account.depletedAt ??= dateOf(moment);
  }
  return sign < 0 ? zero.minus(left) : zero;
}

/** Makes a withdrawal of a fixed amount, which unlike a share can go unpaid. */
export function withdrawFixed(
  timeline: Timeline,
  account: Account,
  amount: Real,
  moment: bigint,
): void {
  account.unpaid = account.unpaid.plus(withdraw(timeline, account, amount, moment));
}

/** Withdraws an amount known to be less than the balance. `left` is the new balance. */
export function withdrawPart(
  { math, terms }: Timeline,
  account: Account,
  amount: Real,
  left: Real,
): void {
  const { balance, earning } = account;
  account.withdrawals = account.withdrawals.plus(amount);
  account.balance = left;
  // Under simple interest a withdrawal comes out of accrued interest first. Under the prorated
  // convention it comes out of credited money first.
  if (earning === balance) account.earning = left;
  else if (terms.interestMethod === "simple")
    account.earning = earning.min(earning.max(balance).minus(amount));
  else account.earning = earning.minus(amount).max(math.zero);
}
