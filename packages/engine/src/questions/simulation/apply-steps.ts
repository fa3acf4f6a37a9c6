import { HUGE, type Step } from "./steps.ts";

/** What one year in one market does to a balance. */
export interface Crossing {
  closing: number;
  /** How much more the opening balance must be for no withdrawal to run out. Negative if less. */
  need: number;
  /** What each unit beyond that need grows to. */
  growth: number;
}

/** Even a total loss leaves something to divide by. */
const LEAST_GROWTH = 1e-100;

/** e^x, quick where x is small. There the series errs by under 10^-8. */
export const exp = (x: number): number =>
  Math.abs(x) < 1 / 16 ? 1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24)))) : Math.exp(x);

/**
 * Takes a balance through a year's steps, in a market that adds `excess` to the log of a year's
 * growth. Payments are discounted by the market, which is then applied once, at the end.
 * Comparisons stand in for Math.max, which would take most of the time.
 */
export function cross(steps: Step[], opening: number, excess: number): Crossing {
  let discount = 1;
  let balance = opening * discount;
  let earning = balance;
  let growth = 1;
  let creditedGrowth = 1;
  let need = -HUGE;
  for (const { years, gain, credits, amount, share } of steps) {
    discount *= exp(-excess * years);
    balance += earning * gain;
    growth += creditedGrowth * gain;
    if (balance < 0) balance = 0;
    if (growth < LEAST_GROWTH) growth = LEAST_GROWTH;
    if (credits) {
      earning = balance;
      creditedGrowth = growth;
    }
    let paid = amount * discount;
    if (share) {
      paid = -share * balance;
      creditedGrowth = growth *= 1 - share;
      if (share === 1 && balance) need = Infinity;
    }
    balance += paid;
    earning += paid;
    if (paid < 0) {
      const needed = (need > 0 ? need : 0) - balance / growth;
      if (amount && needed > need) need = needed;
      if (balance <= 0) earning = balance = 0;
      if (earning < 0) earning = 0;
    }
  }
  return { closing: balance / discount, need: Math.min(need, HUGE), growth: growth / discount };
}
