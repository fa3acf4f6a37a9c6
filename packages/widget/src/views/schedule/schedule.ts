import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { dynamicText, when } from "../../ui/markup.ts";
import { PAGE_SIZE } from "../../state/schedule-page.ts";
import { scheduleTable } from "../../ui/schedule-table.ts";
import { segmented } from "../../ui/segmented.ts";
import type { View } from "../../ui/view.ts";

function pager({ t, formats, store }: View, page: number, total: number): TemplateResult {
  const last = Math.ceil(total / PAGE_SIZE) - 1;
  const count = (value: number): string => formats.number(String(value));
  const turn = (
    name: "first" | "previous" | "next" | "last",
    sign: string,
    to: number,
  ): TemplateResult =>
    html`<button
      type="button"
      part="button"
      class="icon"
      aria-label=${t(`schedule.${name}`)}
      aria-disabled=${to === page}
      @click=${() => store.show({ page: to })}
    >
      ${sign}
    </button>`;
  const rows = {
    first: count(page * PAGE_SIZE + 1),
    last: count(Math.min((page + 1) * PAGE_SIZE, total)),
    total: count(total),
  };
  return html`<div class="row">
    <span class="note" aria-live="polite">${dynamicText(t("schedule.rows", rows))}</span>
    <span class="turns">
      ${turn("first", "«", 0)}${turn("previous", "‹", Math.max(page - 1, 0))}${turn("next", "›", Math.min(page + 1, last))}${turn("last", "»", last)}
    </span>
  </div>`;
}

export function schedulePanel(view: View): unknown {
  const { t, store, schedule } = view;
  if (!schedule) return "";
  const { lengths, length, page, table } = schedule;
  const { total = 0, columns = [] } = typeof table === "string" ? {} : table;
  const isWide = columns.filter(({ onlyInFile }) => !onlyInFile).length >= 4;
  const choices = lengths.map(({ name, label }): [string, string] => [name, label]);
  return html`<div part="schedule" class=${isWide ? "stack wide" : "stack"}>
    <div class="row spread screen">
      ${segmented("per", t("schedule.per"), choices, length.name, (per) => store.show({ per, page: 0 }))}
      ${when(total > PAGE_SIZE, () => pager(view, page, total))}
    </div>
    ${keyed(page, scheduleTable(view, schedule))}
  </div>`;
}
