// An example retirement, and its results for use in sentences.
import { type Amount, type Income, retire, type Retirement, simulate } from "fv-calculator/engine";

/** What `mode="retirement"` starts with. */
export const worker = {
  age: 35,
  retirementAge: 67,
  principal: 25000,
  contribution: 500,
  contributionFrequency: "monthly",
  spending: 2500,
  rate: 6,
  inflation: 2.5,
  compounding: "monthly",
} as const satisfies Retirement;

/** As the calculator says it: "until age 81", or "beyond age 95". */
export function lasts(input: Retirement, labeled: (Income & { label?: string })[] = []): string {
  // The engine's incomes have no label.
  const incomes = labeled.map((income) => ({ ...income, label: undefined }));
  const { runsOutAge } = retire({ incomes, ...input });
  return runsOutAge ? `until age ${parseInt(runsOutAge)}` : `beyond age ${input.untilAge ?? 95}`;
}

export const chance = (input: Retirement, volatility: Amount): number =>
  simulate(retire(input).plan, { volatility }).chance;
