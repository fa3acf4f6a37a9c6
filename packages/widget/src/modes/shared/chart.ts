import type { Row } from "@fv-calculator/engine";
import { dateAt, type Pausable, timeAt } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered } from "../../mode.ts";
import type { Chart, ChartEvent, Points, Series } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import {
  labelOf,
  optionText,
  paddedAmount,
  paymentText,
  scenarioName,
} from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { yearOf } from "../../text/numbers/dates.ts";
import { isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import { type AnyOutcome, isTargetReal, type PlanAnswer } from "./outcome.ts";
import { termInYears, yearsTo } from "./payments.ts";
import { scheduleRows } from "./schedule.ts";
import { type FormPlan, isWithdrawal } from "./to-plan.ts";

const START = "0.0000";

/** The opening value, then one value at the end of each row. */
export function pointsOf<Each extends { time: string }>(
  opening: string,
  rows: Each[],
  next: (row: Each, before: string) => string,
): Points {
  let value = opening;
  return new Map([
    [START, opening],
    ...rows.map((row): [string, string] => [row.time, (value = next(row, value))]),
  ]);
}

/** A mode's chart data: its own series, and the balance of any answer, with one point per `per`. */
export interface SeriesSource<Own extends PlanAnswer> {
  series(per: "monthly" | "annually"): Pausable<Series[]>;
  balance(answer: Own, per: "monthly" | "annually"): Pausable<Points>;
}

/** A source based on the engine's schedule. It adds the inflation-adjusted line. */
export const fromSchedule = (
  { t }: I18n,
  { plan, projection }: PlanAnswer,
  own: (rows: Row[]) => Series[],
): SeriesSource<PlanAnswer> => ({
  *series(per) {
    const rows = yield* scheduleRows(plan, per);
    const series = own(rows);
    if (!isZero(plan.inflation)) {
      const points = pointsOf(projection.principal, rows, (row) => row.realBalance);
      series.push({ style: "real", label: t("total.realBalance"), points });
    }
    // Add a point at the exact time the money runs out, which may be before the row ends.
    const { depletedAt } = projection;
    const empty =
      depletedAt && rows.find(({ time }) => Number(time) >= Number(depletedAt))?.balance;
    if (empty && isZero(empty)) for (const { points } of series) points.set(depletedAt, empty);
    return series;
  },
  *balance(other, per) {
    const rows = yield* attempt(() => scheduleRows(other.plan, per));
    return pointsOf(other.projection.principal, rows ?? [], (row) => row.balance);
  },
});

/** The mode's own series, and over them the band and the scenarios. */
function* seriesOf<Own extends PlanAnswer>(
  i18n: I18n,
  { answer, band, scenarios }: Answered<AnyOutcome<Own>>,
  source: SeriesSource<Own>,
): Pausable<Series[]> {
  const terms = [{ answer }, ...scenarios].map((each) =>
    each.answer ? termInYears(each.answer.plan) : 0,
  );
  const per = Math.max(...terms) <= 5 ? "monthly" : "annually";
  const series = yield* source.series(per);
  const [low, high] = band;
  if (low && high) {
    const [bottom, points] = [yield* source.balance(low, per), yield* source.balance(high, per)];
    series.push({ style: "band", label: i18n.t("label.variance"), points, bottom });
  }
  for (const [index, { item, answer: other }] of Object.entries(scenarios)) {
    if (!other) continue;
    const label = scenarioName(i18n, item.label?.value, Number(index));
    const points = yield* source.balance(other, per);
    series.push({ style: `scenario-${Number(index)}`, label, points });
  }
  return series;
}

/** The start and end of each flow, and each rate change, within `years`. */
export function eventsOf(
  i18n: I18n,
  plan: Pick<FormPlan, "flows" | "rateChanges" | "startDate">,
  years: number,
): ChartEvent[] {
  const { t, formats } = i18n;
  const { flows = [], rateChanges = [] } = plan;
  return [
    ...flows.flatMap((flow) => {
      const { start, end, frequency } = flow;
      const isOut = isWithdrawal(flow);
      const text = (): string => paymentText(i18n, flow);
      const begins = {
        time: yearsTo(plan, start),
        label: optionText(i18n, isOut ? "out" : "in"),
        text,
      };
      if (!end || frequency === "once") return [begins];
      const label = t(isOut ? "chart.withdrawalsEnd" : "chart.depositsEnd");
      return [begins, { time: yearsTo(plan, end), label, text }];
    }),
    ...rateChanges.map(({ start, rate }) => ({
      time: yearsTo(plan, start),
      label: t("form.rateChange"),
      text: () => formats.percent(trimZeros(rate)),
    })),
  ].filter(({ time }) => time <= years);
}

/** A target of zero is not drawn, as it coincides with the axis. */
function targetOf(i18n: I18n, outcome: Answered<AnyOutcome>): Chart["target"] {
  const { t, formats } = i18n;
  const { unknown, target, answer } = outcome;
  if (unknown === "future-value" || isZero(target)) return undefined;
  const rise = isTargetReal(outcome) ? Number(answer.plan.inflation) / 100 : 0;
  const amount = formats.money(paddedAmount(i18n, target));
  const value = rise ? t("says.real", { amount }) : amount;
  return {
    at: (time) => Number(target) * (1 + rise) ** time,
    label: t("pair", { label: labelOf(i18n, "target"), value }),
  };
}

/** Ticks fall on 1 January, unless the term is too short to include two. */
const byDate = ({ t, formats }: I18n, startDate: string, term: number): Partial<Chart> => ({
  moment: (time) => formats.date(dateAt(startDate, time)),
  ...(term >= 2 && {
    axisName: t("schedule.annually"),
    origin: yearOf(startDate) - timeAt(startDate, `${yearOf(startDate)}-01-01`),
    tick: (year) => formats.year(year),
  }),
});

/** `duration` is how long the plan really runs, in words. */
export function chartOf<Own extends PlanAnswer>(
  i18n: I18n,
  outcome: Answered<AnyOutcome<Own>>,
  source: SeriesSource<Own>,
  duration: string,
): Chart {
  const { t, formats } = i18n;
  const { plan, projection } = outcome.answer;
  return {
    summary: t("chart.summary", {
      start: formats.money(projection.principal),
      end: formats.money(projection.futureValue),
      time: duration,
    }),
    axisName: t("label.years"),
    target: targetOf(i18n, outcome),
    events: () => eventsOf(i18n, plan, termInYears(plan)),
    moment: (time) => durationText(i18n, time),
    ...(plan.startDate && byDate(i18n, plan.startDate, termInYears(plan))),
    series: () => seriesOf(i18n, outcome, source),
  };
}
