// The intermediate figures of a calculation by hand.
import { futureValue, type Plan } from "fv-calculator/engine";
import { Exact } from "./format.ts";

export const TIMES_A_YEAR = { annually: 1, semiannually: 2, quarterly: 4, monthly: 12, daily: 365 };

export const timesAYear = ({ compounding }: Plan): number =>
  TIMES_A_YEAR[compounding as keyof typeof TIMES_A_YEAR] ?? 1;

export const periods = (plan: Plan): string =>
  new Exact(plan.years ?? 0).times(timesAYear(plan)).toFixed();

/** As a decimal, to at most 8 places. */
export const periodRate = (plan: Plan): string =>
  new Exact(plan.rate)
    .div(100 * timesAYear(plan))
    .toDecimalPlaces(8)
    .toFixed();

/** What 1 grows to under the plan's rate and term. */
export const factor = (plan: Plan, decimals = 8): string =>
  futureValue({ ...plan, principal: 1, contribution: 0, decimals });

/** What a payment of 1 a period grows to. */
export const annuityFactor = (plan: Plan, decimals = 8): string =>
  futureValue({ ...plan, principal: 0, contribution: 1, decimals });

export const cutFactor = (plan: Plan, places: number): string =>
  new Exact(factor(plan)).toFixed(places, Exact.ROUND_DOWN);

/** The result with the growth factors cut short, as a printed table or a small display gives them. */
export function withShortFactors(plan: Plan, places: number, rounding: "round" | "cut"): string {
  const mode = rounding === "cut" ? Exact.ROUND_DOWN : Exact.ROUND_HALF_UP;
  const [lump, payments] = [factor(plan), annuityFactor(plan)].map((each) =>
    new Exact(each).toFixed(places, mode),
  );
  return new Exact(plan.principal ?? 0)
    .times(lump ?? 0)
    .plus(new Exact(plan.contribution ?? 0).times(payments ?? 0))
    .toFixed(2);
}
