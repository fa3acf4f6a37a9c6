import type { Answered, Context } from "../../mode.ts";
import type { Comparison, Figure } from "../../report.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isZero, sum } from "../../text/numbers/decimal-text.ts";
import {
  answersIn,
  type Column,
  comparisonOf,
  differIn,
  moneyFigure,
  perPeriod,
} from "../shared/comparison.ts";
import { answerFigure } from "../shared/export.ts";
import { lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import { factsOf, type LoanFacts } from "./facts.ts";
import { timeToRepay } from "./headline.ts";

/** All that the lender is paid, or still owed, beyond what was borrowed. */
function costOf({ plan, projection, lendersCosts }: LoanAnswer): string {
  const { withdrawals, futureValue, principal, contributions } = projection;
  return difference(
    sum(withdrawals, futureValue, plan.upfrontFee ?? "0", lendersCosts()),
    sum(principal, contributions),
  );
}

/** The repayment, and where any loan has them, the regular extra and the highest repayment. */
function repaymentColumns(context: Context, answers: LoanAnswer[]): Column<LoanAnswer>[] {
  const facts = new Map(answers.map((answer) => [answer, factsOf(answer)]));
  const all = [...facts.values()];
  const namesPeriod = differIn(all, ({ frequency }) => frequency);
  const column = (title: string, amountOf: (own: LoanFacts) => string): Column<LoanAnswer> => [
    title,
    (answer) => {
      const own = facts.get(answer) as LoanFacts;
      const figure = moneyFigure(context, amountOf(own));
      return namesPeriod ? perPeriod(context, figure, own.frequency) : figure;
    },
  ];
  const columns = [column(labelOf(context, "contribution"), ({ payment }) => payment)];
  if (all.some(({ highest, payment }) => highest.payment !== payment))
    columns.push(column(context.t("compare.highest"), ({ highest }) => highest.payment));
  if (all.some(({ extra }) => !isZero(extra)))
    columns.push(column(labelOf(context, "overpayment"), ({ extra }) => extra));
  if (all.some(({ costs }) => !isZero(costs)))
    columns.push(column(context.t("answer.total"), ({ total }) => total));
  return columns;
}

/** When the loan is paid off. A balloon is paid with the last repayment. */
export function payoffFigure(i18n: I18n, answer: LoanAnswer): Figure {
  const { projection, solution } = answer;
  const { date, time } = lastRow(projection.rows);
  if (!projection.depletedAt && !solution) return { text: i18n.t("compare.notPaid") };
  return date
    ? { text: i18n.formats.date(date, "month") }
    : { text: timeToRepay(i18n, answer), value: time };
}

function columnsOf(context: Context, outcome: Answered<LoanOutcome>): Column<LoanAnswer>[] {
  const { t } = context;
  const { answer: main, unknown } = outcome;
  const answers = answersIn(outcome);
  const gap = (answer: LoanAnswer): Figure =>
    moneyFigure(context, difference(costOf(answer), costOf(main)), "exceptZero");
  const columns: Column<LoanAnswer>[] = [
    [t("compare.cost"), (answer) => moneyFigure(context, costOf(answer))],
    [t("compare.difference"), (answer) => (answer === main ? { text: "" } : gap(answer))],
    ...repaymentColumns(context, answers),
    [t("compare.payoff"), (answer) => payoffFigure(context, answer)],
  ];
  if (unknown === "principal" || unknown === "rate")
    columns.push([
      optionText(context, unknown),
      (answer) => answerFigure(context, unknown, answer),
    ]);
  if (answers.some(({ projection }) => !isZero(projection.futureValue)))
    columns.push([
      t("total.balance"),
      ({ projection }) => moneyFigure(context, projection.futureValue),
    ]);
  return columns;
}

/** The cheapest first, and a scenario that has no answer last. */
export function comparison(context: Context, outcome: Answered<LoanOutcome>): Comparison {
  const { titles, rows } = comparisonOf(
    context,
    outcome,
    columnsOf(context, outcome),
    ({ plan }) => plan,
  );
  const costs = [outcome, ...outcome.scenarios].map(({ answer }) => answer && costOf(answer));
  const ranked = rows
    .map((row, index) => ({ row, cost: costs[index] }))
    .sort((a, b) =>
      a.cost && b.cost ? Number(difference(a.cost, b.cost)) : Number(!a.cost) - Number(!b.cost),
    );
  return { titles, rows: ranked.map(({ row }) => row) };
}
