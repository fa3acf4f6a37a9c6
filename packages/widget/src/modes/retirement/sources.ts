// Where each year's spending comes from, for the chart's second view and for the schedule.
import {
  type Pausable,
  pausableSpendingSources,
  type SpendingSources,
} from "@fv-calculator/engine/internal";
import type { Chart, Series, SeriesStyle, Table } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero, sum } from "../../text/numbers/decimal-text.ts";
import type { RetirementAnswer } from "./answer.ts";
import { ageText } from "./headline.ts";

/** From the bottom of the chart up. */
const STYLES: Record<keyof SpendingSources, SeriesStyle> = {
  pension: "cost-2",
  otherIncome: "cost-3",
  savings: "interest",
  shortfall: "cost-4",
};

/** Income that just covers the spending can miss it by fractions of a minor unit, which is no shortfall. */
const inUse = (answer: RetirementAnswer, years: SpendingSources[]): (keyof SpendingSources)[] =>
  (Object.keys(STYLES) as (keyof SpendingSources)[]).filter(
    (name) =>
      (name !== "shortfall" || answer.shortfallAge) && years.some((year) => !isZero(year[name])),
  );

/** Where all of it comes from savings, there is nothing to show. */
const hasSeveralSources = ({ input, shortfallAge }: RetirementAnswer): boolean =>
  !isZero(input.pension) || !!input.incomes || !!shortfallAge;

function* sourceSeries({ t }: I18n, answer: RetirementAnswer): Pausable<Series[]> {
  const { input } = answer;
  const all = yield* pausableSpendingSources(input, true);
  const retired = all.slice(Number(input.retirementAge) - Number(input.age));
  // A year's figure stands at its end. The first also stands at the start, to give it a width.
  const years = [...retired.slice(0, 1), ...retired];
  const names = inUse(answer, years);
  const pointsOf = (summed: typeof names): Series["points"] =>
    new Map(
      years.map((year, index) => [index.toFixed(4), sum(...summed.map((name) => year[name]))]),
    );
  return names
    .map((name, index) => ({
      style: STYLES[name],
      label: t(`source.${name}`),
      points: pointsOf([name]),
      top: pointsOf(names.slice(0, index + 1)),
      isStepped: true,
    }))
    .reverse();
}

export function sourcesChart(i18n: I18n, answer: RetirementAnswer): Chart | undefined {
  const { t, formats } = i18n;
  if (!hasSeveralSources(answer)) return undefined;
  const from = Number(answer.input.retirementAge);
  return {
    name: t("chart.sources"),
    totalLabel: t("total.realBalance"),
    summary: t("chart.sourcesSummary"),
    axisName: t("label.years"),
    origin: from,
    tick: (age) => formats.number(String(age)),
    moment: (time) => ageText(i18n, from + Math.max(Number(time) - 1, 0)),
    series: () => sourceSeries(i18n, answer),
  };
}

/** Adds a column for each source to a table of years that starts with the year `first`. */
export function* withSources(
  { t }: I18n,
  answer: RetirementAnswer,
  table: Table,
  first: number,
): Pausable<Table> {
  if (!hasSeveralSources(answer)) return table;
  const years = yield* pausableSpendingSources(answer.input, false);
  const names = inUse(answer, years);
  return {
    ...table,
    columns: [...table.columns, ...names.map((name) => ({ title: t(`source.${name}`) }))],
    rows: table.rows.map((row, index) => ({
      ...row,
      cells: [...row.cells, ...names.map((name) => years[first + index]?.[name] ?? "0")],
    })),
  };
}
