import { html, nothing, type TemplateResult } from "lit";
import type { Odds } from "../../report.ts";
import { dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

const sentences = ({ text, poorMarket }: Odds, isOutdated: boolean): TemplateResult =>
  html`<p class="lead ${isOutdated ? "earlier" : ""}">
    <b part=${isOutdated ? nothing : "chance"}>${dynamicText(text)}</b>
    ${dynamicText(` ${poorMarket ?? ""}`)}
  </p>`;

/** Printing may be the first to show the odds. For `precompile`. */
export const oddsTemplates = (): unknown[] => [sentences({ text: "", note: "" }, false)];

/** While recalculating, the previous odds are hidden but keep their height. */
export function odds({ t, odds: state }: View): unknown {
  if (!state) return "";
  const { pending, value: latest } = state;
  return html`<div class="odds" aria-busy=${pending}>
    ${latest && sentences(latest, pending)}
    ${when(pending, () => html`<p class="note">${dynamicText(t("odds.pending"))}</p>`)}
  </div>`;
}
