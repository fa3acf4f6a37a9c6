import type { Frequency, Issue } from "@fv-calculator/engine";
import { schedulePage, timesAYear } from "@fv-calculator/engine/internal";
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Answer, attempt } from "../calculation/outcome.ts";
import { paymentFrequency, termInYears } from "../calculation/payments.ts";
import { planProblem } from "../form/problems.ts";
import { segmented } from "../form/segmented.ts";
import { isZero, tidy } from "../numbers/decimal-text.ts";
import type { Display } from "../state/store.ts";
import { table } from "../table.ts";
import { prose, type View, when } from "../view.ts";
import { columnsOf } from "./columns.ts";

/** A page at a time keeps the document small, however long the schedule is. */
const PAGE_SIZE = 60;
/** A longer schedule is printed by year, which always fits. */
const PRINTED_ROWS = 1500;

export function frequencyOf(per: Display["per"], { plan }: Answer): Frequency {
  return per === "payment" ? paymentFrequency(plan) : per;
}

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
    <span class="note" aria-live="polite">${prose(t("schedule.rows", rows))}</span>
    <span class="turns">
      ${turn("first", "«", 0)}${turn("previous", "‹", Math.max(page - 1, 0))}${turn("next", "›", Math.min(page + 1, last))}${turn("last", "»", last)}
    </span>
  </div>`;
}

export function scheduleView(view: View, answer: Answer): TemplateResult {
  const { t, formats, store, printing } = view;
  const { plan } = answer;
  const lengths: Display["per"][] = [
    "annually",
    "monthly",
    ...(isZero(plan.contribution) ? [] : ["payment" as const]),
  ];
  const rowCount = (length: Display["per"]): number =>
    termInYears(plan) * (timesAYear(frequencyOf(length, answer)) ?? 1);
  const chosen = store.display.per;
  const length =
    lengths.includes(chosen) && !(printing && rowCount(chosen) > PRINTED_ROWS)
      ? chosen
      : "annually";
  const page = printing
    ? 0
    : Math.min(store.display.page, Math.max(Math.ceil(rowCount(length) / PAGE_SIZE - 1e-9) - 1, 0));

  const issues: Issue[] = [];
  const first = page * PAGE_SIZE;
  const { rows = [], total = 0 } =
    attempt(
      () =>
        schedulePage(
          plan,
          { per: frequencyOf(length, answer) },
          first,
          printing ? PRINTED_ROWS : PAGE_SIZE,
        ),
      issues,
    ) ?? {};
  const columns = columnsOf(t, answer);
  const cells = rows.map((row, index) => [
    formats.number(length === "annually" ? tidy(row.time) : String(first + index + 1)),
    ...columns.map(([name]) => formats.money(row[name])),
  ]);
  const choices = lengths.map((each): [string, string] => [each, t(`schedule.${each}`)]);
  return html`<div part="schedule" class="stack">
    <div class="row spread screen">
      ${segmented("per", t("schedule.per"), choices, length, (per) => store.show({ per: per as Display["per"], page: 0 }))}
      ${when(total > PAGE_SIZE, () => pager(view, page, total))}
    </div>
    ${
      issues[0]
        ? html`<p part="error" class="notice">${planProblem(view, issues[0])}</p>`
        : keyed(
            page,
            table(
              t("schedule.title"),
              [t(`schedule.${length}`), ...columns.map(([, title]) => title)],
              cells,
            ),
          )
    }
  </div>`;
}
