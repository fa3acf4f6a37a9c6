import { html, type TemplateResult } from "lit";
import { itemsOf } from "./fields/draft.ts";
import { openPanel, type Panel, PANELS } from "./state/display.ts";
import { copyByHand } from "./ui/copy.ts";
import { notice, when } from "./ui/markup.ts";
import type { View } from "./ui/view.ts";
import { comparePanel } from "./views/compare/compare.ts";
import { schedulePanel } from "./views/schedule/schedule.ts";
import { actions } from "./views/sharing/actions.ts";
import { printedLink, printedSchedule, printedSection } from "./views/sharing/print.ts";
import { sandboxFallback } from "./views/sharing/sandbox.ts";
import { workingPanel } from "./views/working/working.ts";

const PANEL_VIEWS = { schedule: schedulePanel, working: workingPanel, compare: comparePanel };

/** The comparison and the schedule are printed whether or not they are open. */
function printedPanels(view: View, open: Panel | undefined, url: string): unknown[] {
  const { t, report, draft, settings } = view;
  const compares =
    report && itemsOf(draft, "scenarios").length && !settings.hide.includes("compare");
  return [
    printedLink(view, url),
    when(compares, () => printedSection(t("compare.title"), comparePanel(view))),
    when(open === "working", () => printedSection(t("working.title"), workingPanel(view))),
    printedSchedule(view),
  ];
}

/** The panel buttons, the action buttons and the open panel. */
export function footer(view: View, shareUrl: () => string): TemplateResult {
  const { t, settings, store, draft, printing } = view;
  const { failure } = store.display;
  const offered = PANELS.filter((panel) => !settings.hide.includes(panel));
  const open = openPanel(store.display, settings, draft);
  const panels = printing ? printedPanels(view, open, shareUrl()) : open && PANEL_VIEWS[open](view);
  const tab = (panel: Panel): TemplateResult =>
    html`<button
      type="button"
      part="button"
      aria-expanded=${panel === open}
      aria-controls="panel"
      @click=${() => store.show({ panel: panel === open ? null : panel })}
    >
      ${t(`${panel}.title`)}
    </button>`;
  return html`<div
      class="toolbar screen"
      ?hidden=${!offered.length && ["export", "share"].every((part) => settings.hide.includes(part))}
    >
      <div class="tabs">${offered.map(tab)}</div>
      ${actions(view, shareUrl)}
    </div>
    ${when(view.panelBusy, () => html`<p class="note screen">${t("load.working")}</p>`)}
    ${failure && html`<div class="screen" role="alert">${notice(failure)}</div>`}
    ${copyByHand(view, "link")} ${sandboxFallback(view)}
    <div id="panel" class="stack" ?hidden=${!open && !printing}>${panels}</div>`;
}
