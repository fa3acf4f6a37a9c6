import { type Fraction, fraction } from "../arithmetic/fraction.ts";
import { addMonths, wholeMonths } from "./days.ts";

export const isDaily = (perYear: bigint): boolean => perYear >= 360n;

/**
 * Returns a function for the day of the nth step of a series with `perYear` steps a year. Months
 * are always added to `first` itself, so that 31 January steps to 28 February and then to 31 March.
 */
export function stepsFrom(first: number, perYear: bigint): (steps: number) => number {
  const times = Number(perYear);
  if (times <= 12) return (steps) => addMonths(first, (12 * steps) / times);
  if (times === 24) return (steps) => addMonths(first, steps >> 1) + 15 * (steps & 1);
  const days = isDaily(perYear) ? 1 : 364 / times;
  return (steps) => first + days * steps;
}

/** How many whole steps of that series fit between `first` and `day`. */
export function wholeSteps(first: number, perYear: bigint, day: number): number {
  const step = stepsFrom(first, perYear);
  if (perYear > 24n) return Math.floor((day - first) / (step(1) - first));
  const months = wholeMonths(first, day);
  if (perYear < 24n) return Math.floor((months * Number(perYear)) / 12);
  return 2 * months + (step(2 * months + 1) <= day ? 1 : 0);
}

/** The years from `first` to `day`, if each step of that series were an equal part of a year. */
export function equalStepTime(first: number, perYear: bigint, day: number): Fraction {
  const step = stepsFrom(first, perYear);
  const steps = wholeSteps(first, perYear, day);
  const length = step(steps + 1) - step(steps);
  return fraction(BigInt(steps * length + day - step(steps)), BigInt(length) * perYear);
}
