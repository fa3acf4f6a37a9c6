// The answers that the usual mistakes lead to, so that a wrong one can be recognised.
import { futureValue, type Plan, PlanError, project } from "fv-calculator/engine";
import { Exact } from "~/figures/format.ts";
import { TIMES_A_YEAR, timesAYear, withShortFactors } from "~/figures/steps.ts";
import type { KnownAnswer } from "./check.ts";

/** Each is the plan that was worked out by mistake, and what to say about it. */
function misreadPlans(plan: Plan): [Partial<Plan>, string][] {
  const { contribution, timing } = plan;
  const times = timesAYear(plan);
  const rateTimes = (multiple: number): string => new Exact(plan.rate).times(multiple).toFixed();
  const contributionFrequency = plan.contributionFrequency ?? times;
  const periods = { years: 0, months: new Exact(plan.years ?? 0).times(12 / times).toFixed() };
  return [
    [
      { compounding: "simple", contributionFrequency },
      "That is simple interest. Here the interest earns interest too.",
    ],
    [{ rate: rateTimes(100) }, `You used ${plan.rate} as the rate. Divide a percent by 100 first.`],
    [{ rate: rateTimes(0.01) }, "The rate was divided by 100 twice."],
    [{ rate: rateTimes(0.1) }, "The rate is ten times too small. Check its decimal point."],
    [{ rate: rateTimes(10) }, "The rate is ten times too large. Check its decimal point."],
    ...Object.keys(TIMES_A_YEAR).map((other): [Partial<Plan>, string] => [
      { compounding: other as keyof typeof TIMES_A_YEAR, contributionFrequency },
      `That is what compounding ${other} gives. Check the frequency.`,
    ]),
    [
      { rate: rateTimes(times) },
      `You used the yearly rate for every period. Divide it by ${times}.`,
    ],
    ...[-1, 1].map((more): [Partial<Plan>, string] => [
      {
        years: 0,
        months: new Exact(plan.years ?? 0)
          .times(12)
          .plus((12 * more) / times)
          .toFixed(),
      },
      `That is one period too ${more > 0 ? "many" : "few"}. Check the count.`,
    ]),
    [periods, `You counted years, not periods. Multiply the years by ${times}.`],
    [
      { timing: timing === "begin" ? "end" : "begin" },
      "Check whether the payments fall at the beginning or the end of each period.",
    ],
    ...(contribution
      ? ([
          [
            { contribution: 0 },
            "That is the starting amount's growth alone. Add what the payments grow to.",
          ],
          [{ principal: 0 }, "That is the payments alone. Add what the starting amount grows to."],
        ] as [Partial<Plan>, string][])
      : []),
  ];
}

export function mistakesOf(plan: Plan): KnownAnswer[] {
  const misread = misreadPlans(plan).flatMap(([changes, message]) => {
    try {
      return [{ value: futureValue({ ...plan, ...changes }), message }];
    } catch (error) {
      // A mistake can lead past the engine's limits, to a figure that nobody would type.
      if (error instanceof PlanError) return [];
      throw error;
    }
  });
  const early = [2, 3, 4, 5].flatMap((places) =>
    (["round", "cut"] as const).map((rounding) => ({
      value: withShortFactors(plan, places, rounding),
      message: `Close. You rounded early: the growth factor was kept to ${places} places. Keep every digit until the end.`,
    })),
  );
  const right = project(plan);
  const interest = {
    value: right.interest,
    message: "That is the interest alone. Add the money paid in.",
  };
  const unpaid = {
    value: new Exact(futureValue({ ...plan, contribution: 0 }))
      .plus(right.contributions)
      .toFixed(2),
    message:
      "You added the payments without their interest. Each one grows from the day it is made.",
  };
  return [...misread, interest, unpaid, ...early].filter(
    ({ value }) => value !== right.futureValue,
  );
}
