import { html, type TemplateResult } from "lit";
import type { ExportLine } from "../../report.ts";
import { notice } from "../../ui/markup.ts";
import { scheduleTable } from "../../ui/schedule-table.ts";
import { table } from "../../ui/table.ts";
import type { View } from "../../ui/view.ts";

const MARK = "data-fv-printing";

/** Prints the calculator without the page around it. The page is put back as it was afterwards. */
export function printAlone(host: HTMLElement): void {
  if (host.getRootNode() === document && !host.hasAttribute(MARK)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`@media print{
      body :not([${MARK}],[${MARK}] *,:has([${MARK}])){display:none!important}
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

const inputList = (title: string, inputs: ExportLine[]): TemplateResult =>
  html`<div class="printed">
    <b>${title}</b>
    <dl class="totals">
      ${inputs.map(
        ({ label, text }) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
  </div>`;

/** In print, this takes the place of the form. */
export const printedInputs = ({ t, report }: View): TemplateResult | undefined =>
  report && inputList(t("assumptions"), report.exportData().inputs);

const schedulePart = (content: unknown): TemplateResult =>
  html`<div part="schedule">${content}</div>`;

export const printedSchedule = (view: View): TemplateResult | undefined =>
  view.schedule && schedulePart(scheduleTable(view, view.schedule));

/** A sample of each template that only printing uses, for `precompile`. */
export const printTemplates = (): unknown[] => [
  inputList("", [{ label: "", text: "" }]),
  schedulePart(table("", [""], [["", ""]])),
  notice(""),
];
