import {
  compare,
  type Fraction,
  fraction,
  parseDecimal,
  powerOfTen,
} from "../arithmetic/fraction.ts";
import { type Issue, type IssueCode, PlanError } from "../common/plan-error.ts";
import { FREQUENCIES, timesAYear } from "./frequency.ts";

export type Keys = Record<string, unknown>;

/**
 * Parses one input, or adds an issue and returns `undefined`. `plan` is the whole raw input, for a
 * value whose meaning depends on another.
 */
export type Rule<T> = (
  value: unknown,
  field: string,
  issues: Issue[],
  plan?: Keys,
) => T | undefined;

export function addIssue(
  issues: Issue[],
  field: string,
  code: IssueCode,
  requirement: string,
): undefined {
  issues.push({ field, code, message: `${field} ${requirement}.` });
}

function number(allowed: string, allows: (value: Fraction) => boolean): Rule<Fraction> {
  return (value, field, issues) => {
    const parsed = parseDecimal(value);
    if (parsed && allows(parsed)) return parsed;
    if (parsed) return addIssue(issues, field, "out-of-range", `must be ${allowed}`);
    const form = "at most 100 characters, any exponent within 100";
    return addIssue(issues, field, "not-a-number", `must be a number such as 1234.5 (${form})`);
  };
}

export const AMOUNT_LIMIT = powerOfTen(18);
export const RATE_LIMIT = 10_000n;
export const YEARS_LIMIT = 1000n;
export const LIST_LIMIT = 1200;

const isBelow = (value: Fraction, limit: bigint): boolean => compare(value, fraction(limit)) < 0n;
const isAbove = (value: Fraction, limit: bigint): boolean => compare(value, fraction(limit)) > 0n;

export const between = (least: bigint, most: bigint): Rule<Fraction> =>
  number(`from ${least} to ${most}`, (value) => !isBelow(value, least) && !isAbove(value, most));
export const upTo = (limit: bigint): Rule<Fraction> => between(0n, limit);
export const anyNumber = number("a number", () => true);
export const notNegative = number("0 or more", (value) => value.numerator >= 0n);
export const balance = number(
  "0 or more and under 10^18",
  (value) => value.numerator >= 0n && isBelow(value, AMOUNT_LIMIT),
);
export const positiveAmount = number(
  "above 0 and under 10^18",
  (value) => value.numerator > 0n && isBelow(value, AMOUNT_LIMIT),
);
export const payment = number(
  "under 10^18 in size",
  (value) => isAbove(value, -AMOUNT_LIMIT) && isBelow(value, AMOUNT_LIMIT),
);
export const isRate = (value: Fraction): boolean =>
  isAbove(value, -100n) && !isAbove(value, RATE_LIMIT);
export const rate = number("above -100 and at most 10000", isRate);
export const fee = number(
  "from 0 to under 100",
  (value) => value.numerator >= 0n && isBelow(value, 100n),
);
export const share = number(
  "above 0 and at most 100",
  (value) => value.numerator > 0n && !isAbove(value, 100n),
);
export const wholeUpTo = (limit: bigint): Rule<Fraction> =>
  number(
    `a whole number from 0 to ${limit}`,
    (value) =>
      value.numerator >= 0n && !isAbove(value, limit) && value.numerator % value.denominator === 0n,
  );
export const places = wholeUpTo(8n);

export function option<const T extends string>(...options: T[]): Rule<T> {
  return (value, field, issues) =>
    options.find((name) => name === value) ??
    addIssue(issues, field, "unknown-option", `must be one of ${options.join(", ")}`);
}

/** Parses a frequency into times a year, or accepts one of `words`. */
export function frequency<const T extends string>(...words: T[]): Rule<bigint | T> {
  const names = [...words, ...Object.keys(FREQUENCIES)].join(", ");
  return (value, field, issues) => {
    const times = timesAYear(value);
    if (times) return BigInt(times);
    return (
      words.find((word) => word === value) ??
      addIssue(issues, field, "unknown-option", `must be ${names} or a whole number from 1 to 366`)
    );
  };
}

type Parsed<Rules> = { [Key in keyof Rules]?: Rules[Key] extends Rule<infer T> ? T : never };

export const isRecord = (value: unknown): value is Keys =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An object with these keys and no others. At the top level `field` is empty. */
export function record<Rules extends Record<string, Rule<unknown>>>(
  rules: Rules,
  ...required: (keyof Rules & string)[]
): (...parameters: Parameters<Rule<unknown>>) => Parsed<Rules> {
  return (value, field, issues, plan) => {
    const given = isRecord(value) ? value : {};
    const prefix = field && `${field}.`;
    const read: Record<string, unknown> = {};
    for (const key in given) {
      if (given[key] === undefined) continue;
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      if (rule) read[key] = rule(given[key], prefix + key, issues, plan ?? given);
      else {
        const known = Object.keys(rules).join(", ");
        addIssue(issues, prefix + key, "unknown-field", `is not one of ${known}`);
      }
    }
    for (const key of required) {
      if (given[key] === undefined) addIssue(issues, prefix + key, "required", "is required");
    }
    return read as Parsed<Rules>;
  };
}

export function list<T>(item: Rule<T>, limit = LIST_LIMIT): Rule<T[]> {
  return (value, field, issues, plan) => {
    if (!Array.isArray(value) || value.length > limit) {
      const message = `${field} must be a list of up to ${limit} items.`;
      issues.push({ field, code: "out-of-range", limit, message });
      return undefined;
    }
    return [...value].flatMap((each, index) => item(each, `${field}.${index}`, issues, plan) ?? []);
  };
}

/** Runs `read`, and throws one `PlanError` with all the issues that it added. */
export function validated<T>(read: (issues: Issue[]) => T): T {
  const issues: Issue[] = [];
  const result = read(issues);
  if (issues.length) throw new PlanError(issues);
  return result;
}
