import type { Repayment } from "@fv-calculator/engine";
import { atOnce, timesAYear } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Chart, ChartEvent, Points, Series } from "../../report.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { chartOf, pointsOf } from "../shared/chart.ts";
import { yearsTo } from "../shared/payments.ts";
import { lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import { timeToRepay } from "./headline.ts";
import { periodsOf } from "./periods.ts";

function owed(
  { plan, projection }: LoanAnswer,
  per: string,
  rows: Repayment[] = projection.rows,
): Points {
  const ends = periodsOf(plan, rows, timesAYear(per) ?? 1).map((period) => lastRow(period.rows));
  return pointsOf(projection.principal, ends, (row) => row.balance);
}

/** The balance and, if there are overpayments, the balance without them. */
function loanSeries({ t }: I18n, answer: LoanAnswer, per: string): Series[] {
  const balance: Series = {
    style: "balance",
    label: t("total.balance"),
    points: owed(answer, per),
  };
  if (answer.projection.rows.every((row) => isZero(row.overpayment))) return [balance];
  const points = owed(answer, per, answer.agreedRows);
  return [balance, { style: "paid", label: t("chart.withoutExtra"), points }];
}

function overpaymentEvents(i18n: I18n, { plan, projection }: LoanAnswer): ChartEvent[] {
  return (plan.overpayments ?? [])
    .map((each) => ({
      time: yearsTo(plan, each.start),
      label: i18n.t(each.frequency === "once" ? "form.overpayOnce" : "form.overpayRegularly"),
      text: () => paymentText(i18n, each),
    }))
    .filter(({ time }) => time <= Number(lastRow(projection.rows).time));
}

export function chart(i18n: I18n, outcome: Answered<LoanOutcome>): Chart {
  const { answer } = outcome;
  const shared = chartOf(
    i18n,
    outcome,
    {
      series: (per) => atOnce(loanSeries(i18n, answer, per)),
      balance: (other, per) => atOnce(owed(other, per)),
    },
    timeToRepay(i18n, answer),
  );
  return {
    ...shared,
    events: () => [...(shared.events?.() ?? []), ...overpaymentEvents(i18n, answer)],
  };
}
