// What the element uses beyond the published entry. None of it is public.
export { dateAt, firstPaymentOf, timeAt } from "./questions/date-labels.ts";
export { formatUnits, parseDecimal, placesOf, roundToUnits } from "./arithmetic/fraction.ts";
export { DAY_COUNTS } from "./input/day-counts.ts";
export { FREQUENCIES, RATES_A_YEAR, timesAYear } from "./input/frequency.ts";
export { type Amortized, pausableAmortize } from "./questions/loan/amortize.ts";
export { NOT_TAKEN } from "./questions/loan/check-method.ts";
export { pausableCoveringRepayment } from "./questions/loan/covering-repayment.ts";
export { type CostName, isCardMinimum } from "./questions/loan/loan-terms.ts";
export { mixesOf } from "./questions/reconcile/mixes.ts";
export { atOnce, type Pausable, runToEnd } from "./common/pausable.ts";
export { isRefusal } from "./common/plan-error.ts";
export { pausableProject } from "./questions/project/project.ts";
export { pausableReconcileWidely } from "./questions/reconcile/reconcile-widely.ts";
export { pausableRetire } from "./questions/retirement/retire.ts";
export {
  pausableSpendingSources,
  type SpendingSources,
} from "./questions/retirement/spending-sources.ts";
export { pausableSchedule } from "./questions/project/schedule.ts";
export { pausableShortfall, type Shortfall } from "./questions/project/shortfall.ts";
export { pausableSolve } from "./questions/solve/solve.ts";
export { pausableSimulate, type Simulated } from "./questions/simulation/simulate.ts";
export type { NamedFrequency } from "./common/types.ts";
