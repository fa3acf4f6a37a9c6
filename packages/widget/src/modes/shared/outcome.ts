// From a draft to the engine's answers: the main plan's, the band's and each scenario's.
import type { Goal, Issue } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import {
  type Draft,
  entriesOf,
  goalOf,
  isSet,
  type Item,
  itemsOf,
  valueIn,
} from "../../fields/draft.ts";
import type { Answer, Outcome } from "../../mode.ts";
import { isBelow, isNegative, isZero, negate, sum } from "../../text/numbers/decimal-text.ts";
import type { FormPlan } from "./to-plan.ts";

export type Unknown = Goal["for"] | "future-value";

export interface PlanAnswer extends Answer {
  plan: FormPlan;
}

export interface Scenario<Own extends PlanAnswer = PlanAnswer> {
  item: Item;
  /** What is worked out for it. */
  unknown: string;
  answer: Own | undefined;
  issues: Issue[];
}

/** `Input` is the engine's input type, and `Goals` the values that can be solved for. */
export interface PlanOutcome<
  Own extends PlanAnswer = PlanAnswer,
  Input = Own["plan"],
  Goals extends string = Unknown,
> extends Outcome {
  draft: Draft;
  unknown: Goals;
  target: string;
  variance: string;
  volatility: string;
  plan: Input;
  answer: Own | undefined;
  issues: Issue[];
  /** The answers with all rates lowered and raised by the variance. */
  band: Own[];
  scenarios: Scenario<Own>[];
  /** The answer to the same question for another draft. `undefined` if the engine refuses it. */
  answerTo(draft: Draft): Pausable<Own | undefined>;
}

/** Whether the target is in today's money. */
export const isTargetReal = ({ draft }: { draft: Draft }): boolean =>
  valueIn(draft, "targetIn") === "today";

export const withValues = (draft: Draft, values: Record<string, string>): Draft => ({
  ...draft,
  main: { ...draft.main, ...entriesOf(values) },
});

/** The plan with a solved value filled in. */
export const withSolution = <Own extends FormPlan>(
  plan: Own,
  unknown: Unknown,
  value: string,
): Own => ({
  ...plan,
  ...(unknown === "years" && { months: "0" }),
  [unknown]: value,
});

export const shifted = <Own extends Pick<FormPlan, "rate" | "rateChanges">>(
  plan: Own,
  points: string,
): Own => ({
  ...plan,
  rate: sum(plan.rate, points),
  rateChanges: plan.rateChanges?.map(({ start, rate }) => ({
    start,
    rate: sum(rate, points),
  })),
});

const NO_TERM = entriesOf({ endDate: "", years: "0", months: "0" });

export const issueAt = (field: string): Issue => ({ field, code: "out-of-range", message: "" });

/** Any mode's outcome, for code that does not depend on its input or goal types. */
export type AnyOutcome<Own extends PlanAnswer = PlanAnswer> = PlanOutcome<Own, unknown, string>;

export interface Question<Own, Input, Goals> {
  toPlan(draft: Draft): Input;
  answerOf(plan: Input, unknown: Goals | "future-value", target: string): Pausable<Own>;
  /** For a variation that cannot answer the main plan's question: the nearest that it can. */
  goalFor?(plan: Input, unknown: Goals): Goals;
  /** One edge of the band: the answer with every rate raised by `points` percentage points. */
  shift(answer: Own, points: string, unknown: Goals, target: string): Pausable<Own>;
}

export function* outcomeOf<Own extends PlanAnswer, Input, Goals extends string>(
  draft: Draft,
  { toPlan, answerOf, shift, goalFor = (_, goal) => goal }: Question<Own, Input, Goals>,
): Pausable<PlanOutcome<Own, Input, Goals>> {
  // A field that the mode lacks reads as 0, and an invalid one as empty.
  const given = (name: string): string =>
    draft.main[name]?.error ? "" : valueIn(draft, name) || "0";
  const [target, variance, volatility] = [given("target"), given("variance"), given("volatility")];
  // Safe cast: the form only accepts the mode's own goals.
  const unknown = goalOf(draft) as Goals;
  const plan = toPlan(draft);
  const issues: Issue[] = [];
  if (!given("solveFor")) issues.push(issueAt("solveFor"));
  if (!variance || isNegative(variance)) issues.push(issueAt("variance"));
  if (!volatility || isNegative(volatility) || isBelow("100", volatility))
    issues.push(issueAt("volatility"));
  const answer = yield* attempt(() => answerOf(plan, unknown, target), issues);

  const band: Own[] = [];
  if (answer && !issues.length && !isZero(variance) && isZero(volatility)) {
    for (const points of [negate(variance), variance]) {
      const edge = yield* attempt(() => shift(answer, points, unknown, target));
      if (edge) band.push(edge);
      else issues.push(issueAt("variance"));
    }
  }

  // If the main plan is past the work limit, its scenarios almost certainly are too.
  const exceedsWorkLimit = issues.some(({ reason }) => reason === "work");
  const scenarios: Scenario<Own>[] = [];
  for (const item of itemsOf(draft, "scenarios")) {
    const replacesEnd = isSet(draft, "endDate") && (item.years ?? item.months);
    const varied = toPlan({
      ...draft,
      main: { ...draft.main, ...(replacesEnd && NO_TERM), ...item },
    });
    const own: Issue[] = [];
    const goal = goalFor(varied, unknown);
    const found = exceedsWorkLimit
      ? undefined
      : yield* attempt(() => answerOf(varied, goal, target), own);
    scenarios.push({ item, unknown: goal, answer: found, issues: own });
  }
  return {
    draft,
    unknown,
    target,
    variance,
    volatility,
    plan,
    answer: issues.length ? undefined : answer,
    issues,
    band,
    answerTo: (other) => attempt(() => answerOf(toPlan(other), unknown, target)),
    scenarios,
  };
}
