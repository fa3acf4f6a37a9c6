import type { Answered, Context } from "../../mode.ts";
import type { ExportData, ExportLine } from "../../report.ts";
import { labelOf, optionText, rateText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero, sum } from "../../text/numbers/decimal-text.ts";
import { moneyFigure } from "../shared/comparison.ts";
import { inputLines, solutionLines } from "../shared/export.ts";
import type { LoanOutcome } from "./answer.ts";
import { payoffFigure } from "./comparison.ts";
import type { LoanFacts } from "./facts.ts";

function answerLines(i18n: I18n, outcome: Answered<LoanOutcome>, facts: LoanFacts): ExportLine[] {
  const { t } = i18n;
  const { answer, unknown } = outcome;
  const { futureValue, interest, withdrawals, interestSaved, apr, effectiveApr } =
    answer.projection;
  const money = (label: string, value: string): ExportLine => ({
    label,
    ...moneyFigure(i18n, value),
  });
  const percent = (label: string, value: string | null): ExportLine[] =>
    value === null ? [] : [{ label, value, text: rateText(i18n, value), percent: true }];
  const { payment, highest, last, count } = facts;
  return [
    ...(unknown === "contribution"
      ? [money(labelOf(i18n, unknown), payment)]
      : solutionLines(i18n, outcome)),
    ...(highest.payment === payment ? [] : [money(t("compare.highest"), highest.payment)]),
    money(t("total.lastPayment"), sum(last.payment, last.overpayment)),
    { label: t("total.payments"), text: String(count), value: String(count) },
    { label: t("compare.payoff"), ...payoffFigure(i18n, answer) },
    money(optionText(i18n, "future-value"), futureValue),
    money(t("total.interest"), interest),
    money(t("total.withdrawals"), withdrawals),
    ...(isZero(interestSaved) || answer.needsExtra ? [] : [money(t("total.saved"), interestSaved)]),
    ...percent(t("total.apr"), apr),
    ...percent(t("total.effectiveApr"), effectiveApr),
  ];
}

export const exportData = (
  context: Context,
  outcome: Answered<LoanOutcome>,
  facts: LoanFacts,
): ExportData => ({
  inputs: inputLines(context, outcome, outcome.answer.plan),
  answers: answerLines(context, outcome, facts),
  fileName: "loan",
});
