// The schedule table, shared by the screen and print.
import { html, type TemplateResult } from "lit";
import type { TableRow } from "../report.ts";
import type { SchedulePage } from "../state/schedule-page.ts";
import { notice } from "./markup.ts";
import { table } from "./table.ts";
import type { View } from "./view.ts";

const opener = ({ store }: View, head: string, isOpen: boolean): TemplateResult =>
  html`<button
    type="button"
    class="unfold"
    aria-expanded=${isOpen}
    @click=${() => store.show({ openRow: isOpen ? undefined : head })}
  >
    ${head}
  </button>`;

/** The page's rows, or the message that says why there are none. */
export function scheduleTable(view: View, { length, table: found }: SchedulePage): TemplateResult {
  const { t, formats } = view;
  if (typeof found === "string") return notice(found);
  const { columns, rows } = found;
  const shown = <T>(cells: T[]): T[] => cells.filter((_, index) => !columns[index]?.onlyInFile);
  const line = (head: unknown, { cells }: TableRow): unknown[] => [
    head,
    ...shown(cells).map((cell) => formats.money(cell)),
  ];
  const lines = (row: TableRow): unknown[][] => {
    if (!row.inner || view.printing) return [line(row.head, row)];
    const isOpen = row.head === view.store.display.openRow;
    const inside = isOpen ? row.inner() : [];
    return [
      line(opener(view, row.head, isOpen), row),
      ...inside.map((each) => line(html`<span class="inner">${each.head}</span>`, each)),
    ];
  };
  const titles = [found.headTitle ?? length.label, ...shown(columns).map(({ title }) => title)];
  return table(
    t("schedule.title"),
    titles,
    rows.flatMap(lines),
    titles.indexOf(t("total.balance")),
  );
}
