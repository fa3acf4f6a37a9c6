// What the element uses beyond the published entry. None of it is public.
export { dateAt, timeAt } from "./date-labels.ts";
export { formatUnits, parseDecimal, placesOf } from "./fraction.ts";
export { DAY_COUNTS } from "./input/day-counts.ts";
export { FREQUENCIES, RATES_A_YEAR, timesAYear } from "./input/frequency.ts";
export { pausableAmortize } from "./loan/amortize.ts";
export { mixesOf } from "./mixes.ts";
export { atOnce, type Pausable, runToEnd } from "./pausable.ts";
export { isRefusal } from "./plan-error.ts";
export { pausableProject } from "./project.ts";
export { pausableReconcileWidely } from "./reconcile-widely.ts";
export { pausableRetire } from "./retirement/retire.ts";
export { pausableSchedule } from "./schedule.ts";
export { pausableSolve } from "./solve/solve.ts";
export { pausableSimulate } from "./simulation/simulate.ts";
export type { NamedFrequency } from "./types.ts";
