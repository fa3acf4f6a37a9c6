import type { Pausable } from "@fv-calculator/engine/internal";
import type { Context } from "../../mode.ts";
import type { ExportLine, Report, RowLength } from "../../report.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** Quoted, and behind an apostrophe where a spreadsheet would otherwise run it as a formula. */
function text(label: string): string {
  const plain = label.replace(/[\u2068\u2069]/g, "");
  return `"${(/^[\s=+@-]/.test(plain) ? `'${plain}` : plain).replace(/"/g, '""')}"`;
}

/** The inputs, answers and schedule as CSV. A decimal comma makes the delimiter a semicolon. */
export function* csvOf(
  { t, formats, settings }: Context,
  report: Report,
  length: RowLength,
  decimalMark = formats.decimalMark,
): Pausable<string> {
  const comma = decimalMark === ",";
  const number = (value: string): string => (comma ? value.replace(".", ",") : value);
  const lineRow = ({ label, text: shown, value, percent }: ExportLine): string[] => [
    text(percent ? `${label} (%)` : label),
    value === undefined ? text(shown) : number(value),
  ];
  const { inputs, answers } = report.exportData();
  const table = yield* length.table(0, Infinity);
  // Each date is given in the locale's format and in ISO, which no spreadsheet can misread.
  const dateTitles = table.rows[0]?.date ? [t("schedule.date"), `${t("schedule.date")} (ISO)`] : [];
  const dates = (date: string | undefined): string[] =>
    date ? [text(formats.date(date, "digits")), date] : [];
  const rows = [
    [text(settings.heading || t("calculator"))],
    ...(formats.currency ? [[text(t("currency")), text(formats.currency)]] : []),
    ...[...inputs, ...answers].map(lineRow),
    [],
    [...dateTitles, ...table.columns.map(({ title }) => title)].map(text),
    ...table.rows.map(({ date, cells }) => [...dates(date), ...cells.map(number)]),
  ];
  return BYTE_ORDER_MARK + rows.map((cells) => `${cells.join(comma ? ";" : ",")}\r\n`).join("");
}
