import { fraction, powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import { isDaily } from "../../dates/steps.ts";
import { allFlows, type FlowTerms, type Terms } from "../../input/terms.ts";
import { roundsBalance } from "../../timeline/model/walk.ts";

/**
 * For a plan that is rounded every day, an unrounded one whose balance is never higher (`side` -1)
 * or never lower (1). Each rounding, of at most half a minor unit, is replaced by a payment of a
 * whole one in that direction. `undefined` for other plans, and where rounded shares or pooled
 * payments leave no such bound.
 */
export function roundingBound(terms: Terms, side: -1n | 1n): Terms | undefined {
  if (!roundsBalance(terms) || !isDaily(terms.periodsPerYear)) return undefined;
  if (terms.interestMethod === "pooled" || terms.flows.some(({ share }) => share)) return undefined;
  const scale = powerOfTen(terms.decimals);
  const isRounded = ({ amount, growth, frequency }: FlowTerms): boolean =>
    frequency !== "once" &&
    Boolean(amount.numerator * growth.numerator || (amount.numerator * scale) % amount.denominator);
  const daily = { start: ZERO, frequency: terms.periodsPerYear, end: undefined };
  const roundings = [daily, ...allFlows(terms).filter(isRounded)].map((dates) => ({
    ...dates,
    amount: fraction(side, scale),
    growth: ZERO,
  }));
  return { ...terms, roundsEachPeriod: false, flows: [...terms.flows, ...roundings] };
}
