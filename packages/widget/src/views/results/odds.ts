import { html, nothing, type TemplateResult } from "lit";
import type { Odds } from "../../report.ts";
import { dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

const sentence = ({ text, note }: Odds, isOutdated: boolean): TemplateResult =>
  html`<div class=${isOutdated ? "earlier" : ""}>
    <p class="lead" part=${isOutdated ? nothing : "chance"}>${dynamicText(text)}</p>
    <p class="note">${dynamicText(note)}</p>
  </div>`;

/** Printing may be the first to show the odds. For `precompile`. */
export const oddsTemplates = (): unknown[] => [sentence({ text: "", note: "" }, false)];

/** While recalculating, the previous odds are hidden but keep their height. */
export function odds({ t, odds: state }: View): unknown {
  if (!state) return "";
  const { pending, value: latest } = state;
  return html`<div class="odds" aria-busy=${pending}>
    ${latest && sentence(latest, pending)}
    ${when(pending, () => html`<p class="note">${dynamicText(t("odds.pending"))}</p>`)}
  </div>`;
}
