import { html, type TemplateResult } from "lit";
import { itemsOf, type Place } from "../fields/draft.ts";
import { type RateTable, rowFor, termsIn } from "../fields/rate-table.ts";
import { quotedText } from "../fields/wording.ts";
import { termText } from "../text/i18n/durations.ts";
import { controlAt, valueOf } from "./control.ts";
import { options } from "./select.ts";
import type { View } from "./view.ts";

/** The terms of the owner's rate table, each with its rate for the amount in the form. */
export function termChoice(view: View, place: Place, table: RateTable): TemplateResult {
  const { draft, t } = view;
  const { id, entry, fixed, invalid, set } = controlAt(view, place);
  const own = { ...draft.main, ...itemsOf(draft, place.list ?? "")[place.index ?? 0] };
  const choices = termsIn(table).map((months): [string, string] => {
    const rate = rowFor(table, { ...own, months: { value: months } })?.rate ?? "0";
    const label = termText(view, { years: "0", months });
    return [months, t("pair", { label, value: quotedText(view, own, rate) })];
  });
  return html`<select
    part="input"
    id=${id}
    name="months"
    aria-label=${t("time")}
    aria-invalid=${invalid}
    aria-describedby="${id}-note"
    ?disabled=${fixed}
    @change=${(event: Event) => valueOf(event) && set({ value: valueOf(event) })}
  >
    ${options(entry.value ? choices : [["", ""], ...choices], entry.value)}
  </select>`;
}
