import {
  type Goal,
  type Issue,
  PlanError,
  project,
  type Projection,
  type Solution,
  solve,
} from "@fv-calculator/engine";
import { isNegative, isZero, negate, sum } from "../numbers/decimal-text.ts";
import type { Draft, Item } from "../state/draft.ts";
import { type FormPlan, takesMoneyOut, toPlan } from "./to-plan.ts";

export type Unknown = Goal["for"] | "future-value";

export const LONGEST_TERM = "1000";

export interface Answer {
  /** With the solved value in its place. */
  plan: FormPlan;
  projection: Projection;
  solution: string | null;
}

export interface Scenario {
  item: Item;
  answer: Answer | undefined;
  issues: Issue[];
}

/** All that the engine has to say about one draft. */
export interface Outcome {
  /** The same for drafts that mean the same, however they were typed. */
  key: string;
  draft: Draft;
  unknown: Unknown;
  plan: FormPlan;
  /** `undefined` while there are issues. */
  answer: Answer | undefined;
  issues: Issue[];
  /** The plan with every rate lower, and higher. */
  band: Answer[];
  /** The future value as it would be with no fee, for savings that pay one and do not run out. */
  withoutFee: string | undefined;
  scenarios: Scenario[];
}

/** Gives `undefined` for a refusal, whose issues it adds to `issues`. */
export function attempt<T>(call: () => T, issues: Issue[] = []): T | undefined {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof PlanError)) throw error;
    issues.push(...error.issues);
    return undefined;
  }
}

const projected = (plan: FormPlan): Answer => ({ plan, projection: project(plan), solution: null });

/** A plan that starts from nothing is at a target of 0 at once. What is meant is when it runs out. */
function untilEmpty(plan: FormPlan): Solution {
  const forYears = (years: string): Projection => project({ ...plan, years, months: 0 });
  const value = forYears(LONGEST_TERM).depletedAt;
  if (!value) throw new PlanError([{ code: "unreachable", reason: "above", message: "" }]);
  return { value, projection: forYears(value) };
}

function answerOf(plan: FormPlan, unknown: Unknown, target: string): Answer {
  if (unknown === "future-value") return projected(plan);
  const fromNothing =
    unknown === "years" && target === "0" && plan.principal === "0" && takesMoneyOut(plan);
  const { value, projection } = fromNothing
    ? untilEmpty(plan)
    : solve(plan, { for: unknown, target });
  return {
    plan: { ...plan, ...(unknown === "years" && { months: "0" }), [unknown]: value },
    projection,
    solution: value,
  };
}

const shifted = (plan: FormPlan, points: string): FormPlan => ({
  ...plan,
  rate: sum(plan.rate, points),
  rateChanges: plan.rateChanges?.map(({ start, rate }) => ({
    start,
    rate: sum(String(rate), points),
  })),
});

const issueAt = (field: string): Issue => ({ field, code: "out-of-range", message: "" });

/** Gives back `previous` where the draft still means the same. */
export function calculate(draft: Draft, loan: boolean, previous?: Outcome): Outcome {
  const key = JSON.stringify([loan, draft], (name, value: unknown) =>
    name === "text" ? undefined : value,
  );
  if (key === previous?.key) return previous;

  const { solveFor, target, variance } = draft.main;
  const unknown = (solveFor.value || "future-value") as Unknown;
  const plan = toPlan(draft, loan);
  const issues: Issue[] = [];
  if (solveFor.fault) issues.push(issueAt("solveFor"));
  if (variance.fault || (isNegative(variance.value) && !isZero(variance.value)))
    issues.push(issueAt("variance"));
  const answer = attempt(() => answerOf(plan, unknown, target.value), issues);

  let band: Answer[] = [];
  if (answer && !issues.length && !isZero(variance.value)) {
    const points = [negate(variance.value), variance.value];
    band = attempt(() => points.map((each) => projected(shifted(answer.plan, each)))) ?? [];
    if (!band.length) issues.push(issueAt("variance"));
  }

  const statesFeeCost =
    unknown === "future-value" &&
    !loan &&
    !isZero(plan.fee) &&
    answer?.projection.depletedAt === null;

  const scenarios = draft.scenarios.map((item): Scenario => {
    const own: Issue[] = [];
    const varied = toPlan({ ...draft, main: { ...draft.main, ...item } }, loan);
    return {
      item,
      answer: attempt(() => answerOf(varied, unknown, target.value), own),
      issues: own,
    };
  });
  return {
    key,
    draft,
    unknown,
    plan,
    answer: issues.length ? undefined : answer,
    issues,
    band,
    withoutFee: statesFeeCost ? attempt(() => project({ ...plan, fee: 0 }).futureValue) : undefined,
    scenarios,
  };
}
