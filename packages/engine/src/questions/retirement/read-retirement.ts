import { type Fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Issue } from "../../common/plan-error.ts";
import type { Amount, Plan } from "../../common/types.ts";
import { checkQuoted, fillIn, PLAN_RULES } from "../../input/read-plan.ts";
import type { RetirementGoal } from "./types.ts";
import * as rule from "../../input/rules.ts";

/** A retirement that has been checked. */
export interface RetirementTerms {
  /** The keys that it shares with a plan, as they were given. */
  shared: Plan;
  age: bigint;
  retirementAge: bigint;
  untilAge: bigint;
  spending: Fraction;
  pension: Fraction;
  pensionAge: bigint | undefined;
  retiredRate: Amount | undefined;
  inflation: Fraction;
  decimals: number;
}

const without = (from: object, keys: string[]): object =>
  Object.fromEntries(Object.entries(from).filter(([key]) => !keys.includes(key)));

const TERM_KEYS = ["years", "months", "endDate", "contributionYears"];
const anAge = rule.wholeUpTo(130n);

const OWN_RULES = {
  age: anAge,
  retirementAge: anAge,
  untilAge: anAge,
  spending: rule.balance,
  pension: rule.balance,
  pensionAge: anAge,
  retiredRate: rule.rate,
};

const retirementKeys = rule.record(
  { ...(without(PLAN_RULES, TERM_KEYS) as typeof PLAN_RULES), ...OWN_RULES },
  "rate",
  "age",
  "retirementAge",
  "spending",
);

const whole = (age: Fraction | undefined): bigint | undefined => age && age.top / age.bottom;

/** The input's own value for the `unknown` is ignored. */
export function readRetirement(
  input: unknown,
  issues: Issue[],
  unknown?: RetirementGoal["for"],
): RetirementTerms {
  const keys = { ...(rule.isRecord(input) && input), ...(unknown && { [unknown]: 0 }) };
  const given = retirementKeys(keys, "", issues);
  const { inflation, decimals, flows, rateChanges, ratesAYear } = fillIn(
    { ...given, years: ZERO },
    issues,
  );
  checkQuoted(given.retiredRate, ratesAYear, "retiredRate", issues);

  const age = whole(given.age) ?? 0n;
  const findsAge = unknown === "retirementAge";
  const retirementAge = (findsAge ? age : whole(given.retirementAge)) ?? age;
  const untilAge = "untilAge" in given ? whole(given.untilAge) : 95n;
  if (retirementAge < age)
    rule.refuse(issues, "retirementAge", "out-of-range", "must not be before age");
  if (untilAge !== undefined && untilAge <= retirementAge) {
    const must = `must be after ${findsAge ? "age" : "retirementAge"} (it is 95 unless given)`;
    rule.refuse(issues, "untilAge", "out-of-range", must);
  }

  const leaveRoom = (field: string, list: unknown[], added: number): void => {
    const most = rule.LIST_LIMIT - added;
    if (list.length > most)
      rule.refuse(issues, field, "out-of-range", `must be a list of up to ${most} items`);
  };
  leaveRoom("flows", flows, 2);
  leaveRoom("rateChanges", rateChanges, 1);

  return {
    shared: without(keys, [...TERM_KEYS, ...Object.keys(OWN_RULES)]) as Plan,
    age,
    retirementAge,
    untilAge: untilAge ?? age,
    spending: given.spending ?? ZERO,
    pension: given.pension ?? ZERO,
    pensionAge: whole(given.pensionAge),
    retiredRate: keys.retiredRate as Amount | undefined,
    inflation,
    decimals,
  };
}
