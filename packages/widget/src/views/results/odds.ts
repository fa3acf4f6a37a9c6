import { html, nothing } from "lit";
import { dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

/** While recalculating, the previous odds are hidden but keep their height. */
export function odds({ t, odds: state }: View): unknown {
  if (!state) return "";
  const { pending, value: latest } = state;
  return html`<div class="odds" aria-busy=${pending}>
    ${when(
      latest,
      () =>
        html`<div class=${pending ? "earlier" : ""}>
          <p class="lead" part=${pending ? nothing : "chance"}>
            ${dynamicText(latest?.text ?? "")}
          </p>
          <p class="note">${dynamicText(latest?.note ?? "")}</p>
        </div>`,
    )}
    ${when(pending, () => html`<p class="note">${dynamicText(t("odds.pending"))}</p>`)}
  </div>`;
}
