import { settingText } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import type { Comparison } from "../../report.ts";
import type { Item } from "../../fields/draft.ts";
import { isUnknown } from "../../fields/permissions.ts";
import { labelOf, scenarioName } from "../../text/i18n/phrases.ts";
import type { AnyOutcome, PlanAnswer } from "./outcome.ts";

/** What a scenario changes, each in a few words. */
const changesIn = (context: Context, unknown: string, item: Item): string[] =>
  Object.entries(context.settings.mode.fields).flatMap(([name, field]) => {
    if (!item[name] || item[name].error) return [];
    return isUnknown(name, unknown)
      ? context.t("compare.unused", { name: labelOf(context, name) })
      : settingText(context, name, field, item[name].value);
  });

export type Column<Own> = [title: string, cell: (answer: Own) => string];

/** Rows for the main plan and each scenario. `notes` extends a scenario's list of changes. */
export function comparisonOf<Own extends PlanAnswer>(
  context: Context,
  { answer: main, unknown, scenarios }: AnyOutcome<Own>,
  columns: Column<Own>[],
  notes: (answer: Own) => string[] = () => [],
): Comparison {
  const { t } = context;
  const cells = (answer: Own | undefined): string[] =>
    columns.map(([, cell]) => (answer ? cell(answer) : "—"));
  return {
    titles: [t("compare.plan"), ...columns.map(([title]) => title)],
    rows: [
      { name: t("compare.main"), cells: cells(main) },
      ...scenarios.map(({ item, answer }, index) => ({
        name: scenarioName(context, item.label?.value, index),
        style: `scenario-${index}` as const,
        note: [...changesIn(context, unknown, item), ...(answer ? notes(answer) : [])].join(" · "),
        problemAt: `scenarios.${index}.`,
        cells: cells(answer),
      })),
    ],
  };
}
