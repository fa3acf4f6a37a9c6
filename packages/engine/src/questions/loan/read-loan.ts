import { abs, compare, type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Issue } from "../../common/plan-error.ts";
import { addMonths } from "../../dates/days.ts";
import { stepsFrom } from "../../dates/steps.ts";
import { timeOfDay } from "../../dates/times.ts";
import { checkCalendarFrequency, readDay, requireStart } from "../../input/read-dates.ts";
import {
  buildTerms,
  FIXED_FLOW_RULES,
  flowRule,
  PLAN_RULES,
  TIMING_RULES,
} from "../../input/read-plan.ts";
import * as rule from "../../input/rules.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import { type GoalTerms, loanGoalKeys, readGoal, withPlaceholder } from "../solve/goal.ts";
import { checkMethod } from "./check-method.ts";
import { isCardMinimum, type LoanTerms } from "./loan-terms.ts";
import type { Loan } from "./types.ts";

const loanKeys = rule.record(
  {
    ...PLAN_RULES,
    flows: rule.list(flowRule(rule.record(FIXED_FLOW_RULES))),
    method: rule.option(
      "level",
      "equal-principal",
      "flat",
      "accelerated",
      "minimum",
      "minimum-plus-interest",
    ),
    minimumShare: rule.share,
    paymentRounding: rule.option("nearest", "up", "up-to-whole"),
    firstPaymentDate: readDay,
    interestOnlyYears: rule.notNegative,
    afterRateChange: rule.option("level", "recast"),
    overpayment: rule.balance,
    overpayments: rule.list(flowRule(rule.record({ amount: rule.balance, ...TIMING_RULES }))),
    afterOverpayment: rule.option("shorten", "recast"),
    upfrontFee: rule.balance,
    price: rule.positiveAmount,
    propertyTax: rule.balance,
    homeInsurance: rule.balance,
    otherCosts: rule.balance,
    serviceFee: rule.balance,
    mortgageInsurance: rule.upTo(100n),
  } satisfies Record<keyof Loan, unknown>,
  "rate",
);

type Given = ReturnType<typeof loanKeys>;

const MAX_MONTHS_TO_FIRST_REPAYMENT = 120;

export function checkFee(fee: Fraction, { principal }: Terms, issues: Issue[]): void {
  if (fee.numerator && compare(fee, principal) >= 0n)
    rule.addIssue(issues, "upfrontFee", "out-of-range", "must be less than principal");
}

/** Without a goal, the repayment is worked out unless it is given. */
function goalOf(loan: unknown, goal: unknown, issues: Issue[]): GoalTerms | undefined {
  if (goal !== undefined) return readGoal(goal, issues, loanGoalKeys);
  const { contribution, method } = rule.isRecord(loan) ? loan : {};
  const isAlwaysWorkedOut = method === "flat" || method === "accelerated";
  const isGiven =
    isCardMinimum(method) ||
    (contribution !== undefined && !(isAlwaysWorkedOut && Number(contribution) === 0));
  return isGiven ? undefined : { unknown: "contribution", target: ZERO };
}

/** The day of the first repayment, or `undefined` if it changes nothing. */
function firstDayOf(given: Given, terms: Terms, issues: Issue[]): number | undefined {
  const { firstPaymentDate: first, startDate: start, endDate } = given;
  if (!first) return undefined;
  const refuse = (field: string, requirement: string): undefined =>
    rule.addIssue(issues, field, "out-of-range", requirement);
  if (terms.paysAtStart) refuse("timing", "must be end beside firstPaymentDate");
  if (!start) return requireStart("firstPaymentDate", issues);
  if (first <= start || first > addMonths(start, MAX_MONTHS_TO_FIRST_REPAYMENT))
    return refuse("firstPaymentDate", "must be after startDate, by at most 10 years");
  const perYear = BigInt(terms.contribution.frequency);
  if (12n % perYear === 0n && first === stepsFrom(start, perYear)(1)) return undefined;
  if (endDate && compare(timeOfDay(start, first), endDate) > 0n)
    refuse("firstPaymentDate", "must not be after endDate");
  if (terms.interestMethod === "pooled")
    refuse("convention", "must not be pooled beside firstPaymentDate");
  const frequency = "contributionFrequency" in given ? "contributionFrequency" : "compounding";
  if (!terms.dayCount) checkCalendarFrequency(perYear, frequency, issues, "with firstPaymentDate");
  return first;
}

function loanTermsOf(given: Given, issues: Issue[]): Terms {
  const { numerator, denominator } = given.contribution ?? ZERO;
  const terms = { ...buildTerms(given, issues), isLoan: true, addsCharges: true };
  return withValue(terms, "contribution", fraction(-abs(numerator), denominator));
}

export function readLoan(input: unknown, wanted: unknown, issues: Issue[]): LoanTerms {
  const goal = goalOf(input, wanted, issues);
  const given = loanKeys(goal ? withPlaceholder(input, goal.unknown) : input, "", issues);
  const terms = loanTermsOf(given, issues);
  const { method = "level", upfrontFee = ZERO } = given;
  const monthly = { ...given, dayCount: "equal", contributionFrequency: 12n } as const;
  const loan: LoanTerms = {
    terms,
    goal,
    startDay: given.startDate,
    firstDay: firstDayOf(given, terms, issues),
    hasEndDate: "endDate" in given,
    method,
    minimumShare: given.minimumShare ?? ZERO,
    monthlyTerms: method === "accelerated" ? loanTermsOf(monthly, []) : undefined,
    paymentRounding: given.paymentRounding ?? "nearest",
    interestOnlyYears: given.interestOnlyYears ?? ZERO,
    recastsRate: given.afterRateChange === "recast",
    overpayment: given.overpayment ?? ZERO,
    overpayments: given.overpayments ?? [],
    recastsOverpayment: given.afterOverpayment === "recast",
    upfrontFee,
    price: given.price,
    costs: given,
  };
  checkMethod(loan, given, issues);
  if (goal?.unknown !== "principal") checkFee(upfrontFee, terms, issues);
  return loan;
}
