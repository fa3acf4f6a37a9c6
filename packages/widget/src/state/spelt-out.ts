import type { Line, Report } from "../report.ts";
import type { I18n } from "../text/i18n/translate.ts";

/**
 * Spells out APY and APR where each first stands in the results, as US rules for advertisements ask.
 * The message for each has its abbreviation in brackets.
 */
export function withAbbreviationsSpeltOut({ t }: I18n, report: Report): Report {
  const waiting = new Set([t("spelt.effective"), t("spelt.nominal")]);
  function spelt(given: string): string {
    let text = given;
    for (const long of waiting) {
      const short = /[(（](.+)[)）]/.exec(long)?.[1];
      if (!short || !text.includes(short)) continue;
      text = text.replace(short, () => long);
      waiting.delete(long);
    }
    return text;
  }
  const line = (each: Line): Line => ({ ...each, text: spelt(each.text) });
  const { unit, note } = report.headline;
  return {
    ...report,
    headline: { ...report.headline, unit: spelt(unit), note: note && line(note) },
    lines: report.lines.map(line),
    assumptions: spelt(report.assumptions),
  };
}
