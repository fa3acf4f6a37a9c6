import { compounder } from "../../arithmetic/growth.ts";
import type { OddPeriod } from "../../dates/odd-period.ts";
import { type Account, accrueOver, chargeFeeAndTax } from "./account.ts";
import { rateOf } from "./rates.ts";
import type { Timeline } from "./timeline.ts";

/**
 * Adds the interest from a loan's start to its first repayment, at the opening rate. Under a day
 * count it is simple. Otherwise the balance grows by (1 + part × p)(1 + p)^whole, where p is the
 * rate for one repayment period.
 */
export function accrueFirstPeriod(
  { math, terms, ticksPerYear, ticksPerPeriod }: Timeline,
  account: Account,
  { whole, part: { numerator, denominator } }: OddPeriod,
): void {
  const rate = rateOf(math, terms, terms.rate, ticksPerPeriod, 0n);
  const part = math.ratio(numerator, denominator);
  const length = ticksPerYear / BigInt(terms.contribution.frequency);
  const compoundingPeriods = math.ratio(length, ticksPerPeriod);
  if (terms.dayCount) accrueOver(math, account, rate, part);
  else if (!rate.netSign)
    accrueOver(math, account, rate, part.plus(math.ratio(whole)).times(compoundingPeriods));
  else {
    const p =
      terms.interestMethod === "simple"
        ? rate.net.times(compoundingPeriods)
        : rate.growth(length).gain;
    const factor = part
      .times(p)
      .plus(math.one)
      .times(compounder(math, p, 1n)(whole).factor);
    const grown = account.balance.times(factor);
    chargeFeeAndTax(account, rate, grown.minus(account.balance).dividedBy(rate.net));
    account.balance = grown;
  }
  account.earning = account.balance;
}
