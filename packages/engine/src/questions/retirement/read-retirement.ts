import { type Fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Issue } from "../../common/plan-error.ts";
import type { Amount, Plan } from "../../common/types.ts";
import {
  buildTerms,
  checkQuotedRate,
  flowsUpTo,
  PLAN_RULES,
  rateChangesUpTo,
} from "../../input/read-plan.ts";
import type { RetirementGoal } from "./types.ts";
import * as rule from "../../input/rules.ts";

export interface IncomeTerms {
  amount: Fraction;
  age: bigint;
  untilAge: bigint | undefined;
  isOnce: boolean;
  rises: boolean;
}

/** A validated retirement. */
export interface RetirementTerms {
  /** The keys that it shares with a plan, as they were given. */
  planKeys: Plan;
  age: bigint;
  retirementAge: bigint;
  untilAge: bigint;
  spending: Fraction;
  pension: Fraction;
  pensionAge: bigint | undefined;
  retiredRate: Amount | undefined;
  incomes: IncomeTerms[];
  inflation: Fraction;
  decimals: number;
}

const without = (from: object, keys: string[]): object =>
  Object.fromEntries(Object.entries(from).filter(([key]) => !keys.includes(key)));

const TERM_KEYS = ["years", "months", "endDate", "contributionYears"];
const ageRule = rule.wholeUpTo(130n);

const MOST_INCOMES = 20;

const toInteger = (age: Fraction | undefined): bigint | undefined =>
  age && age.numerator / age.denominator;

const incomeKeys = rule.record(
  {
    amount: rule.payment,
    age: ageRule,
    untilAge: ageRule,
    frequency: rule.option("monthly", "once"),
    rises: rule.option("with-prices", "never"),
  },
  "amount",
  "age",
);

const income: rule.Rule<IncomeTerms> = (value, field, issues) => {
  const given = incomeKeys(value, field, issues);
  const [age = 0n, untilAge] = [given.age, given.untilAge].map(toInteger);
  const isOnce = given.frequency === "once";
  if (untilAge !== undefined && (isOnce || untilAge <= age)) {
    const requirement = isOnce
      ? "must be left out of a sum that is paid once"
      : "must be after age";
    rule.addIssue(issues, `${field}.untilAge`, "out-of-range", requirement);
  }
  return { amount: given.amount ?? ZERO, age, untilAge, isOnce, rises: given.rises !== "never" };
};

const OWN_RULES = {
  age: ageRule,
  retirementAge: ageRule,
  untilAge: ageRule,
  spending: rule.balance,
  pension: rule.balance,
  pensionAge: ageRule,
  retiredRate: rule.rate,
  incomes: rule.list(income, MOST_INCOMES),
};

const retirementKeys = rule.record(
  {
    ...(without(PLAN_RULES, TERM_KEYS) as typeof PLAN_RULES),
    ...OWN_RULES,
    // The plan that is built must have room for spending, a pension and the rate once retired.
    flows: flowsUpTo(rule.LIST_LIMIT - 2),
    rateChanges: rateChangesUpTo(rule.LIST_LIMIT - 1),
  },
  "rate",
  "age",
  "retirementAge",
  "spending",
);

/** The input's own value for the `unknown` is ignored. */
export function readRetirement(
  input: unknown,
  issues: Issue[],
  unknown?: RetirementGoal["for"],
): RetirementTerms {
  const keys = { ...(rule.isRecord(input) && input), ...(unknown && { [unknown]: 0 }) };
  const given = retirementKeys(keys, "", issues);
  const { inflation, decimals, ratesAYear } = buildTerms({ ...given, years: ZERO }, issues);
  checkQuotedRate(given.retiredRate, ratesAYear, "retiredRate", issues);

  const { incomes = [], flows = [] } = given;
  const room = rule.LIST_LIMIT - 2 - incomes.length;
  if (flows.length > room) flowsUpTo(room)(flows, "flows", issues);

  const age = toInteger(given.age) ?? 0n;
  const solvesAge = unknown === "retirementAge";
  const retirementAge = (solvesAge ? age : toInteger(given.retirementAge)) ?? age;
  const untilAge = "untilAge" in given ? toInteger(given.untilAge) : 95n;
  if (retirementAge < age)
    rule.addIssue(issues, "retirementAge", "out-of-range", "must not be before age");
  if (untilAge !== undefined && untilAge <= retirementAge) {
    const requirement = `must be after ${solvesAge ? "age" : "retirementAge"} (it is 95 unless given)`;
    rule.addIssue(issues, "untilAge", "out-of-range", requirement);
  }

  return {
    planKeys: without(keys, [...TERM_KEYS, ...Object.keys(OWN_RULES)]) as Plan,
    age,
    retirementAge,
    untilAge: untilAge ?? age,
    spending: given.spending ?? ZERO,
    pension: given.pension ?? ZERO,
    pensionAge: toInteger(given.pensionAge),
    retiredRate: keys.retiredRate as Amount | undefined,
    incomes,
    inflation,
    decimals,
  };
}
