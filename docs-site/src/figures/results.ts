// Results of the engine, ready for a sentence or a table.
import { type Amount, futureValue, type Plan, project, solve } from "fv-calculator/engine";
import { Exact, minus, money, number } from "./format.ts";

export const fv = (plan: Plan): string => money(futureValue(plan));

export const interest = (plan: Plan): string => money(project(plan).interest);

/** How much more the first plan ends with than the second. */
export const gap = (first: Plan, second: Plan): string =>
  money(minus(futureValue(first), futureValue(second)));

/** The interest on 100 in a year is the APY in percent, here rounded once. */
export const apy = ({ rate, compounding }: Plan): string =>
  `${number(project({ rate, compounding, principal: 100, years: 1, decimals: 3 }).interest)}%`;

export const presentValue = (plan: Plan, target: Amount): string =>
  solve(plan, { for: "principal", target }).value;

/** The yearly growth of buying power, in percent. */
export function realRate({ rate, inflation }: Plan): string {
  const { realValue } = project({ rate, inflation, principal: 100, years: 1 });
  return minus(realValue, 100);
}

/** One cent more than the nearest payment, if that one ends short of the target. */
export function paymentRoundedUp(plan: Plan, target: number): string | undefined {
  const { value, projection } = solve(plan, { for: "contribution", target });
  return new Exact(projection.futureValue).lt(target)
    ? new Exact(value).plus("0.01").toFixed(2)
    : undefined;
}
