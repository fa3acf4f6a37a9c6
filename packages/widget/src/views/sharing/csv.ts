import type { Pausable } from "@fv-calculator/engine/internal";
import type { Context } from "../../mode.ts";
import type { Comparison, ExportLine, Report, RowLength } from "../../report.ts";
import { withUnit } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { Formats } from "../../text/numbers/formats.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** Quoted, and behind an apostrophe where a spreadsheet would otherwise run it as a formula. */
function text(label: string): string {
  const plain = label.replace(/[\u2068\u2069]/g, "");
  return `"${(/^[\s=+@-]/.test(plain) ? `'${plain}` : plain).replace(/"/g, '""')}"`;
}

/** Each plan of the comparison under its name: its figures, and then its inputs. */
function comparisonLines({ t }: I18n, { titles, rows }: Comparison): (ExportLine | string)[] {
  if (rows.length < 2) return [];
  return rows.flatMap(({ name, cells, inputs }) => {
    const figures = cells.map((cell, index) => ({ ...cell, label: titles[index + 1] ?? "" }));
    const lines = [...figures.filter((figure) => figure.text), ...inputs];
    return [
      name,
      ...lines.map((line) => ({ ...line, label: t("pair", { label: name, value: line.label }) })),
    ];
  });
}

/** The inputs, the figures, and every sentence that the screen has. */
function* summaryOf(context: Context, report: Report): Pausable<(ExportLine | string)[]> {
  const { t } = context;
  const { headline, lines, totals, assumptions } = report;
  const { inputs, answers } = report.exportData();
  const odds = report.odds && (yield* report.odds());
  const sentences = [headline.note, ...lines].flatMap((line) =>
    line && !line.offers ? line.text : [],
  );
  return [
    ...inputs,
    ...answers,
    ...totals
      .filter(({ label }) => ![...inputs, ...answers].some((line) => line.label === label))
      .map(({ label, value }) => ({ label, value, text: value })),
    t("pair", { label: headline.label, value: withUnit(headline) }),
    ...sentences,
    ...(odds ? [odds.text, odds.poorMarket ?? [], odds.note].flat() : []),
    assumptions,
    ...comparisonLines(context, report.comparison()),
  ];
}

/** The summary and the schedule. `notation` is that of the spreadsheet that will open the file. */
export function* csvOf(
  context: Context,
  report: Report,
  length: RowLength,
  notation: Formats = context.formats,
): Pausable<string> {
  const { t, formats, settings } = context;
  const number = (value: string): string =>
    notation.decimalMark === "," ? value.replace(".", ",") : value;
  const lineRow = (line: ExportLine | string): string[] => {
    if (typeof line === "string") return [text(line)];
    const { label, text: shown, value, percent } = line;
    return [
      text(percent ? `${label} (%)` : label),
      value === undefined ? text(shown) : number(value),
    ];
  };
  const table = yield* length.table(0, Infinity);
  // Each date is given in the locale's format and in ISO, which no spreadsheet can misread.
  const dateTitles = table.rows[0]?.date ? [t("schedule.date"), `${t("schedule.date")} (ISO)`] : [];
  const dates = (date: string | undefined): string[] =>
    date ? [text(formats.date(date, "digits")), date] : [];
  const rows = [
    [text(settings.heading || t("calculator"))],
    ...(formats.currency ? [[text(t("currency")), text(formats.currency)]] : []),
    ...(yield* summaryOf(context, report)).map(lineRow),
    [],
    [...dateTitles, ...table.columns.map(({ title }) => title)].map(text),
    ...table.rows.map(({ date, cells }) => [...dates(date), ...cells.map(number)]),
  ];
  return (
    BYTE_ORDER_MARK + rows.map((cells) => `${cells.join(notation.listSeparator)}\r\n`).join("")
  );
}
