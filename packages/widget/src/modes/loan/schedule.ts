import type { Frequency, Repayment } from "@fv-calculator/engine";
import { atOnce, timesAYear } from "@fv-calculator/engine/internal";
import type { RowLength, Schedule, Table, TableRow } from "../../report.ts";
import { isZero, sum } from "../../text/numbers/decimal-text.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { lastRow, type LoanAnswer } from "./answer.ts";
import { calendarYearsOf, type Period, periodsOf } from "./periods.ts";

const TITLES = {
  borrowed: "total.contributions",
  payment: "schedule.repaid",
  overpayment: "schedule.overpayment",
  interest: "schedule.interest",
  principal: "schedule.principal",
  costs: "schedule.costs",
} as const;

const SUMS = Object.keys(TITLES) as (keyof typeof TITLES)[];

export function scheduleOf({ t, formats }: I18n, { plan, projection }: LoanAnswer): Schedule {
  const all = projection.rows;
  const sums = SUMS.filter(
    (name) =>
      !["borrowed", "overpayment", "costs"].includes(name) || all.some((row) => !isZero(row[name])),
  );
  const columns: Table["columns"] = [
    { title: t("label.years"), onlyInFile: true },
    { title: t("schedule.opening"), onlyInFile: true },
    ...sums.map((name) => ({ title: t(TITLES[name]) })),
    { title: t("total.balance") },
  ];
  const tableRow = (head: string, rows: Repayment[]): TableRow => ({
    head,
    date: lastRow(rows).date,
    cells: [
      lastRow(rows).time,
      rows[0]?.opening ?? "",
      ...sums.map((name) => sum(...rows.map((row) => row[name]))),
      lastRow(rows).balance,
    ],
  });
  const singleRow = (row: Repayment, style: "day" | "short"): TableRow =>
    tableRow(row.date ? formats.date(row.date, style) : formats.number(String(row.number)), [row]);
  const periodRow = ({ number, rows }: Period): TableRow => ({
    ...tableRow(formats.year(number), rows),
    inner:
      rows.length > 1 || plan.startDate
        ? () => rows.map((row) => singleRow(row, "short"))
        : undefined,
  });
  const length = <Each>(
    name: string,
    label: string,
    items: Each[],
    rowOf: (item: Each) => TableRow,
  ): RowLength => ({
    name,
    label,
    count: items.length,
    table: (first, size) =>
      atOnce({
        columns,
        total: items.length,
        rows: items.slice(first, first + size).map(rowOf),
      }),
  });
  const per = (frequency: Frequency): RowLength => {
    const perYear = timesAYear(frequency) ?? 1;
    const periods =
      plan.startDate && perYear === 1 ? calendarYearsOf(all) : periodsOf(plan, all, perYear);
    return length("annually", t("schedule.annually"), periods, periodRow);
  };
  const each = length("payment", t("schedule.number"), all, (row) => singleRow(row, "day"));
  return { lengths: [per("annually"), each], per };
}
