import { compare, type Fraction, fraction, ZERO } from "../arithmetic/fraction.ts";
import type { Issue } from "../common/plan-error.ts";
import type { Plan, RatePer } from "../common/types.ts";
import { DAY_COUNTS } from "./day-counts.ts";
import { RATES_A_YEAR } from "./frequency.ts";
import { readDay, readTime, withDates } from "./read-dates.ts";
import type { FlowTerms, Terms } from "./terms.ts";
import * as rule from "./rules.ts";

const dateAsTime: rule.Rule<Fraction> = (value, field, issues, plan = {}) =>
  readTime(value, field, issues, plan);

/** Text that was meant as a date, valid or not. No number matches this. */
const DATE_LIKE = /^\d+(-|[/.]\d+[/.])\d/;

const time: rule.Rule<Fraction> = (value, ...rest) =>
  (typeof value === "string" && DATE_LIKE.test(value) ? dateAsTime : rule.notNegative)(
    value,
    ...rest,
  );

/** The keys that say when a flow's payments are made. */
export const TIMING_RULES = {
  start: time,
  frequency: rule.frequency("once"),
  end: time,
};

export const FIXED_FLOW_RULES = { amount: rule.payment, ...TIMING_RULES, growth: rule.rate };

const flowKeys = rule.record({ ...FIXED_FLOW_RULES, share: rule.share });

/** The rule for a flow, or for anything with a subset of its keys, such as an overpayment. */
export function flowRule(keys: typeof flowKeys): rule.Rule<FlowTerms> {
  return (value, field, issues, plan) => {
    const given = keys(value, field, issues, plan);
    const { amount = ZERO, start = ZERO, frequency = "once", end, growth = ZERO } = given;
    if (end && compare(end, start) < 0n) {
      rule.addIssue(issues, `${field}.end`, "out-of-range", "must not be before start");
    }
    if ("share" in given) {
      for (const key of ["amount", "growth"].filter((each) => each in given))
        rule.addIssue(issues, `${field}.${key}`, "out-of-range", "must be left out beside share");
    } else if (!("amount" in given))
      rule.addIssue(issues, `${field}.amount`, "required", "is required");
    return { amount, share: given.share, start, frequency, end, growth };
  };
}

const rateChangeKeys = rule.record({ start: time, rate: rule.rate }, "start", "rate");

const rateChange: rule.Rule<Terms["rateChanges"][number]> = (...parameters) => {
  const { start = ZERO, rate = ZERO } = rateChangeKeys(...parameters);
  return { start, rate };
};

export const flowsUpTo = (limit: number): rule.Rule<FlowTerms[]> =>
  rule.list(flowRule(flowKeys), limit);

export const rateChangesUpTo = (limit: number): rule.Rule<Terms["rateChanges"]> =>
  rule.list(rateChange, limit);

export const PLAN_RULES = {
  principal: rule.balance,
  rate: rule.rate,
  rateType: rule.option("nominal", "effective"),
  ratePer: rule.option(...(Object.keys(RATES_A_YEAR) as RatePer[])),
  years: rule.upTo(rule.YEARS_LIMIT),
  months: rule.upTo(12n * rule.YEARS_LIMIT),
  startDate: readDay,
  endDate: dateAsTime,
  dayCount: rule.option(...DAY_COUNTS),
  compounding: rule.frequency("simple", "continuous"),
  contribution: rule.payment,
  contributionFrequency: rule.frequency<never>(),
  timing: rule.option("end", "begin"),
  contributionGrowth: rule.rate,
  contributionYears: rule.notNegative,
  flows: flowsUpTo(rule.LIST_LIMIT),
  rateChanges: rateChangesUpTo(rule.LIST_LIMIT),
  inflation: rule.rate,
  fee: rule.fee,
  tax: rule.upTo(100n),
  convention: rule.option("equivalent", "prorated", "pooled"),
  rounding: rule.option("final", "each-period"),
  decimals: rule.places,
} satisfies Record<keyof Plan, unknown>;

const planKeys = rule.record(PLAN_RULES, "rate");

/** The result is valid only if no issue was added. */
export const readPlan = (plan: unknown, issues: Issue[]): Terms =>
  buildTerms(planKeys(plan, "", issues), issues);

/**
 * A rate quoted per day, week, month or quarter must be within the limits once multiplied to a
 * year.
 */
export function checkQuotedRate(
  rate: Fraction | undefined,
  ratesAYear: bigint,
  field: string,
  issues: Issue[],
): void {
  if (!rate || rule.isRate(fraction(rate.numerator * ratesAYear, rate.denominator))) return;
  rule.addIssue(
    issues,
    field,
    "out-of-range",
    `times ${ratesAYear} must be above -100 and at most 10000`,
  );
}

/** Applies the defaults to the parsed keys, and checks the rules that involve several keys. */
export function buildTerms(given: ReturnType<typeof planKeys>, issues: Issue[]): Terms {
  const { years = ZERO, months = ZERO, compounding = 1n, decimals = fraction(2n) } = given;
  const term = fraction(
    12n * years.numerator * months.denominator + months.numerator * years.denominator,
    12n * years.denominator * months.denominator,
  );
  if (!("years" in given || "months" in given || "endDate" in given)) {
    rule.addIssue(issues, "years", "required", "or months is required");
  } else if (compare(term, fraction(rule.YEARS_LIMIT)) > 0n) {
    rule.addIssue(issues, "years", "out-of-range", "and months must come to at most 1000 years");
  }
  const ratesAYear = BigInt(RATES_A_YEAR[given.ratePer ?? "year"]);
  checkQuotedRate(given.rate, ratesAYear, "rate", issues);
  given.rateChanges?.forEach(({ rate }, index) =>
    checkQuotedRate(rate, ratesAYear, `rateChanges.${index}.rate`, issues),
  );
  const periodic = typeof compounding === "bigint";
  const periodsPerYear = periodic ? compounding : 1n;
  const terms: Terms = {
    principal: given.principal ?? ZERO,
    rate: given.rate ?? ZERO,
    isEffectiveRate: given.rateType === "effective",
    ratesAYear,
    years: term,
    periodsPerYear,
    interestMethod: periodic ? (given.convention ?? "equivalent") : compounding,
    paysAtStart: given.timing === "begin",
    contribution: {
      amount: given.contribution ?? ZERO,
      start: ZERO,
      frequency: given.contributionFrequency ?? periodsPerYear,
      end: given.contributionYears,
      growth: given.contributionGrowth ?? ZERO,
    },
    flows: given.flows ?? [],
    rateChanges: given.rateChanges ?? [],
    inflation: given.inflation ?? ZERO,
    fee: given.fee ?? ZERO,
    tax: given.tax ?? ZERO,
    roundsEachPeriod: given.rounding === "each-period",
    decimals: Number(decimals.numerator / decimals.denominator),
    addsCharges: false,
    isLoan: false,
  };
  const isDated = "startDate" in given || (given.dayCount ?? "equal") !== "equal";
  return isDated ? withDates(terms, given, issues) : terms;
}

export const termsOf = (plan: unknown): Terms => rule.validated((issues) => readPlan(plan, issues));
