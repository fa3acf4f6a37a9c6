import { compare, type Fraction, fraction } from "../arithmetic/fraction.ts";
import type { Issue } from "../common/plan-error.ts";
import { DAY_COUNT_RULES } from "../dates/day-count-rules.ts";
import { DayCount } from "../dates/day-count.ts";
import { firstDayOf, formatDay, parseDay } from "../dates/days.ts";
import { isDaily } from "../dates/steps.ts";
import { dayOfTime, timeOfDay } from "../dates/times.ts";
import { addIssue, type Keys, YEARS_LIMIT } from "./rules.ts";
import { type FlowTerms, hasCompoundingDates, type Terms } from "./terms.ts";

export function readDay(value: unknown, field: string, issues: Issue[]): number | undefined {
  const day = parseDay(value);
  if (day === undefined)
    return addIssue(issues, field, "not-a-date", "must be a real day, written as YYYY-MM-DD");
  if (day >= firstDayOf(12 * 1600) && day < firstDayOf(12 * 3001)) return day;
  return addIssue(issues, field, "out-of-range", "must be in the years 1600 to 3000");
}

/** Reports a missing `startDate`, unless that field already has an issue. */
export function requireStart(neededBy: string, issues: Issue[]): undefined {
  if (!issues.some(({ field }) => field === "startDate"))
    addIssue(issues, "startDate", "required", `is required for ${neededBy}`);
}

/** Parses a date into years from the plan's start. */
export function readTime(
  value: unknown,
  field: string,
  issues: Issue[],
  plan: Keys,
): Fraction | undefined {
  const [day, start] = [readDay(value, field, issues), readDay(plan.startDate, "", [])];
  if (plan.startDate === undefined) requireStart(field, issues);
  if (!day || !start) return undefined;
  if (day >= start) return timeOfDay(start, day);
  return addIssue(issues, field, "out-of-range", "must not be before startDate");
}

type WithFrequencies = Pick<FlowTerms, "frequency">[];

/** The parsed keys of a plan or a loan that involve dates. */
export interface DateKeys {
  startDate?: number;
  endDate?: Fraction;
  dayCount?: "equal" | keyof typeof DAY_COUNT_RULES;
  compounding?: bigint | string;
  contributionFrequency?: bigint;
  flows?: WithFrequencies;
  overpayments?: WithFrequencies;
}

/** Under a day count, a frequency must step by whole months, half months, weeks or days. */
export function checkCalendarFrequency(
  perYear: unknown,
  field: string,
  issues: Issue[],
  when = "under a day count",
): void {
  if (typeof perYear !== "bigint" || isDaily(perYear)) return;
  if (12n % perYear && ![24n, 26n, 52n].includes(perYear)) {
    const requirement = `must be 1, 2, 3, 4, 6, 12, 24, 26, 52 or 360 to 366 a year ${when}`;
    addIssue(issues, field, "unknown-option", requirement);
  }
}

function checkFrequencies(given: DateKeys, issues: Issue[]): void {
  for (const key of ["compounding", "contributionFrequency"] as const)
    checkCalendarFrequency(given[key], key, issues);
  for (const key of ["flows", "overpayments"] as const)
    given[key]?.forEach(({ frequency }, index) =>
      checkCalendarFrequency(frequency, `${key}.${index}.frequency`, issues),
    );
}

/** Adds a plan's dates and day count to the terms built from its other keys. */
export function withDates(terms: Terms, given: DateKeys, issues: Issue[]): Terms {
  const { startDate: start, endDate: years = terms.years, dayCount = "equal" } = given;
  if ("endDate" in given && ("years" in given || "months" in given))
    addIssue(issues, "endDate", "out-of-range", "must be left out beside years and months");
  else if (given.endDate && compare(years, fraction(YEARS_LIMIT)) > 0n)
    addIssue(issues, "endDate", "out-of-range", "must be at most 1000 years after startDate");
  if (dayCount !== "equal") checkFrequencies(given, issues);
  if (!start) {
    requireStart("dayCount", issues);
    return terms;
  }
  const dated = { ...terms, years, dateAt: (time: Fraction) => formatDay(dayOfTime(start, time)) };
  if (dayCount === "equal") return dated;
  return {
    ...dated,
    dayCount: new DayCount(start, DAY_COUNT_RULES[dayCount]),
    interestMethod: hasCompoundingDates(terms) ? "prorated" : terms.interestMethod,
    // Move each change to its nearest day, so that two changes on one day have the same time.
    rateChanges: terms.rateChanges.map((change) => ({
      ...change,
      start: timeOfDay(start, dayOfTime(start, change.start)),
    })),
  };
}
