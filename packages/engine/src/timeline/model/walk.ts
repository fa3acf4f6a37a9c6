import { powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { hasCompoundingDates, type Terms } from "../../input/terms.ts";
import type { Account } from "./account.ts";
import { roundMoney, type Stream } from "./payments.ts";
import type { Timeline } from "./timeline.ts";

/** Results are under 10^100. */
export const RESULT_DIGITS = 100;

export const resultLimitOf = (math: Arithmetic): Real => math.ratio(powerOfTen(RESULT_DIGITS));

/** Carries an account along a timeline. */
export interface Walk {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  /** A second walk from the same point. Other `streams`, for pooling, must agree with its own so far. */
  fork(streams?: Stream[]): Walk;
  /** Goes on to where a schedule row that ends on `date` closes. */
  to(date: bigint): Pausable<this>;
  /** Goes on to where a loan's repayment on `date` falls: after the others of its timing. */
  toRepayment(date: bigint): Pausable<this>;
}

export const roundsBalance = (terms: Terms): boolean =>
  terms.roundsEachPeriod && hasCompoundingDates(terms) && !terms.isLoan;

/** On a compounding date, the interest so far begins to earn. */
export function credit({ timeline: { math, terms }, account, resultLimit }: Walk): void {
  if (roundsBalance(terms)) {
    if (account.balance.exceeds(resultLimit)) throw tooLarge("size");
    account.balance = roundMoney(math, account.balance, terms.decimals);
  }
  account.earning = account.balance;
}
