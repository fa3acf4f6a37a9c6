import { addMonths } from "./days.ts";

export const isDaily = (perYear: bigint): boolean => perYear >= 360n;

/** Gives the day that is so many steps from `first`. Months are always added to `first` itself. */
export function stepsFrom(first: number, perYear: bigint): (steps: number) => number {
  const times = Number(perYear);
  if (times <= 12) return (steps) => addMonths(first, (12 * steps) / times);
  if (times === 24) return (steps) => addMonths(first, steps >> 1) + 15 * (steps & 1);
  const days = isDaily(perYear) ? 1 : 364 / times;
  return (steps) => first + days * steps;
}
