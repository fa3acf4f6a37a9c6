import { type Row, schedule } from "@fv-calculator/engine";
import { type Answer, attempt } from "../calculation/outcome.ts";
import { termInYears } from "../calculation/payments.ts";
import { scenarioName } from "../compare/scenario-name.ts";
import { difference, isNegative, isZero, sum } from "../numbers/decimal-text.ts";
import type { View } from "../view.ts";

/** How a series is drawn. Each has a class of that name, which gives its colour. */
export type Look =
  | "principal"
  | "contributions"
  | "interest"
  | "balance"
  | "paid"
  | "real"
  | "band"
  | `scenario-${number}`;

/** Exact figures by the engine's time. */
type Points = Map<string, string>;

export interface Series {
  look: Look;
  label: string;
  /** What the readout says. */
  points: Points;
  /** What is drawn, where that differs: a layer lies on those below it. */
  top?: Points;
  /** The lower edge of the band. */
  bottom?: Points;
}

export interface ChartData {
  /** Every time at which some series has a point, in order. */
  times: string[];
  balance: Points;
  /** From the back of the chart to its front. */
  series: Series[];
}

/** Each look has a dash of its own, so that no line is known by colour alone. */
export const DASHES: Partial<Record<Look, number[]>> = {
  paid: [8, 4],
  real: [2, 4],
  "scenario-0": [12, 4],
  "scenario-1": [5, 4],
  "scenario-2": [10, 3, 2, 3],
};

export const isArea = (look: Look): boolean => !DASHES[look];

const START = "0.0000";

function along(opening: string, rows: Row[], next: (row: Row, before: string) => string): Points {
  let value = opening;
  return new Map([
    [START, opening],
    ...rows.map((row): [string, string] => [row.time, (value = next(row, value))]),
  ]);
}

const combine = (a: Points, b: Points): Points =>
  new Map([...a].map(([time, value]) => [time, difference(value, b.get(time) ?? "0")]));

export function chartData(view: View, answer: Answer): ChartData {
  const { t, outcome, settings } = view;
  const { plan, projection } = answer;
  const others = outcome.scenarios.map((scenario) => scenario.answer);
  const longest = Math.max(
    ...[answer, ...others].map((each) => (each ? termInYears(each.plan) : 0)),
  );
  const per = longest <= 5 ? "monthly" : "annually";
  const rowsOf = (each: Answer): Row[] => attempt(() => schedule(each.plan, { per })) ?? [];
  const balanceOf = (each: Answer, rows = rowsOf(each)): Points =>
    along(each.projection.principal, rows, (row) => row.balance);

  const rows = schedule(plan, { per });
  const { principal } = projection;
  const balance = balanceOf(answer, rows);
  const start = along(principal, rows, () => principal);
  const paidIn = along(principal, rows, (row, before) => sum(before, row.contributions));
  const growth = combine(balance, paidIn);
  const series: Series[] = [];

  // Layers tell the truth only while every one of them is still in the account.
  if (!settings.loan && isZero(projection.withdrawals) && ![...growth.values()].some(isNegative)) {
    const net =
      isZero(projection.fees) && isZero(projection.tax) ? "total.interest" : "total.growth";
    series.push({ look: "interest", label: t(net), points: growth, top: balance });
    if (!isZero(projection.contributions)) {
      series.push({
        look: "contributions",
        label: t("total.contributions"),
        points: combine(paidIn, start),
        top: paidIn,
      });
    }
    if (!isZero(principal))
      series.push({ look: "principal", label: t("total.principal"), points: start });
  } else {
    series.push({ look: "balance", label: t("total.balance"), points: balance });
    const interest = along("0", rows, (row, before) => sum(before, row.interest));
    series.push({
      look: "paid",
      label: t(settings.loan ? "total.interest" : "total.paidIn"),
      points: settings.loan ? interest : paidIn,
    });
  }
  const [low, high] = outcome.band.map((each) => balanceOf(each));
  if (low && high)
    series.push({ look: "band", label: t("label.variance"), points: high, bottom: low });
  if (!isZero(plan.inflation)) {
    series.push({
      look: "real",
      label: t("total.realBalance"),
      points: along(principal, rows, (row) => row.realBalance),
    });
  }
  others.forEach((other, index) => {
    if (other)
      series.push({
        look: `scenario-${index}`,
        label: scenarioName(view, index),
        points: balanceOf(other),
      });
  });

  const times = [...new Set(series.flatMap(({ points }) => [...points.keys()]))].sort(
    (a, b) => Number(a) - Number(b),
  );
  return { times, balance, series };
}
