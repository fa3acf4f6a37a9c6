import { type Account, withdraw, withdrawPart } from "./account.ts";
import { lastMomentOf, roundMoney } from "./payments.ts";
import type { ShareFractions } from "./shares.ts";
import type { Timeline } from "./timeline.ts";

export function takeShare(
  timeline: Timeline,
  account: Account,
  { taken, kept }: ShareFractions,
  moment: bigint,
): void {
  const { math, terms } = timeline;
  const { balance } = account;
  if (balance.isZero) return;
  if (terms.roundsEachPeriod) {
    const amount = roundMoney(math, balance.times(taken), terms.decimals);
    if (!amount.isZero) withdraw(timeline, account, amount, moment);
  } else if (kept.isZero) withdraw(timeline, account, balance, moment);
  // Multiplying keeps the relative error small as the balance shrinks; subtracting would not.
  else withdrawPart(timeline, account, balance.times(taken), balance.times(kept));
}

/** Makes the share withdrawals that fall on `moment`, in the order listed. */
export function takeShares(timeline: Timeline, account: Account, moment: bigint): void {
  const { math, shares, dateCost } = timeline;
  math.work.spend(2 * dateCost * shares.length);
  for (const share of shares) {
    const { first, step } = share;
    if (moment >= first && moment <= lastMomentOf(share) && !((moment - first) % step))
      takeShare(timeline, account, share, moment);
  }
}
