import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { dateOf } from "./clock.ts";
import type { Rate } from "./rates.ts";
import type { Timeline } from "./timeline.ts";

/** The state of the money at one moment, with running totals. */
export interface Account {
  balance: Real;
  /** The part that earns. It leaves out interest that has accrued but is not credited. */
  earning: Real;
  contributions: Real;
  withdrawals: Real;
  fees: Real;
  tax: Real;
  depletedAt: bigint | undefined;
}

export function openAccount({ math, terms }: Timeline): Account {
  const balance = math.ratio(terms.principal.top, terms.principal.bottom);
  const { zero } = math;
  const totals = { contributions: zero, withdrawals: zero, fees: zero, tax: zero };
  return { balance, earning: balance, ...totals, depletedAt: undefined };
}

export const TOTALS = ["contributions", "withdrawals", "fees", "tax"] as const;

export const isEmpty = ({ balance, earning }: Account): boolean => balance.isZero && earning.isZero;

export const isCharged = ({ fee, tax }: Rate): boolean => !(fee.isZero && tax.isZero);

/** Fees and tax on an exposure: the earning balance times the periods for which it was held. */
export function charge(account: Account, rate: Rate, exposure: Real): void {
  account.fees = account.fees.plus(exposure.times(rate.fee));
  account.tax = account.tax.plus(exposure.times(rate.tax));
}

/** Lets time pass under compound interest, at a net rate that is not zero. */
export function compound(account: Account, rate: Rate, length: bigint): void {
  const { factor, gain } = rate.growth(length);
  if (isCharged(rate)) charge(account, rate, account.balance.times(gain).over(rate.net));
  account.earning = account.balance = account.balance.times(factor);
}

/** Lets time pass under simple interest. */
export function accrue(
  { math, period }: Timeline,
  account: Account,
  rate: Rate,
  length: bigint,
): void {
  accrueOver(math, account, rate, math.ratio(length, period));
}

/** The same for so many periods. A loss stops when nothing is left. */
export function accrueOver(math: Arithmetic, account: Account, rate: Rate, periods: Real): void {
  let exposure = account.earning.times(periods);
  let balance = rate.netSign ? account.balance.plus(exposure.times(rate.net)) : account.balance;
  // Multiplying keeps the error in proportion as the balance shrinks; subtracting would not.
  if (rate.netSign < 0 && account.earning === account.balance)
    balance = account.balance.times(periods.times(rate.net).plus(math.one));
  if (rate.netSign < 0 && balance.sign() <= 0) {
    exposure = math.zero.minus(account.balance.over(rate.net));
    balance = math.zero;
  }
  charge(account, rate, exposure);
  account.balance = balance;
}

export function deposit(account: Account, amount: Real): void {
  const allEarns = account.earning === account.balance;
  account.balance = account.balance.plus(amount);
  account.earning = allEarns ? account.balance : account.earning.plus(amount);
  account.contributions = account.contributions.plus(amount);
}

/** Takes at most what is there. */
export function withdraw(timeline: Timeline, account: Account, amount: Real, moment: bigint): void {
  const { balance } = account;
  const left = balance.minus(amount);
  if (amount === balance || left.sign() <= 0) {
    account.withdrawals = account.withdrawals.plus(balance);
    account.earning = account.balance = timeline.math.zero;
    account.depletedAt ??= dateOf(moment);
  } else takeOut(timeline, account, amount, left);
}

/** Takes less than is there. */
export function takeOut(
  { math, terms }: Timeline,
  account: Account,
  amount: Real,
  left: Real,
): void {
  const { balance, earning } = account;
  account.withdrawals = account.withdrawals.plus(amount);
  account.balance = left;
  // Simple interest gives up accrued interest first; the prorated convention, credited money.
  if (earning === balance) account.earning = left;
  else if (terms.method === "simple")
    account.earning = earning.min(earning.max(balance).minus(amount));
  else account.earning = earning.minus(amount).max(math.zero);
}
