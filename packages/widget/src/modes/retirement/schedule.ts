import type { RowLength, Schedule } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { scheduleOf } from "../shared/schedule.ts";
import type { RetirementAnswer } from "./answer.ts";
import { withSources } from "./sources.ts";

/** By year and by month, each row named by the age at its end. */
export function scheduleByAge(i18n: I18n, answer: RetirementAnswer): Schedule {
  const { lengths, per } = scheduleOf(i18n, answer, answer.input.age);
  const number = (value: number): string => i18n.formats.number(String(value));
  // Months are shown as twelfths, since "years and months" in words wraps to five lines on a phone.
  const ageAfter = (months: number): string => {
    const years = number(Number(answer.input.age) + Math.floor(months / 12));
    return months % 12 ? `${years}\u00a0${number(months % 12)}/${number(12)}` : years;
  };
  const byAge = (length: RowLength): RowLength => ({
    ...length,
    *table(first, size) {
      const table = yield* length.table(first, size);
      const rows = table.rows.map((row, index) => ({ ...row, head: ageAfter(first + index + 1) }));
      return { ...table, headTitle: i18n.t("label.years"), rows };
    },
  });
  const months = lengths.filter(({ name }) => name === "monthly");
  const years: RowLength = {
    ...lengths[0],
    *table(first, size) {
      return yield* withSources(i18n, answer, yield* lengths[0].table(first, size), first);
    },
  };
  return {
    lengths: [years, ...months.map(byAge)],
    per: (frequency) => (frequency === "annually" ? years : per(frequency)),
  };
}
