import type { Row } from "@fv-calculator/engine";
import type { Answered } from "../../mode.ts";
import type { Chart, Points, Series } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isNegative, isZero, sum } from "../../text/numbers/decimal-text.ts";
import { chartOf, fromSchedule, pointsOf } from "../shared/chart.ts";
import type { PlanAnswer, PlanOutcome } from "../shared/outcome.ts";

const subtract = (a: Points, b: Points): Points =>
  new Map([...a].map(([time, value]) => [time, difference(value, b.get(time) ?? "0")]));

/** Stacked areas by source of money, or else the balance against the total paid in. */
function savingsSeries({ t }: I18n, { projection }: PlanAnswer, rows: Row[]): Series[] {
  const { principal, contributions, withdrawals, fees, tax } = projection;
  const balance = pointsOf(principal, rows, (row) => row.balance);
  const whole: Series = { style: "balance", label: t("total.balance"), points: balance };
  if (projection.depletedAt) return [whole];
  const start = pointsOf(principal, rows, () => principal);
  const paidIn = pointsOf(principal, rows, (row, before) => sum(before, row.contributions));
  const growth = subtract(balance, paidIn);

  // Stacking is only accurate with no withdrawals and no losses.
  if (!isZero(withdrawals) || [...growth.values()].some(isNegative)) {
    return [whole, { style: "paid", label: t("total.paidIn"), points: paidIn }];
  }
  const net = isZero(fees) && isZero(tax) ? "total.interest" : "total.growth";
  const layers: Series[] = [{ style: "interest", label: t(net), points: growth, top: balance }];
  if (!isZero(contributions)) {
    const label = t("total.contributions");
    layers.push({ style: "contributions", label, points: subtract(paidIn, start), top: paidIn });
  }
  if (!isZero(principal))
    layers.push({ style: "principal", label: t("total.principal"), points: start });
  return layers;
}

export function chart(i18n: I18n, outcome: Answered<PlanOutcome>): Chart {
  const { answer } = outcome;
  const drawing = fromSchedule(i18n, answer, (rows) => savingsSeries(i18n, answer, rows));
  return chartOf(i18n, outcome, drawing, termText(i18n, answer.plan));
}
