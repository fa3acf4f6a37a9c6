// The comparison tables. The build draws them, and the browser draws them again for a reader's values.
import { futureValue, type Plan, project, solve } from "fv-calculator/engine";
import { Exact, minus, money, number, rounded } from "~/figures/format.ts";
import { apy, fv, gap } from "~/figures/results.ts";
import { annuityFactor, factor } from "~/figures/steps.ts";
import type { Table } from "./table.ts";

export interface Inputs {
  amount: string;
  rate: string;
}

export const DEFAULT_INPUTS: Inputs = { amount: "1000", rate: "7" };

/** The range in which every table has an answer of a readable size. */
export const RATES = { least: 0.1, most: 50 };

const YEARS = [1, 5, 10, 20, 30, 40];

/** The usual rates, with the reader's own in its place among them. */
const ratesWith = (rate: string, usual: number[]): string[] =>
  [...new Set([...usual.map(String), rate])].sort((a, b) => new Exact(a).cmp(b));

function factorTable(
  caption: string,
  rate: string,
  of: (plan: Plan, decimals: number) => string,
): Table {
  const rates = ratesWith(rate, [2, 4, 6, 8, 10]);
  return {
    caption,
    head: ["Years", ...rates.map((each) => `${each}%`)],
    rows: [1, 2, 3, 4, 5, 10, 15, 20, 25, 30, 40].map((years) => [
      String(years),
      ...rates.map((each) => number(of({ rate: each, years }, 4))),
    ]),
  };
}

/** Two plans side by side over time. */
const overTime = (
  caption: string,
  names: [string, string],
  first: Omit<Plan, "years">,
  change: Partial<Plan>,
): Table => ({
  caption,
  head: ["Years", ...names, "Difference"],
  rows: YEARS.map((years) => {
    const [one, other] = [
      { ...first, years },
      { ...first, ...change, years },
    ];
    return [String(years), fv(one), fv(other), gap(other, one)];
  }),
});

const FREQUENCIES = {
  annually: "Annually",
  semiannually: "Twice a year",
  quarterly: "Quarterly",
  monthly: "Monthly",
  weekly: "Weekly",
  daily: "Daily",
  continuous: "Continuously",
};

export const COMPARISONS = {
  simple: ({ amount, rate }) =>
    overTime(
      `${money(amount)} at ${rate}%`,
      ["Simple", "Compounded annually"],
      { principal: amount, rate, compounding: "simple" },
      { compounding: "annually" },
    ),

  frequencies: ({ amount, rate }) => ({
    caption: `${money(amount)} at ${rate}% APR, by how often interest is added`,
    head: ["Compounding", "APY", "10 years", "30 years"],
    rows: Object.entries(FREQUENCIES).map(([compounding, name]) => {
      const plan = { principal: amount, rate, compounding } as Plan;
      return [name, apy(plan), fv({ ...plan, years: 10 }), fv({ ...plan, years: 30 })];
    }),
  }),

  lumpSum: ({ rate }) => factorTable("What $1 grows to, compounded annually", rate, factor),

  annuity: ({ rate }) =>
    factorTable("What $1 paid at the end of each year grows to", rate, annuityFactor),

  timing: ({ amount, rate }) =>
    overTime(
      `${money(amount)} a year at ${rate}%`,
      ["At the end", "At the beginning"],
      { contribution: amount, rate },
      { timing: "begin" },
    ),

  early: ({ amount, rate }) => ({
    caption: `${money(amount)} at the end of each year, at ${rate}%`,
    head: ["Ages of saving", "Paid in", "Balance at 65"],
    rows: (
      [
        [25, 65],
        [35, 65],
        [45, 65],
        [55, 65],
        [25, 35],
      ] as const
    ).map(([from, to]) => {
      const result = project({
        contribution: amount,
        rate,
        years: 65 - from,
        contributionYears: to - from,
      });
      return [`${from} to ${to}`, money(result.contributions), money(result.futureValue)];
    }),
  }),

  costs: ({ amount, rate }) => ({
    caption: `${money(amount)} at ${rate}% for 30 years, with 3% inflation`,
    head: ["Yearly fee", "Future value", "Cost of the fee", "In today's money"],
    rows: [0, 0.25, 0.5, 1, 2].map((fee) => {
      const free = { principal: amount, rate, years: 30, inflation: 3 };
      const result = project({ ...free, fee });
      return [
        `${fee}%`,
        money(result.futureValue),
        money(minus(futureValue(free), result.futureValue)),
        money(result.realValue),
      ];
    }),
  }),

  doubling: ({ rate }) => ({
    caption: "Years for money to double, compounded annually",
    head: ["Rate", "72 ÷ rate", "Exact"],
    rows: ratesWith(rate, [1, 2, 4, 6, 8, 10, 15, 25]).map((each) => [
      `${each}%`,
      rounded(new Exact(72).div(each).toFixed(), 2),
      rounded(solve({ principal: 1, rate: each }, { for: "years", target: 2 }).value, 2),
    ]),
  }),
} satisfies Record<string, (inputs: Inputs) => Table>;
