// What is true of a savings result, beyond its projection. The sentences are made from these.
import {
  formatUnits,
  type Pausable,
  pausableProject,
  pausableShortfall,
  type Shortfall,
} from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Inputs } from "../../fields/field.ts";
import type { Answered } from "../../mode.ts";
import { isBelow, isZero, sum } from "../../text/numbers/decimal-text.ts";
import { type Effects, effectsOf } from "../shared/effects.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { shortfallOf } from "../shared/shortfall.ts";
import { type FormPlan, takesMoneyOut } from "../shared/to-plan.ts";

export interface SavingsFacts {
  effects: Effects;
  /** The first withdrawal that cannot be paid in full. */
  shortfall: Shortfall | undefined;
  /** Where the rounded solution ends below the target: the next amount up, if that reaches it. */
  reachingAmount: string | undefined;
  /** The solution is higher than the target needs, so that every withdrawal is paid. */
  isRaisedToPay: boolean;
}

/** The plan with its solved amount moved by so many minor units. */
function nudged({ answer, unknown }: Answered<PlanOutcome>, units: bigint): FormPlan | undefined {
  const { plan, solution } = answer;
  if (!solution || (unknown !== "principal" && unknown !== "contribution")) return undefined;
  return { ...plan, [unknown]: sum(solution, formatUnits(units, plan.decimals)) };
}

function* reachingAmount(outcome: Answered<PlanOutcome>): Pausable<string | undefined> {
  const { answer, target, unknown } = outcome;
  const more = isBelow(answer.projection.futureValue, target) && nudged(outcome, 1n);
  const projection = more && (yield* attempt(() => pausableProject(more)));
  if (!projection || isBelow(projection.futureValue, target)) return undefined;
  return unknown === "principal" ? more.principal : more.contribution;
}

function* isRaisedToPay(outcome: Answered<PlanOutcome>): Pausable<boolean> {
  const { answer, target } = outcome;
  const isAbove = !isZero(target) && isBelow(target, answer.projection.futureValue);
  const less = isAbove && takesMoneyOut(answer.plan) && nudged(outcome, -1n);
  return !!less && !!(yield* attempt(() => pausableShortfall(less)));
}

export function* factsOf(inputs: Inputs, outcome: Answered<PlanOutcome>): Pausable<SavingsFacts> {
  return {
    effects: yield* effectsOf(inputs, outcome, termInYears(outcome.answer.plan)),
    shortfall: yield* shortfallOf(outcome.answer),
    reachingAmount: yield* reachingAmount(outcome),
    isRaisedToPay: yield* isRaisedToPay(outcome),
  };
}
