import { addMonths } from "./days.ts";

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
