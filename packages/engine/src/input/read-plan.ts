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

/** Text that was meant as a date, in the right form or not. No number looks like this. */
const DATE_LIKE = /^\d+(-|[/.]\d+[/.])\d/;

const time: rule.Rule<Fraction> = (value, ...rest) =>
  (typeof value === "string" && DATE_LIKE.test(value) ? dateAsTime : rule.notNegative)(
    value,
    ...rest,
  );

/** When the payments of a flow fall. */
export const WHEN = {
  start: time,
  frequency: rule.frequency("once"),
  end: time,
};

export const FIXED_FLOW = { amount: rule.payment, ...WHEN, growth: rule.rate };

const flowKeys = rule.record({ ...FIXED_FLOW, share: rule.share });

/** A flow, or anything else that has some of a flow's keys. */
export function flowOf(keys: typeof flowKeys): rule.Rule<FlowTerms> {
  return (value, field, issues, plan) => {
    const given = keys(value, field, issues, plan);
    const { amount = ZERO, start = ZERO, frequency = "once", end, growth = ZERO } = given;
    if (end && compare(end, start) < 0n) {
      rule.refuse(issues, `${field}.end`, "out-of-range", "must not be before start");
    }
    if ("share" in given) {
      for (const key of ["amount", "growth"].filter((each) => each in given))
        rule.refuse(issues, `${field}.${key}`, "out-of-range", "must be left out beside share");
    } else if (!("amount" in given))
      rule.refuse(issues, `${field}.amount`, "required", "is required");
    return { amount, share: given.share, start, frequency, end, growth };
  };
}

const rateChangeKeys = rule.record({ start: time, rate: rule.rate }, "start", "rate");

const rateChange: rule.Rule<Terms["rateChanges"][number]> = (...parameters) => {
  const { start = ZERO, rate = ZERO } = rateChangeKeys(...parameters);
  return { start, rate };
};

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
  flows: rule.list(flowOf(flowKeys)),
  rateChanges: rule.list(rateChange),
  inflation: rule.rate,
  fee: rule.fee,
  tax: rule.upTo(100n),
  convention: rule.option("equivalent", "prorated", "pooled"),
  rounding: rule.option("final", "each-period"),
  decimals: rule.places,
} satisfies Record<keyof Plan, unknown>;

const planKeys = rule.record(PLAN_RULES, "rate");

/** The terms mean something only where no issue was noted. */
export const readPlan = (plan: unknown, issues: Issue[]): Terms =>
  fillIn(planKeys(plan, "", issues), issues);

/** The limits on a rate hold for what it comes to in a year, without compounding. */
export function checkQuoted(
  rate: Fraction | undefined,
  ratesAYear: bigint,
  field: string,
  issues: Issue[],
): void {
  if (!rate || rule.isRate(fraction(rate.top * ratesAYear, rate.bottom))) return;
  rule.refuse(
    issues,
    field,
    "out-of-range",
    `times ${ratesAYear} must be above -100 and at most 10000`,
  );
}

/** Gives the keys that were read their defaults, and checks them against each other. */
export function fillIn(given: ReturnType<typeof planKeys>, issues: Issue[]): Terms {
  const { years = ZERO, months = ZERO, compounding = 1n, decimals = fraction(2n) } = given;
  const term = fraction(
    12n * years.top * months.bottom + months.top * years.bottom,
    12n * years.bottom * months.bottom,
  );
  if (!("years" in given || "months" in given || "endDate" in given)) {
    rule.refuse(issues, "years", "required", "or months is required");
  } else if (compare(term, fraction(rule.YEARS_LIMIT)) > 0n) {
    rule.refuse(issues, "years", "out-of-range", "and months must come to at most 1000 years");
  }
  const ratesAYear = BigInt(RATES_A_YEAR[given.ratePer ?? "year"]);
  checkQuoted(given.rate, ratesAYear, "rate", issues);
  given.rateChanges?.forEach(({ rate }, index) =>
    checkQuoted(rate, ratesAYear, `rateChanges.${index}.rate`, issues),
  );
  const periodic = typeof compounding === "bigint";
  const periods = periodic ? compounding : 1n;
  const terms: Terms = {
    principal: given.principal ?? ZERO,
    rate: given.rate ?? ZERO,
    effective: given.rateType === "effective",
    ratesAYear,
    years: term,
    periods,
    method: periodic ? (given.convention ?? "equivalent") : compounding,
    begin: given.timing === "begin",
    contribution: {
      amount: given.contribution ?? ZERO,
      start: ZERO,
      frequency: given.contributionFrequency ?? periods,
      end: given.contributionYears,
      growth: given.contributionGrowth ?? ZERO,
    },
    flows: given.flows ?? [],
    rateChanges: given.rateChanges ?? [],
    inflation: given.inflation ?? ZERO,
    fee: given.fee ?? ZERO,
    tax: given.tax ?? ZERO,
    roundsEachPeriod: given.rounding === "each-period",
    decimals: Number(decimals.top / decimals.bottom),
    isLoan: false,
  };
  const isDated = "startDate" in given || (given.dayCount ?? "equal") !== "equal";
  return isDated ? withDates(terms, given, issues) : terms;
}

export const termsOf = (plan: unknown): Terms => rule.checked((issues) => readPlan(plan, issues));
