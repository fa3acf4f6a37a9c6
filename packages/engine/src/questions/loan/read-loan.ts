import { abs, compare, type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Issue } from "../../common/plan-error.ts";
import { fillIn, FIXED_FLOW, flowOf, PLAN_RULES, WHEN } from "../../input/read-plan.ts";
import { type FlowTerms, type Terms, withValue } from "../../input/terms.ts";
import { type GoalTerms, readGoal, withStandIn } from "../solve/solve.ts";
import type { Loan } from "./types.ts";
import * as rule from "../../input/rules.ts";

/** A loan that has been checked. The repayment is the terms' contribution, and is 0 or less. */
export interface LoanTerms {
  terms: Terms;
  goal: GoalTerms | undefined;
  equalPrincipal: boolean;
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
    flows: rule.list(flowOf(rule.record(FIXED_FLOW))),
    method: rule.option("level", "equal-principal"),
    interestOnlyYears: rule.notNegative,
    afterRateChange: rule.option("level", "recast"),
    overpayment: rule.balance,
    overpayments: rule.list(flowOf(rule.record({ amount: rule.balance, ...WHEN }))),
    afterOverpayment: rule.option("shorten", "recast"),
    upfrontFee: rule.balance,
  } satisfies Record<keyof Loan, unknown>,
  "rate",
);

export function checkFee(fee: Fraction, { principal }: Terms, issues: Issue[]): void {
  if (fee.top && compare(fee, principal) >= 0n)
    rule.refuse(issues, "upfrontFee", "out-of-range", "must be less than principal");
}

function goalOf(loan: unknown, goal: unknown, issues: Issue[]): GoalTerms | undefined {
  if (goal !== undefined) return readGoal(goal, issues);
  const isGiven = rule.isRecord(loan) && loan.contribution !== undefined;
  return isGiven ? undefined : { unknown: "contribution", target: ZERO };
}

export function readLoan(loan: unknown, wanted: unknown, issues: Issue[]): LoanTerms {
  const goal = goalOf(loan, wanted, issues);
  const given = loanKeys(goal ? withStandIn(loan, goal.unknown) : loan, "", issues);
  const { contribution = ZERO, interestOnlyYears = ZERO, upfrontFee = ZERO } = given;
  const repaid = fraction(-abs(contribution.top), contribution.bottom);
  const terms = withValue({ ...fillIn(given, issues), isLoan: true }, "contribution", repaid);
  const equalPrincipal = given.method === "equal-principal";
  if (goal && goal.unknown !== "contribution") {
    const when = `when ${goal.unknown} is solved for`;
    if (equalPrincipal) rule.refuse(issues, "method", "out-of-range", `must be level ${when}`);
    if (interestOnlyYears.top)
      rule.refuse(issues, "interestOnlyYears", "out-of-range", `must be 0 ${when}`);
  }
  if (goal?.unknown !== "principal") checkFee(upfrontFee, terms, issues);
  return {
    terms,
    goal,
    equalPrincipal,
    interestOnlyYears,
    recastsRate: given.afterRateChange === "recast",
    overpayment: given.overpayment ?? ZERO,
    overpayments: given.overpayments ?? [],
    recastsOverpayment: given.afterOverpayment === "recast",
    upfrontFee,
  };
}
