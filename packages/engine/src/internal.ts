// What the element uses beyond the published entry. None of it is public.
export { dateAt, timeAt } from "./date-labels.ts";
export { formatUnits, parseDecimal, placesOf } from "./fraction.ts";
export { DAY_COUNTS } from "./input/day-counts.ts";
export { FREQUENCIES, RATES_A_YEAR, timesAYear } from "./input/frequency.ts";
export { amortizingAnyway } from "./loan/amortize.ts";
export { mixesOf } from "./mixes.ts";
export { MissingPart } from "./parts/missing-part.ts";
export { finish, type Pausing } from "./pausing.ts";
export { isRefusal } from "./plan-error.ts";
export { projecting } from "./project.ts";
export { reconcilingWidely } from "./reconcile-widely.ts";
export { retiring } from "./retirement/retire.ts";
export { scheduling } from "./schedule.ts";
export { solving } from "./solve/solve.ts";
export { simulation } from "./simulation/simulate.ts";
export type { NamedFrequency } from "./types.ts";
