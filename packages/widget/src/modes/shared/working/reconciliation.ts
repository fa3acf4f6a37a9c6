import type { Plan, Issue } from "@fv-calculator/engine";
import { type Pausable, pausableReconcileWidely } from "@fv-calculator/engine/internal";
import { attempt, refusalText } from "../../../attempt.ts";
import { PLAN_FIELDS } from "../../../fields/plan-fields.ts";
import { settingText } from "../../../fields/wording.ts";
import type { Reconciliation } from "../../../report.ts";
import { mapValues } from "../../../fields/draft.ts";
import { abs } from "../../../text/numbers/decimal-text.ts";
import type { I18n } from "../../../text/i18n/translate.ts";
import type { FormPlan } from "../to-plan.ts";

/** The alternative assumptions whose result is closest to a given figure. */
export interface Closest {
  changes: Partial<Plan>;
  matches: boolean;
  value: string;
  gap: string;
}

export function reconciliationOf(i18n: I18n, best: Closest): Reconciliation {
  const { t, formats } = i18n;
  const set = mapValues(best.changes, String);
  const changes = Object.entries(set).map(([name, value]) =>
    settingText(i18n, name, PLAN_FIELDS[name as keyof typeof PLAN_FIELDS], value),
  );
  const closest = t("reconcile.closest", {
    amount: formats.money(best.value),
    difference: formats.money(best.gap),
  });
  return {
    text: best.matches ? t(changes.length ? "reconcile.match" : "reconcile.same") : closest,
    changes,
    adopt: { label: t("reconcile.apply"), set },
  };
}

export function* reconcile(i18n: I18n, plan: FormPlan, figure: string): Pausable<Reconciliation> {
  const issues: Issue[] = [];
  const best = (yield* attempt(() => pausableReconcileWidely(plan, figure), issues))?.[0];
  if (!best) return { text: refusalText(i18n, issues), changes: [], adopt: { label: "" } };
  return reconciliationOf(i18n, { ...best, value: best.futureValue, gap: abs(best.difference) });
}
