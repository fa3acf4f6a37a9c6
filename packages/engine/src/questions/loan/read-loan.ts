import { abs, compare, type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Issue } from "../../common/plan-error.ts";
import {
  buildTerms,
  FIXED_FLOW_RULES,
  flowRule,
  PLAN_RULES,
  TIMING_RULES,
} from "../../input/read-plan.ts";
import { type FlowTerms, type Terms, withValue } from "../../input/terms.ts";
import { type GoalTerms, readGoal, withPlaceholder } from "../solve/solve.ts";
import type { Loan } from "./types.ts";
import * as rule from "../../input/rules.ts";

/** A validated loan. The repayment is `terms.contribution`, and is 0 or less. */
export interface LoanTerms {
  terms: Terms;
  goal: GoalTerms | undefined;
  hasEndDate: boolean;
  method: NonNullable<Loan["method"]>;
  interestOnlyYears: Fraction;
  recastsRate: boolean;
  overpayment: Fraction;
  overpayments: FlowTerms[];
  recastsOverpayment: boolean;
  upfrontFee: Fraction;
}

const loanKeys = rule.record(
  {
    ...PLAN_RULES,
    flows: rule.list(flowRule(rule.record(FIXED_FLOW_RULES))),
    method: rule.option("level", "equal-principal"),
    interestOnlyYears: rule.notNegative,
    afterRateChange: rule.option("level", "recast"),
    overpayment: rule.balance,
    overpayments: rule.list(flowRule(rule.record({ amount: rule.balance, ...TIMING_RULES }))),
    afterOverpayment: rule.option("shorten", "recast"),
    upfrontFee: rule.balance,
  } satisfies Record<keyof Loan, unknown>,
  "rate",
);

export function checkFee(fee: Fraction, { principal }: Terms, issues: Issue[]): void {
  if (fee.numerator && compare(fee, principal) >= 0n)
    rule.addIssue(issues, "upfrontFee", "out-of-range", "must be less than principal");
}

function goalOf(loan: unknown, goal: unknown, issues: Issue[]): GoalTerms | undefined {
  if (goal !== undefined) return readGoal(goal, issues);
  const isGiven = rule.isRecord(loan) && loan.contribution !== undefined;
  return isGiven ? undefined : { unknown: "contribution", target: ZERO };
}

export function readLoan(loan: unknown, wanted: unknown, issues: Issue[]): LoanTerms {
  const goal = goalOf(loan, wanted, issues);
  const given = loanKeys(goal ? withPlaceholder(loan, goal.unknown) : loan, "", issues);
  const { contribution = ZERO, interestOnlyYears = ZERO, upfrontFee = ZERO } = given;
  const repaid = fraction(-abs(contribution.numerator), contribution.denominator);
  const terms = withValue({ ...buildTerms(given, issues), isLoan: true }, "contribution", repaid);
  const { method = "level" } = given;
  if (goal && goal.unknown !== "contribution") {
    const when = `when ${goal.unknown} is solved for`;
    if (method !== "level")
      rule.addIssue(issues, "method", "out-of-range", `must be level ${when}`);
    if (interestOnlyYears.numerator)
      rule.addIssue(issues, "interestOnlyYears", "out-of-range", `must be 0 ${when}`);
  }
  if (goal?.unknown !== "principal") checkFee(upfrontFee, terms, issues);
  return {
    terms,
    goal,
    hasEndDate: "endDate" in given,
    method,
    interestOnlyYears,
    recastsRate: given.afterRateChange === "recast",
    overpayment: given.overpayment ?? ZERO,
    overpayments: given.overpayments ?? [],
    recastsOverpayment: given.afterOverpayment === "recast",
    upfrontFee,
  };
}
