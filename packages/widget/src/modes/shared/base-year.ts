import type { Context } from "../../mode.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import type { Values } from "../../text/i18n/translate.ts";
import { today, yearOf } from "../../text/numbers/dates.ts";

/** The messages that speak of today's money, and their forms for another year. */
const IN_YEAR: Partial<Record<MessageKey, MessageKey>> = {
  "says.real": "inYear.real",
  "says.realBalance": "inYear.realBalance",
  "total.realBalance": "inYear.total",
  "help.today": "inYear.help",
  "answer.spending": "inYear.spending",
  "working.realPot": "inYear.pot",
};

/** Real figures are in the money of the plan's start, which is today's only if it starts this year. */
export function withBaseYear(
  context: Context,
  { startDate }: { startDate?: string | undefined },
): Context {
  if (!startDate || yearOf(startDate) === yearOf(today())) return context;
  const { t, formats } = context;
  const year = formats.year(yearOf(startDate));
  const inYear = (key: MessageKey, values?: Values): string =>
    t(IN_YEAR[key] ?? key, { ...values, year });
  return { ...context, t: Object.assign(inYear, { language: t.language }) };
}
