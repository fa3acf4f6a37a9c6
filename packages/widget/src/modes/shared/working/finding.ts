import type { Plan } from "@fv-calculator/engine";
import { pausableReconcileWidely } from "@fv-calculator/engine/internal";
import { attempt, type Refusal, refusalText } from "../../../attempt.ts";
import { PLAN_FIELDS } from "../../../fields/plan-fields.ts";
import { settingText } from "../../../fields/wording.ts";
import { paced } from "../../../pacer.ts";
import type { Finding } from "../../../report.ts";
import { mapValues } from "../../../state/draft.ts";
import { magnitude } from "../../../text/numbers/decimal-text.ts";
import type { Voice } from "../../../text/words/words.ts";
import type { FormPlan } from "../to-plan.ts";

/** The closest that other assumptions come to a figure. */
export interface Closest {
  changes: Partial<Plan>;
  matches: boolean;
  value: string;
  gap: string;
}

export function findingOf(voice: Voice, best: Closest): Finding {
  const { t, formats } = voice;
  const set = mapValues(best.changes, String);
  const changes = Object.entries(set).map(([name, value]) =>
    settingText(voice, name, PLAN_FIELDS[name as keyof typeof PLAN_FIELDS], value),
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

const reconcileWidely = paced(pausableReconcileWidely);

export function findingFor(voice: Voice, plan: FormPlan, figure: string): Finding {
  const issues: Refusal[] = [];
  const best = attempt(() => reconcileWidely(plan, figure), issues)?.[0];
  if (!best) return { text: refusalText(voice, issues), changes: [], adopt: { label: "" } };
  return findingOf(voice, { ...best, value: best.futureValue, gap: magnitude(best.difference) });
}
