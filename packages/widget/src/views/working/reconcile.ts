import type { Pausable } from "@fv-calculator/engine/internal";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { typedEntry } from "../../fields/entry.ts";
import { BALANCE, REQUIRED } from "../../fields/field.ts";
import { mayAccept } from "../../fields/permissions.ts";
import { entryProblem } from "../../fields/wording.ts";
import type { Reconciliation, Working } from "../../report.ts";
import { labelOf } from "../../text/i18n/phrases.ts";
import { readNumber } from "../../text/numbers/read-number.ts";
import { valueOf } from "../../ui/control.ts";
import { button, dynamicText, when } from "../../ui/markup.ts";
import { accept } from "../../ui/offer.ts";
import type { View } from "../../ui/view.ts";

const FIGURE = { ...BALANCE, ...REQUIRED };

function explanation(view: View, { text, changes, adopt }: Reconciliation): TemplateResult {
  const { store } = view;
  const allowed = mayAccept(view, adopt);
  const apply = (): void => {
    accept(view, adopt, "figure");
    store.commit();
  };
  return html`<p>${dynamicText(text)}</p>
    ${changes.map((change) => html`<p><b>${dynamicText(change)}</b></p>`)}
    ${when(changes.length && allowed, () => button(adopt.label, apply))}`;
}

/** Runs on request rather than on each keystroke, since it may try over a hundred plans. */
export function reconciler(view: View, working: Working): TemplateResult {
  const { t, formats, store, report } = view;
  const { figure, explained } = store.display;
  // Parse the text directly, because matching depends on the number of decimals typed.
  const reading = readNumber(figure, working.figureKind, formats);
  function* reconcile(): Pausable<void> {
    const reconciliation =
      typeof reading === "string" ? yield* working.reconcile(reading) : undefined;
    store.show({ explained: report && { report, reconciliation } });
  }
  const explain = (): void => view.run(reconcile());
  const asked = explained && explained.report === report;
  const problem = (): TemplateResult =>
    html`<p part="error" class="error">
      ${dynamicText(entryProblem(view, "figure", FIGURE, typedEntry(FIGURE, figure, formats)))}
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
          aria-invalid=${asked && !explained.reconciliation ? "true" : nothing}
          .value=${live(figure)}
          @input=${(event: Event) => store.show({ figure: valueOf(event), explained: undefined })}
          @keydown=${({ key }: KeyboardEvent) => key === "Enter" && explain()}
        />
      </div>
      ${button(t("reconcile.explain"), explain)}
    </div>
    <div id="figure-note" class="explanation" aria-live="polite">
      ${when(asked, () => (explained?.reconciliation ? explanation(view, explained.reconciliation) : problem()))}
    </div>
  </div>`;
}
