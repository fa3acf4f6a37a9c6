export const DAY_COUNTS = [
  "equal",
  "actual/365",
  "actual/360",
  "actual/actual",
  "30e/360",
] as const;
