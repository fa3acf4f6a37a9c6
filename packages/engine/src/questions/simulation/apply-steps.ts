import { HUGE, type Step } from "./steps.ts";

/** The effect of one year, in one market, on a balance. */
export interface YearOutcome {
  closing: number;
  /**
   * The extra opening balance needed for no withdrawal to run out. Negative if there is a surplus.
   */
  shortfall: number;
  /** The growth factor of any opening balance beyond that. */
  growth: number;
}

/** A floor on growth, so that a total loss does not cause a division by zero. */
const MIN_GROWTH = 1e-100;

/** e^x. For small x it uses a series, which is faster and has an error under 10^-8. */
export const exp = (x: number): number =>
  Math.abs(x) < 1 / 16 ? 1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24)))) : Math.exp(x);

/**
 * Applies a year's steps to a balance, in a market that adds `excess` to the log of a year's
 * growth. Payments are discounted by the market's return, which is then applied once, at the end.
 * Comparisons replace Math.max, which would take most of the time.
 */
export function applySteps(steps: Step[], opening: number, excess: number): YearOutcome {
  let discount = 1;
  let balance = opening * discount;
  let earning = balance;
  let growth = 1;
  let creditedGrowth = 1;
  let shortfall = -HUGE;
  for (const { years, gain, credits, amount, share } of steps) {
    discount *= exp(-excess * years);
    balance += earning * gain;
    growth += creditedGrowth * gain;
    if (balance < 0) balance = 0;
    if (growth < MIN_GROWTH) growth = MIN_GROWTH;
    if (credits) {
      earning = balance;
      creditedGrowth = growth;
    }
    let paid = amount * discount;
    if (share) {
      paid = -share * balance;
      creditedGrowth = growth *= 1 - share;
      if (share === 1 && balance) shortfall = Infinity;
    }
    balance += paid;
    earning += paid;
    if (paid < 0) {
      const needed = (shortfall > 0 ? shortfall : 0) - balance / growth;
      if (amount && needed > shortfall) shortfall = needed;
      if (balance <= 0) earning = balance = 0;
      if (earning < 0) earning = 0;
    }
  }
  return {
    closing: balance / discount,
    shortfall: Math.min(shortfall, HUGE),
    growth: growth / discount,
  };
}
