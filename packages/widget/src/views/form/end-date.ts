import { html } from "lit";
import { isSet, valueIn } from "../../fields/draft.ts";
import { hasField, isEditable } from "../../fields/permissions.ts";
import { button, dynamicText, when } from "../../ui/markup.ts";
import { accept } from "../../ui/offer.ts";
import type { View } from "../../ui/view.ts";

/**
 * Replaces the term field while an end date is set under "More options", with a button to switch
 * back.
 */
export function endDateSummary(view: View): unknown {
  const { t, formats, draft, settings } = view;
  if (!isSet(draft, "endDate") || !hasField(view, "endDate")) return "";
  const date = valueIn(draft, "endDate");
  const back = { label: t("form.useLength"), set: { endDate: "" } };
  return html`<div part="field" class="field" role="group" aria-labelledby="until">
    <div class="until-head">
      <b id="until">${t("time")}</b>
      ${when(isEditable(settings, "endDate"), () => button(back.label, () => accept(view, back, "years"), "link"))}
    </div>
    <div class="box until">
      ${dynamicText(t("until", { date: date ? formats.date(date) : "…" }))}
    </div>
    <div class="notes"></div>
  </div>`;
}
