import { html, nothing, type TemplateResult } from "lit";
import { footer } from "./footer.ts";
import { type LinkFault, MAX_LINK_LENGTH } from "./state/link.ts";
import { when } from "./ui/markup.ts";
import type { View } from "./ui/view.ts";
import type { ChartController } from "./views/chart/chart-controller.ts";
import { chartView } from "./views/chart/chart.ts";
import { form } from "./views/form/form.ts";
import { goals } from "./views/form/goals.ts";
import { freezeNoteHeights, releaseNoteHeights } from "./views/form/note-heights.ts";
import { results } from "./views/results/results.ts";
import { printedHeading, printedInputs } from "./views/sharing/print.ts";

/** Not in the message table: it is only shown when the translation failed to load. */
const NO_TRANSLATION = "The translation could not be loaded. The figures are not affected.";

interface Parts {
  dark: boolean;
  disabled: boolean;
  chart: ChartController;
  languageFailed: boolean;
  announcement: string;
  shareUrl: () => string;
}

/**
 * Keeps typing from triggering the host page's shortcuts. Tab, Escape and Ctrl/Cmd keys still
 * bubble.
 */
function stopKeyPropagation(event: KeyboardEvent): void {
  if (event.key !== "Tab" && event.key !== "Escape" && !event.ctrlKey && !event.metaKey)
    event.stopPropagation();
}

function faultText({ t }: View, fault: LinkFault): string {
  if (fault === "damaged") return t("link.damaged");
  return fault === "too-long"
    ? t("link.tooLongToOpen", { n: String(MAX_LINK_LENGTH) })
    : t("link.tooMany", { n: String(fault.most) });
}

function contents(view: View, { chart, languageFailed, shareUrl }: Parts): TemplateResult {
  const { t, settings, store, printing } = view;
  const { linkFault } = store.display;
  const hasForm = !settings.hide.includes("form");
  return html`${when(linkFault, () => html`<p part="error" class="notice screen" role="alert">${linkFault && faultText(view, linkFault)}</p>`)}
    ${goals(view)}
    <div class="main ${hasForm ? "with-form" : ""}">
      ${when(hasForm, () => form(view))} ${results(view, chartView(view, chart))}
    </div>
    ${when(printing, () => printedInputs(view))} ${footer(view, shareUrl)}
    ${when(languageFailed && t.language === "en", () => html`<p class="note screen">${NO_TRANSLATION}</p>`)}`;
}

export function layout(view: View, parts: Parts): TemplateResult {
  const { dark, disabled, announcement } = parts;
  const { t, settings, store } = view;
  const press = (event: KeyboardEvent): void => {
    stopKeyPropagation(event);
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) store.commit();
  };
  return html`<fieldset class="frame" role="none" ?disabled=${disabled}>
    <div class="container">
      <div
        part="calculator"
        class="calculator ${dark ? "dark" : ""}"
        role="group"
        aria-label=${settings.heading || t("calculator")}
        lang=${t.language}
        dir=${settings.direction ?? nothing}
        @keydown=${press}
        @keypress=${stopKeyPropagation}
        @keyup=${stopKeyPropagation}
        @input=${freezeNoteHeights}
        @focusout=${releaseNoteHeights}
      >
        ${when(settings.heading, () => html`<div part="heading" class="heading" role="heading" aria-level="2" dir="auto">${settings.heading}</div>`)}
        ${when(view.printing, () => printedHeading(view))} ${contents(view, parts)}
        <slot name="note"></slot>
        <p class="unseen" role="status">${announcement}</p>
      </div>
    </div>
  </fieldset>`;
}
