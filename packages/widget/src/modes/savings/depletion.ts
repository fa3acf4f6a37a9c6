// For a plan that runs out of money: how long it lasts, and its peak balance.
import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Headline, Total } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isBelow, isZero } from "../../text/numbers/decimal-text.ts";
import { monthText } from "../shared/headline.ts";
import type { PlanAnswer } from "../shared/outcome.ts";
import { scheduleRows } from "../shared/schedule.ts";

export const lastsHeadline = (i18n: I18n, { projection }: PlanAnswer): Headline => ({
  label: i18n.t("answer.lasts"),
  figure: durationText(i18n, projection.depletedAt ?? "", "down"),
  unit: monthText(i18n, projection.depletedOn),
  part: "lasts",
});

/** The highest of the opening and year-end balances, as in the schedule. Ties go to the earliest. */
export function* peak(i18n: I18n, { plan, projection }: PlanAnswer): Pausable<string[]> {
  const { t, formats } = i18n;
  const highest = (yield* attempt(() => scheduleRows(plan)))?.reduce(
    (best, row) => (isBelow(best.balance, row.balance) ? row : best),
    { time: "", balance: projection.principal },
  );
  if (!highest || isZero(highest.balance)) return [];
  const { time, balance } = highest;
  const values = { amount: formats.money(balance), time: durationText(i18n, time) };
  return [t(time ? "says.peak" : "says.peakAtStart", values)];
}

/** The final balance moves to the totals, since the headline shows how long the money lasts. */
export const emptyTotals = ({ t }: I18n, { plan, projection }: PlanAnswer): Total[] => [
  { label: t("total.balance"), value: projection.futureValue, part: "future-value" },
  ...(isZero(plan.inflation)
    ? []
    : [{ label: t("total.realBalance"), value: projection.realValue, part: "real-value" }]),
];
