// What a loan's result says at its inputs.
import { firstOccurrence } from "../../fields/events.ts";
import type { Answered } from "../../mode.ts";
import type { Hint, Report } from "../../report.ts";
import { durationText, termText } from "../../text/i18n/durations.ts";
import { TIME_TOLERANCE } from "../../text/numbers/months.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { trimZeros } from "../../text/numbers/decimal-text.ts";
import { type Effects, eventPath } from "../shared/effects.ts";
import { hintToUse } from "../shared/guidance.ts";
import { termInYears } from "../shared/payments.ts";
import { lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";

/** An overpayment waits for the next repayment, so where that is later, its item says when. */
export function waitingNotes(
  i18n: I18n,
  { answer, draft }: Answered<LoanOutcome>,
  { events }: Effects,
): Report["notes"] {
  const { t, formats } = i18n;
  const notes: Report["notes"] = {};
  for (const event of events.filter(({ list }) => list === "overpayments").slice(0, 100)) {
    const due = firstOccurrence(draft, event);
    const row = due && answer.projection.rows.find(({ time }) => Number(time) >= due.time - 1e-9);
    if (!row || (row.date ? row.date === due.date : Number(row.time) - due.time < TIME_TOLERANCE))
      continue;
    notes[eventPath(event)] = {
      text: row.date
        ? t("hint.paidWith", { date: formats.date(row.date) })
        : t("hint.paidWithAfter", { time: durationText(i18n, row.time) }),
    };
  }
  return notes;
}

/** A solved value allows for the whole agreed term, though extra payments may end the loan sooner. */
export function unreachedNotes(
  { t }: I18n,
  { answer, draft }: Answered<LoanOutcome>,
  { events }: Effects,
): Report["notes"] {
  const end = Number(lastRow(answer.projection.rows).time);
  const isEarly = answer.projection.rows.length < answer.agreedRows.length;
  // The engine's times are rounded to 4 places.
  const unreached = events.filter(
    (event) => isEarly && (firstOccurrence(draft, event)?.time ?? 0) > end + TIME_TOLERANCE,
  );
  return Object.fromEntries(
    unreached.map((event) => [eventPath(event), { text: t("hint.afterPayoff") }]),
  );
}

export function interestOnlyHint(i18n: I18n, { plan }: LoanAnswer): Hint | undefined {
  const term = termInYears(plan);
  if (!(Number(plan.interestOnlyYears) > term + 0.01)) return undefined;
  const years = trimZeros(term.toFixed(4));
  return hintToUse(
    i18n,
    i18n.t("hint.interestOnly"),
    { interestOnlyYears: years },
    termText(i18n, plan),
  );
}
