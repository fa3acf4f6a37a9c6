import { html, type TemplateResult } from "lit";
import type { Answer } from "../calculation/outcome.ts";
import { labelOf, valueText } from "../i18n/phrases.ts";
import type { View } from "../view.ts";
import { assumptionRows } from "./assumption-rows.ts";

const MARK = "data-fv-printing";

/** Prints the calculator without the page around it. The page is put back as it was afterwards. */
export function printAlone(host: HTMLElement): void {
  if (host.getRootNode() === document && !host.hasAttribute(MARK)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`@media print{
      body :not([${MARK}],:has([${MARK}])){display:none!important}
      :has([${MARK}]){all:revert!important;color-scheme:light!important}}`);
    host.setAttribute(MARK, "");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    const restore = (): void => {
      host.removeAttribute(MARK);
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
    };
    addEventListener("afterprint", restore, { once: true });
  }
  print();
}

/** On paper this stands in for the form. */
export const printedAssumptions = (view: View, answer: Answer): TemplateResult =>
  html`<div class="printed">
    <b>${view.t("assumptions")}</b>
    <dl class="totals">
      ${assumptionRows(view, answer).map(
        ({ name, field, value, owner }) =>
          html`<div>
            <dt>
              ${owner ? view.t("pair", { label: owner, value: labelOf(view, name) }) : labelOf(view, name)}
            </dt>
            <dd>${valueText(view, name, field, value)}</dd>
          </div>`,
      )}
    </dl>
  </div>`;
