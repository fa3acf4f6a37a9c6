import { html, type TemplateResult } from "lit";
import type { ExportLine } from "../../report.ts";
import { today } from "../../text/numbers/dates.ts";
import { notice, when } from "../../ui/markup.ts";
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

export const printedSection = (title: string, content: unknown): TemplateResult =>
  html`<div class="printed-section"><b role="heading" aria-level="3">${title}</b>${content}</div>`;

const schedulePart = (content: unknown): TemplateResult =>
  html`<div part="schedule">${content}</div>`;

const heading = (title: string, date: string): TemplateResult =>
  html`<div class="row spread">
    <b class="heading">${title}</b><span class="note">${date}</span>
  </div>`;

/** The owner's heading is printed as it stands, so only a calculator without one needs a title. */
export const printedHeading = ({ t, formats, settings }: View): TemplateResult =>
  heading(
    settings.heading ? "" : t("calculator"),
    t("print.date", { date: formats.date(today()) }),
  );

const LONGEST_PRINTED_LINK = 600;

const address = (label: string, url: string): TemplateResult =>
  html`<p class="note printed">
    ${label}${" "}
    <a href=${url} dir="ltr"
      >${url.length > LONGEST_PRINTED_LINK ? `${url.slice(0, LONGEST_PRINTED_LINK)}…` : url}</a
    >
  </p>`;

/** A link with many events would fill pages, so its text is cut. The link itself stays whole. */
export const printedLink = ({ t, settings }: View, url: string): unknown =>
  when(!settings.hide.includes("share"), () => address(t("print.link"), url));

export const printedSchedule = (view: View): TemplateResult | undefined =>
  view.schedule &&
  printedSection(view.t("schedule.title"), schedulePart(scheduleTable(view, view.schedule)));

/** A sample of each template that only printing uses, for `precompile`. */
export const printTemplates = (): unknown[] => [
  inputList("", [{ label: "", text: "" }]),
  printedSection("", schedulePart(table("", [""], [["", ""]]))),
  heading("", ""),
  address("", ""),
  notice(""),
];
