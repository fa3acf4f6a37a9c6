export { futureValue } from "./questions/future-value/future-value.ts";
export { amortize } from "./questions/loan/amortize.ts";
export type { Amortization, Loan, Overpayment, Repayment } from "./questions/loan/types.ts";
export { type Issue, type IssueCode, type IssueReason, PlanError } from "./common/plan-error.ts";
export { project } from "./questions/project/project.ts";
export { reconcile } from "./questions/reconcile/reconcile.ts";
export { retire } from "./questions/retirement/retire.ts";
export type {
  Income,
  Retirement,
  RetirementGoal,
  RetirementResult,
} from "./questions/retirement/types.ts";
export { schedule } from "./questions/project/schedule.ts";
export { simulate } from "./questions/simulation/simulate.ts";
export type { Simulation, SimulationOptions } from "./questions/simulation/types.ts";
export { solve } from "./questions/solve/solve.ts";
export type {
  Alternative,
  Amount,
  Flow,
  Frequency,
  Goal,
  Plan,
  Projection,
  RateChange,
  Row,
  Solution,
} from "./common/types.ts";
