import { itemsOf } from "../../fields/draft.ts";
import type { Answered } from "../../mode.ts";
import type { Chart, ChartEvent, Points } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import { choiceText, labelOf, paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import { chartOf, eventsOf, fromSchedule, pointsOf } from "../shared/chart.ts";
import type { RetirementOutcome } from "./answer.ts";
import { pensionStart } from "./income.ts";
import { ageText } from "./headline.ts";

/** The visitor's own events, and the starts of retirement and of the pension, in today's money. */
function milestones(
  i18n: I18n,
  { answer: { input }, draft }: Answered<RetirementOutcome>,
): ChartEvent[] {
  const years = Number(input.untilAge) - Number(input.age);
  const from = (age: number, name: "spending" | "pension"): ChartEvent => ({
    time: age - Number(input.age),
    label: labelOf(i18n, name),
    caption: i18n.t(`chart.${name}From`, { n: String(age) }),
    text: () => paymentText(i18n, { amount: input[name], frequency: "monthly" }),
  });
  const pension = isZero(input.pension) ? [] : [from(pensionStart(input), "pension")];
  const ahead = [from(Number(input.retirementAge), "spending"), ...pension].filter(
    ({ time }) => time > 0 && time < years,
  );
  const incomes = (input.incomes ?? []).map((income, index) => {
    const label =
      itemsOf(draft, "incomes")[index]?.label?.value.trim() ||
      choiceText(i18n, "incomes", isNegative(income.amount) ? "out" : "in");
    return {
      time: Number(income.age) - Number(input.age),
      label,
      caption: label,
      text: () => paymentText(i18n, income),
    };
  });
  return [
    ...ahead,
    ...incomes.filter(({ time }) => time > 0 && time < years),
    ...eventsOf(i18n, input, years),
  ];
}

/** Shifts points in time, since a scenario may start from a different age. */
const shiftPoints = (points: Points, years: number): Points =>
  new Map(
    [...points].flatMap(([time, value]) =>
      Number(time) + years < 0 ? [] : [[(Number(time) + years).toFixed(4), value]],
    ),
  );

/** The balance by age. */
export function chart(i18n: I18n, outcome: Answered<RetirementOutcome>): Chart {
  const { t, formats } = i18n;
  const { answer } = outcome;
  const { input, projection, pot } = answer;
  const age = Number(input.age);
  const events = milestones(i18n, outcome);
  const onlyRetiring = events.every(({ time }) => age + time === Number(input.retirementAge));
  const { series, balance } = fromSchedule(i18n, answer, (rows) => [
    {
      style: "balance",
      label: t("total.balance"),
      points: pointsOf(projection.principal, rows, (row) => row.balance),
    },
  ]);
  return {
    ...chartOf(
      i18n,
      outcome,
      {
        series,
        *balance(other, per) {
          return shiftPoints(yield* balance(other, per), Number(other.input.age) - age);
        },
      },
      termText(i18n, answer.plan),
    ),
    name: t("total.balance"),
    summary: t("chart.hill", {
      pot: formats.money(pot),
      retirement: formats.number(input.retirementAge),
      end: formats.money(projection.futureValue),
      age: formats.number(input.untilAge),
    }),
    axisName: t("label.years"),
    tick: (years) => formats.number(String(age + years)),
    moment: (time) => ageText(i18n, (age + Number(time)).toFixed(1).replace(".0", "")),
    events: () => events,
    eventsName: t(onlyRetiring ? "chart.retirement" : "chart.milestones"),
  };
}
