import { compare, type Fraction, fraction } from "../arithmetic/fraction.ts";
import type { Issue } from "../common/plan-error.ts";
import { COUNTINGS } from "../dates/day-count-rules.ts";
import { DayCount } from "../dates/day-count.ts";
import { firstDayOf, formatDay, parseDay } from "../dates/days.ts";
import { isDaily } from "../dates/steps.ts";
import { dayOfTime, timeOfDay } from "../dates/times.ts";
import { type Keys, refuse, YEARS_LIMIT } from "./rules.ts";
import { type FlowTerms, hasCompoundingDates, type Terms } from "./terms.ts";

export function readDay(value: unknown, field: string, issues: Issue[]): number | undefined {
  const day = parseDay(value);
  if (day === undefined)
    return refuse(issues, field, "not-a-date", "must be a real day, written as YYYY-MM-DD");
  if (day >= firstDayOf(12 * 1600) && day < firstDayOf(12 * 3001)) return day;
  return refuse(issues, field, "out-of-range", "must be in the years 1600 to 3000");
}

/** Says so once, and not of a `startDate` that is given but wrong. */
function requireStart(neededBy: string, issues: Issue[]): void {
  if (!issues.some(({ field }) => field === "startDate"))
    refuse(issues, "startDate", "required", `is required for ${neededBy}`);
}

/** A date, as years from the plan's start. */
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
  return refuse(issues, field, "out-of-range", "must not be before startDate");
}

type Listed = Pick<FlowTerms, "frequency">[];

/** The keys of a plan or a loan that have to do with dates, as they were read. */
export interface DateKeys {
  startDate?: number;
  endDate?: Fraction;
  dayCount?: "equal" | keyof typeof COUNTINGS;
  compounding?: bigint | string;
  contributionFrequency?: bigint;
  flows?: Listed;
  overpayments?: Listed;
}

/** Under a day count, a frequency must step by whole months, half months, weeks or days. */
export function checkSteps(perYear: unknown, field: string, issues: Issue[]): void {
  if (typeof perYear !== "bigint" || isDaily(perYear)) return;
  if (12n % perYear && ![24n, 26n, 52n].includes(perYear)) {
    const must = "must be 1, 2, 3, 4, 6, 12, 24, 26, 52 or 360 to 366 a year under a day count";
    refuse(issues, field, "unknown-option", must);
  }
}

function checkFrequencies(given: DateKeys, issues: Issue[]): void {
  for (const key of ["compounding", "contributionFrequency"] as const)
    checkSteps(given[key], key, issues);
  for (const key of ["flows", "overpayments"] as const)
    given[key]?.forEach(({ frequency }, index) =>
      checkSteps(frequency, `${key}.${index}.frequency`, issues),
    );
}

/** Adds a plan's dates to the terms that its other keys give. */
export function withDates(terms: Terms, given: DateKeys, issues: Issue[]): Terms {
  const { startDate: start, endDate: years = terms.years, dayCount = "equal" } = given;
  if ("endDate" in given && ("years" in given || "months" in given))
    refuse(issues, "endDate", "out-of-range", "must be left out beside years and months");
  else if (given.endDate && compare(years, fraction(YEARS_LIMIT)) > 0n)
    refuse(issues, "endDate", "out-of-range", "must be at most 1000 years after startDate");
  if (dayCount !== "equal") checkFrequencies(given, issues);
  if (!start) {
    requireStart("dayCount", issues);
    return terms;
  }
  const dated = { ...terms, years, dateAt: (time: Fraction) => formatDay(dayOfTime(start, time)) };
  if (dayCount === "equal") return dated;
  return {
    ...dated,
    dayCount: new DayCount(start, COUNTINGS[dayCount]),
    method: hasCompoundingDates(terms) ? "prorated" : terms.method,
    // Two changes on one day are at one time.
    rateChanges: terms.rateChanges.map((change) => ({
      ...change,
      start: timeOfDay(start, dayOfTime(start, change.start)),
    })),
  };
}
