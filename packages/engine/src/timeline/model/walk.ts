import { powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { hasCompoundingDates, type Terms } from "../../input/terms.ts";
import type { Account } from "./account.ts";
import { type PaymentStream, roundMoney } from "./payments.ts";
import type { Timeline } from "./timeline.ts";

/** Results are under 10^100. */
export const RESULT_DIGITS = 100;

export const resultLimitOf = (math: Arithmetic): Real => math.ratio(powerOfTen(RESULT_DIGITS));

/** Moves an account forward along a timeline, applying interest and payments. */
export interface Walk {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  /**
   * An independent copy of this walk. Replacement `streams` (for the pooled convention) must match
   * the current ones up to this point.
   */
  fork(streams?: PaymentStream[]): Walk;
  /** Advances to the close of a schedule row that ends on `date`. */
  advanceTo(date: bigint): Pausable<this>;
  /**
   * Advances to a loan's repayment on `date`, which follows the other payments of the same timing.
   */
  advanceToRepayment(date: bigint): Pausable<this>;
}

export const roundsBalance = (terms: Terms): boolean =>
  terms.roundsEachPeriod && hasCompoundingDates(terms) && !terms.isLoan;

/** Credits the accrued interest on a compounding date, so that it starts to earn. */
export function credit({ timeline: { math, terms }, account, resultLimit }: Walk): void {
  if (roundsBalance(terms)) {
    if (account.balance.provablyExceeds(resultLimit)) throw tooLarge("size");
    account.balance = roundMoney(math, account.balance, terms.decimals);
  }
  account.earning = account.balance;
}
