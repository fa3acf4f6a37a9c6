import { html, nothing, type TemplateResult } from "lit";
import { comparison } from "./compare/compare.ts";
import { form } from "./form/form.ts";
import { goals } from "./form/goals.ts";
import { results } from "./results/results.ts";
import { scheduleView } from "./schedule/schedule.ts";
import { actions } from "./sharing/actions.ts";
import { copyByHand } from "./sharing/copy.ts";
import { printedAssumptions } from "./sharing/print.ts";
import type { Panel } from "./state/store.ts";
import { type View, when } from "./view.ts";
import { working } from "./working/working.ts";

const PANELS: Panel[] = ["schedule", "working", "compare"];

/** The buttons that open one panel at a time, the actions, and the open panel. */
function footer(view: View, shareUrl: () => string): TemplateResult {
  const { t, settings, store, draft, outcome, printing } = view;
  const { answer } = outcome;
  const offered = PANELS.filter((panel) => !settings.hide.includes(panel));
  const chosen =
    store.display.panel === undefined && draft.scenarios.length ? "compare" : store.display.panel;
  const isOpen = (panel: Panel): boolean =>
    offered.includes(panel) && (panel === chosen || (printing && panel === "schedule"));
  const tab = (panel: Panel): TemplateResult =>
    html`<button
      type="button"
      part="button"
      aria-expanded=${panel === chosen}
      aria-controls="panel"
      @click=${() => store.show({ panel: panel === chosen ? null : panel })}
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
    ${copyByHand(view, "link")}
    <div id="panel" class="stack" ?hidden=${!PANELS.some(isOpen)}>
      ${when(isOpen("compare"), () => comparison(view))}
      ${answer && when(isOpen("working"), () => working(view, answer))}
      ${answer && when(isOpen("schedule"), () => scheduleView(view, answer))}
    </div>`;
}

interface Parts {
  dark: boolean;
  chart: unknown;
  announcement: string;
  shareUrl: () => string;
}

/** A host's shortcuts must not steal what is typed here, but Tab, Escape and chords stay the host's. */
function keepKeys(event: KeyboardEvent): void {
  if (event.key !== "Tab" && event.key !== "Escape" && !event.ctrlKey && !event.metaKey)
    event.stopPropagation();
}

export function layout(view: View, { dark, chart, announcement, shareUrl }: Parts): TemplateResult {
  const { t, settings, store, outcome, printing } = view;
  const { answer } = outcome;
  const hasForm = !settings.hide.includes("form");
  const press = (event: KeyboardEvent): void => {
    keepKeys(event);
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) store.commit();
  };
  return html`<div class="frame">
    <div class="container">
      <div
        part="calculator"
        class="calculator ${dark ? "dark" : ""}"
        role="group"
        aria-label=${settings.heading || t("calculator")}
        lang=${t.language}
        dir=${settings.direction ?? nothing}
        @keydown=${press}
        @keypress=${keepKeys}
        @keyup=${keepKeys}
      >
        ${when(settings.heading, () => html`<div part="heading" class="heading" role="heading" aria-level="2" dir="auto">${settings.heading}</div>`)}
        ${when(store.display.damagedLink, () => html`<p part="error" class="notice screen" role="alert">${t("link.damaged")}</p>`)}
        ${goals(view)}
        <div class="main ${hasForm ? "with-form" : ""}">
          ${when(hasForm, () => form(view))} ${results(view, chart)}
        </div>
        ${answer && when(printing, () => printedAssumptions(view, answer))}
        ${footer(view, shareUrl)}
        <p class="unseen" role="status">${announcement}</p>
      </div>
    </div>
  </div>`;
}
