import type { Issue, Loan, Plan } from "@fv-calculator/engine";
import {
  DAY_COUNTS,
  formatUnits,
  mixesOf,
  type Pausable,
  pausableReconcileWidely,
} from "@fv-calculator/engine/internal";
import { attempt, refusalText } from "../../../attempt.ts";
import { mapValues } from "../../../fields/draft.ts";
import type { Field, Fields } from "../../../fields/field.ts";
import { PLAN_FIELDS } from "../../../fields/plan-fields.ts";
import { settingText } from "../../../fields/wording.ts";
import type { Answered } from "../../../mode.ts";
import type { Reconciliation } from "../../../report.ts";
import { durationText } from "../../../text/i18n/durations.ts";
import { rateText } from "../../../text/i18n/phrases.ts";
import type { I18n } from "../../../text/i18n/translate.ts";
import { abs, difference, placesIn } from "../../../text/numbers/decimal-text.ts";
import type { NumberKind } from "../../../text/numbers/read-number.ts";
import { type AnyOutcome, type PlanAnswer, withValues } from "../outcome.ts";
import type { FormPlan } from "../to-plan.ts";

/** The alternative assumptions whose result is closest to a given figure. */
export interface Closest {
  changes: Partial<Loan>;
  kind: NumberKind;
  matches: boolean;
  value: string;
  gap: string;
}

export function reconciliationOf(
  i18n: I18n,
  best: Closest,
  fields: Fields = PLAN_FIELDS,
): Reconciliation {
  const { t, formats } = i18n;
  const set = mapValues(best.changes, String);
  const changes = Object.entries(set).map(([name, value]) =>
    settingText(i18n, name, fields[name] as Field, value),
  );
  const text = (value: string): string => {
    if (best.kind === "percent") return rateText(i18n, value);
    return best.kind === "time" ? durationText(i18n, value) : formats.money(value);
  };
  const closest = t("reconcile.closest", { amount: text(best.value), difference: text(best.gap) });
  return {
    text: best.matches ? t(changes.length ? "reconcile.match" : "reconcile.same") : closest,
    changes,
    adopt: { label: t("reconcile.apply"), set },
  };
}

/** Every combination of the usual conventions, fewest changes first. */
export function alternatives(plan: FormPlan): Partial<Plan>[] {
  const { compounding, rateType, timing, rounding, contributionFrequency } = plan;
  const usual = new Set([
    contributionFrequency,
    "monthly",
    "semiannually",
    "annually",
    "daily",
  ] as const);
  return mixesOf<Partial<Plan>>([
    [...usual].filter((each) => each !== compounding).map((each) => ({ compounding: each })),
    [{ rateType: rateType === "nominal" ? "effective" : "nominal" }],
    [{ timing: timing === "end" ? "begin" : "end" }],
    (plan.startDate ? DAY_COUNTS : [])
      .filter((each) => each !== (plan.dayCount ?? "equal"))
      .map((each) => ({ dayCount: each })),
    [{ rounding: rounding === "final" ? "each-period" : "final" }],
  ]);
}

export const kindOf = (unknown: string): NumberKind =>
  unknown === "rate" ? "percent" : unknown === "years" ? "time" : "amount";

/**
 * Answers the same question under other conventions, and finds the closest to the visitor's figure.
 * `figuresOf` gives the figures of an answer that it might be, since the visitor does not say.
 */
export function* closestAnswer<Own extends PlanAnswer>(
  outcome: Answered<AnyOutcome<Own>>,
  figure: string,
  kind: NumberKind,
  figuresOf: (answer: Own) => string[],
  tried: Partial<Loan>[] = alternatives(outcome.answer.plan),
): Pausable<Closest> {
  // A figure matches if ours rounds to it, at the places that it was given to. A time is shown in months.
  const half = Number(formatUnits(5n, placesIn(figure) + 1));
  const tolerance = kind === "time" ? Math.max(half, 1 / 12) : half;
  const candidates: Closest[] = [];
  for (const changes of tried) {
    const answer = yield* outcome.answerTo(withValues(outcome.draft, mapValues(changes, String)));
    for (const value of answer ? figuresOf(answer) : []) {
      const gap = abs(difference(abs(value), abs(figure)));
      const candidate = {
        changes,
        kind,
        value: abs(value),
        gap,
        matches: Number(gap) <= tolerance,
      };
      if (candidate.matches) return candidate;
      candidates.push(candidate);
    }
  }
  return candidates.reduce((a, b) => (Number(b.gap) < Number(a.gap) ? b : a));
}

/** For a solved plan, the figure is the solved value or the balance that it leads to. */
export function* reconcileSolution(
  i18n: I18n,
  outcome: Answered<AnyOutcome>,
  figure: string,
): Pausable<Reconciliation> {
  const kind = kindOf(outcome.unknown);
  const closest = yield* closestAnswer(outcome, figure, kind, ({ solution, projection }) => [
    solution ?? "0",
    ...(kind === "amount" ? [projection.futureValue] : []),
  ]);
  return reconciliationOf(i18n, closest);
}

export function* reconcile(i18n: I18n, plan: FormPlan, figure: string): Pausable<Reconciliation> {
  const issues: Issue[] = [];
  const best = (yield* attempt(() => pausableReconcileWidely(plan, figure), issues))?.[0];
  if (!best) return { text: refusalText(i18n, issues), changes: [], adopt: { label: "" } };
  return reconciliationOf(i18n, {
    ...best,
    kind: "amount",
    value: best.futureValue,
    gap: abs(best.difference),
  });
}
