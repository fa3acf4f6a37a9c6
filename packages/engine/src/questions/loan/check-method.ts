// The keys and goals that each method of repayment does not take.
import type { Issue } from "../../common/plan-error.ts";
import { addIssue } from "../../input/rules.ts";
import { isCardMinimum, type LoanTerms, type MethodName } from "./loan-terms.ts";

/** Whether a key differs from its default. */
const IS_USED = {
  flows: ({ terms }) => terms.flows.length,
  interestOnlyYears: ({ interestOnlyYears }) => interestOnlyYears.numerator,
  contributionGrowth: ({ terms }) => terms.contribution.growth.numerator,
  contributionYears: ({ terms }) => terms.contribution.end,
  timing: ({ terms }) => terms.paysAtStart,
  convention: ({ terms }) => terms.interestMethod === "pooled",
  target: ({ goal }) => goal?.target.numerator,
  afterRateChange: ({ recastsRate }) => recastsRate,
  afterOverpayment: ({ recastsOverpayment }) => recastsOverpayment,
  minimumShare: ({ minimumShare }) => minimumShare.numerator,
  rateChanges: ({ terms }) => terms.rateChanges.length,
  overpayment: ({ overpayment }) => overpayment.numerator,
  overpayments: ({ overpayments }) => overpayments.length,
  dayCount: ({ terms }) => terms.dayCount,
  fee: ({ terms }) => terms.fee.numerator,
  tax: ({ terms }) => terms.tax.numerator,
} satisfies Record<string, (loan: LoanTerms) => unknown>;

const ONLY_FOR_ANNUITIES = [
  "flows",
  "interestOnlyYears",
  "contributionGrowth",
  "contributionYears",
  "timing",
  "convention",
  "target",
  "afterRateChange",
  "afterOverpayment",
] as const;

/** The keys that each method refuses. Of `convention`, only `pooled` is refused. */
export const NOT_TAKEN: Record<MethodName, readonly (keyof typeof IS_USED)[]> = {
  level: ["minimumShare"],
  "equal-principal": ["minimumShare"],
  flat: [
    ...ONLY_FOR_ANNUITIES,
    "minimumShare",
    "rateChanges",
    "overpayment",
    "overpayments",
    "dayCount",
    "fee",
    "tax",
  ],
  accelerated: [...ONLY_FOR_ANNUITIES, "minimumShare", "rateChanges"],
  minimum: ONLY_FOR_ANNUITIES,
  "minimum-plus-interest": ONLY_FOR_ANNUITIES,
};

/** `given` has the keys that the input had, even those whose values were refused. */
export function checkMethod(loan: LoanTerms, given: object, issues: Issue[]): void {
  const { method, goal, terms } = loan;
  function refuse(field: string, requirement: string): void {
    if (!issues.some((issue) => issue.field === field))
      addIssue(issues, field, "out-of-range", requirement);
  }
  const under = `under the method ${method}`;
  for (const key of NOT_TAKEN[method])
    if (IS_USED[key](loan)) refuse(key, `must be left at its default ${under}`);

  if (isCardMinimum(method)) {
    for (const key of ["minimumShare", "contribution"])
      if (!(key in given)) addIssue(issues, key, "required", `is required ${under}`);
    if (goal && goal.unknown !== "years") refuse("for", `must be years ${under}`);
    else if (!terms.contribution.amount.numerator) refuse("contribution", `must not be 0 ${under}`);
  } else if (method === "flat" || method === "accelerated") {
    if (!goal) refuse("contribution", `must be left out ${under}, which works it out`);
    else if (goal.unknown !== "contribution") refuse("for", `must be contribution ${under}`);
    if (method === "accelerated" && ![26n, 52n].includes(BigInt(terms.contribution.frequency)))
      refuse("contributionFrequency", `must be biweekly or weekly ${under}`);
  } else if (goal && goal.unknown !== "contribution") {
    const when = `when ${goal.unknown} is solved for`;
    if (method !== "level") refuse("method", `must be level ${when}`);
    if (loan.interestOnlyYears.numerator) refuse("interestOnlyYears", `must be 0 ${when}`);
  }
}
