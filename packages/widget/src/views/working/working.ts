import { html, type TemplateResult } from "lit";
import type { Working } from "../../report.ts";
import { copyButton, copyByHand } from "../../ui/copy.ts";
import { dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { localFormula } from "./local-formula.ts";
import { reconciler } from "./reconcile.ts";
import { typeset } from "./typeset.ts";

function step({ formats }: View, { title, expressions }: Working["steps"][number]): TemplateResult {
  const distinct = [...new Set(expressions)];
  return html`<li>
    ${dynamicText(title)}
    ${when(
      distinct.length,
      () =>
        html`<p class="math" dir="ltr" translate="no">
          ${distinct.map((each, index) => html`<span>${index ? "= " : ""}${typeset(each, formats)}</span>`)}
        </p>`,
    )}
  </li>`;
}

function inASpreadsheet(view: View, spreadsheet: string): TemplateResult {
  const { t, formats, store } = view;
  const { inEnglish = false } = store.display;
  const local = localFormula(spreadsheet, formats);
  const text = inEnglish ? spreadsheet : local;
  const toggle = (): TemplateResult =>
    html`<button
      type="button"
      part="button"
      class="link screen"
      @click=${() => store.show({ inEnglish: !inEnglish, copied: undefined })}
    >
      ${dynamicText(t(inEnglish ? "working.local" : "working.english"))}
    </button>`;
  return html`<div class="card">
    <div class="row spread">
      <b>${t("working.spreadsheet")}</b>${when(local !== spreadsheet, toggle)}
    </div>
    <div class="row spread">
      <code dir="ltr" translate="no">${text}</code
      >${copyButton(view, "formula", t("action.copy"), () => text)}
    </div>
    ${copyByHand(view, "formula")}
  </div>`;
}

export function workingPanel(view: View): unknown {
  const { working } = view;
  if (!working) return "";
  const { introduction, steps, notes, spreadsheet } = working;
  return html`<div part="working" class="working">
    <div class="stack">
      ${introduction.map((text) => html`<p>${dynamicText(text)}</p>`)}
      <ol>
        ${steps.map((each) => step(view, each))}
      </ol>
      <p class="note">${dynamicText(notes)}</p>
    </div>
    <div class="stack">
      ${spreadsheet && inASpreadsheet(view, spreadsheet)} ${reconciler(view, working)}
    </div>
  </div>`;
}
