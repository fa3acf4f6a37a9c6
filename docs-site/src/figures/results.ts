// Results of the engine, ready for a sentence or a table.
import { type Amount, futureValue, type Plan, project, solve } from "fv-calculator/engine";
import { minus, money, number } from "./format.ts";

export const fv = (plan: Plan): string => money(futureValue(plan));

export const interest = (plan: Plan): string => money(project(plan).interest);

/** How much more the first plan ends with than the second. */
export const gap = (first: Plan, second: Plan): string =>
  money(minus(futureValue(first), futureValue(second)));

/** The interest on 100 in a year is the APY in percent, here rounded once. */
export const apy = (plan: Pick<Plan, "rate" | "compounding">, decimals = 3): string =>
  `${number(project({ ...plan, principal: 100, contribution: 0, years: 1, decimals }).interest)}%`;

export const presentValue = (plan: Plan, target: Amount): string =>
  solve(plan, { for: "principal", target }).value;

/** The yearly growth of buying power, in percent. */
export function realRate(plan: Plan): string {
  const { realValue } = project({ ...plan, principal: 100, years: 1 });
  return minus(realValue, 100);
}
