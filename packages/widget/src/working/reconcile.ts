import { type Alternative, type Frequency, type Plan, reconcile } from "@fv-calculator/engine";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Answer, attempt } from "../calculation/outcome.ts";
import type { FormPlan } from "../calculation/to-plan.ts";
import { typedEntry } from "../fields/entry.ts";
import { type FieldName, FIELDS } from "../fields/fields.ts";
import { valueOf } from "../form/controls.ts";
import { focusLater } from "../form/focus.ts";
import { entryProblem } from "../form/problems.ts";
import { labelOf, settingText } from "../i18n/phrases.ts";
import { magnitude } from "../numbers/decimal-text.ts";
import { readNumber } from "../numbers/read-number.ts";
import { mayChoose } from "../state/permissions.ts";
import { button, prose, type View, when } from "../view.ts";

function finding(
  view: View,
  { changes, matches, futureValue, difference }: Alternative,
): TemplateResult {
  const { t, formats, settings, store } = view;
  const changed = Object.entries(changes).map(
    ([name, value]) => [name as FieldName, String(value)] as const,
  );
  const apply = (): void => {
    for (const [name, value] of changed) store.edit({ name }, { value });
    store.commit();
    focusLater(view, "figure");
  };
  const closest = t("reconcile.closest", {
    amount: formats.money(futureValue),
    difference: formats.money(magnitude(difference)),
  });
  return html`<p>
      ${prose(matches ? t(changed.length ? "reconcile.match" : "reconcile.same") : closest)}
    </p>
    ${changed.map(([name, value]) => html`<p><b>${prose(settingText(view, name, FIELDS[name], value))}</b></p>`)}
    ${when(changed.length && changed.every(([name, value]) => mayChoose(settings, name, value)), () => button(t("reconcile.apply"), apply))}`;
}

/** Where no assumption explains the figure, the other site may have compounded at another frequency. */
function bestExplanation(plan: FormPlan, figure: string): Alternative | undefined {
  const bestWith = (changes: Partial<Plan>): Alternative | undefined => {
    const best = attempt(() => reconcile({ ...plan, ...changes }, figure))?.[0];
    return best && { ...best, changes: { ...changes, ...best.changes } };
  };
  const own = bestWith({});
  if (own?.matches) return own;
  const usual = new Set([
    plan.contributionFrequency,
    "monthly",
    "annually",
    "daily",
  ] as Frequency[]);
  usual.delete(plan.compounding as Frequency);
  for (const compounding of usual) {
    const other = bestWith({ compounding });
    if (other?.matches) return other;
  }
  return own;
}

/** It runs on request, not on each keystroke: it may try a hundred plans and more. */
export function reconciler(view: View, { plan }: Answer): TemplateResult {
  const { t, formats, store, outcome } = view;
  const { figure, explained } = store.display;
  // The places as typed matter, so the text is read directly.
  const reading = readNumber(figure, "amount", formats);
  const explain = (): void => {
    const best = typeof reading === "string" ? bestExplanation(plan, reading) : undefined;
    store.show({ explained: { outcome, best } });
  };
  const asked = explained?.outcome === outcome;
  const problem = (): TemplateResult =>
    html`<p part="error" class="error">
      ${prose(entryProblem(view, FIELDS.target, typedEntry(FIELDS.target, figure, formats)))}
    </p>`;
  return html`<div class="card screen">
    <label for="figure"><b>${t("reconcile.title")}</b></label>
    <div class="row">
      <div class="box">
        <input
          part="input"
          type="text"
          id="figure"
          name="figure"
          inputmode="decimal"
          autocomplete="off"
          dir="ltr"
          placeholder=${labelOf(view, "figure")}
          aria-describedby="figure-note"
          aria-invalid=${asked && !explained.best ? "true" : nothing}
          .value=${live(figure)}
          @input=${(event: Event) => store.show({ figure: valueOf(event), explained: undefined })}
          @keydown=${({ key }: KeyboardEvent) => key === "Enter" && explain()}
        />
      </div>
      ${button(t("reconcile.explain"), explain)}
    </div>
    <div id="figure-note" class="finding" aria-live="polite">
      ${when(asked, () => (explained?.best ? finding(view, explained.best) : problem()))}
    </div>
  </div>`;
}
