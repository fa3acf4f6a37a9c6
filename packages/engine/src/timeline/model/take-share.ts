import { type Account, takeOut, withdraw } from "./account.ts";
import { lastOf, roundMoney } from "./payments.ts";
import type { Parts } from "./shares.ts";
import type { Timeline } from "./timeline.ts";

export function takeShare(
  timeline: Timeline,
  account: Account,
  { taken, kept }: Parts,
  moment: bigint,
): void {
  const { math, terms } = timeline;
  const { balance } = account;
  if (balance.isZero) return;
  if (terms.roundsEachPeriod) {
    const amount = roundMoney(math, balance.times(taken), terms.decimals);
    if (!amount.isZero) withdraw(timeline, account, amount, moment);
  } else if (kept.isZero) withdraw(timeline, account, balance, moment);
  // Multiplying keeps the error in proportion as the balance shrinks; subtracting would not.
  else takeOut(timeline, account, balance.times(taken), balance.times(kept));
}

/** Takes, in turn, the shares that fall on `moment`. */
export function takeShares(timeline: Timeline, account: Account, moment: bigint): void {
  const { math, shares, dateCost } = timeline;
  math.work.spend(2 * dateCost * shares.length);
  for (const share of shares) {
    const { first, step } = share;
    if (moment >= first && moment <= lastOf(share) && !((moment - first) % step))
      takeShare(timeline, account, share, moment);
  }
}
