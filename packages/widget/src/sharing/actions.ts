import { html, type TemplateResult } from "lit";
import { type Answer, attempt } from "../calculation/outcome.ts";
import { frequencyOf } from "../schedule/schedule.ts";
import { button, type View, when } from "../view.ts";
import { copyButton } from "./copy.ts";
import { csvOf } from "./csv.ts";
import { printAlone } from "./print.ts";

/** With the rows that the schedule is set to, or by year where those are too many. */
function download(view: View, answer: Answer): void {
  const csv =
    attempt(() => csvOf(view, answer, frequencyOf(view.store.display.per, answer))) ??
    csvOf(view, answer, "annually");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  link.download = view.settings.loan ? "loan.csv" : "future-value.csv";
  link.click();
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}

export function actions(view: View, shareUrl: () => string): TemplateResult {
  const { t, settings, store, host } = view;
  const { answer } = view.outcome;
  const shows = (part: string): boolean => !settings.hide.includes(part);
  const exports = answer && shows("export") ? answer : undefined;
  return html`<div class="row actions">
    ${exports && button(t("action.csv"), () => download(view, exports))}
    ${when(answer && shows("share"), () => copyButton(view, "link", t("action.link"), shareUrl))}
    ${exports && button(t("action.print"), () => printAlone(host))}
    ${when(shows("form") && (shows("export") || shows("share")), () => button(t("action.reset"), () => store.reset()))}
  </div>`;
}
