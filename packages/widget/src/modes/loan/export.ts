import { isPurchase } from "../../fields/purchase.ts";
import type { Answered, Context } from "../../mode.ts";
import type { ExportData, ExportLine } from "../../report.ts";
import { labelOf, optionText, rateText, withUnit } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isZero, sum } from "../../text/numbers/decimal-text.ts";
import { moneyFigure } from "../shared/comparison.ts";
import { inputLines, solutionLines } from "../shared/export.ts";
import type { LoanOutcome } from "./answer.ts";
import { payoffFigure } from "./comparison.ts";
import { splitOf } from "./costs.ts";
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
  const { costs, insuredPayments } = answer.projection;
  const counted = (label: string, n: number): ExportLine => ({
    label,
    text: String(n),
    value: String(n),
  });
  const { payment, highest, last, count } = facts;
  return [
    ...(unknown === "contribution"
      ? [money(labelOf(i18n, unknown), payment)]
      : solutionLines(i18n, outcome)),
    ...(highest.payment === payment ? [] : [money(t("compare.highest"), highest.payment)]),
    ...(splitOf(i18n, outcome, facts) ?? [])
      .slice(1)
      .map(({ label, value }) =>
        money(withUnit({ figure: label, unit: optionText(i18n, facts.frequency, "per") }), value),
      ),
    ...(isZero(facts.costs) ? [] : [money(t("answer.total"), facts.total)]),
    ...(insuredPayments ? [counted(t("total.insuredPayments"), insuredPayments)] : []),
    money(t("total.lastPayment"), sum(last.payment, last.overpayment)),
    counted(t("total.payments"), count),
    { label: t("compare.payoff"), ...payoffFigure(i18n, answer) },
    money(optionText(i18n, "future-value"), futureValue),
    money(t("total.interest"), interest),
    money(t("total.withdrawals"), withdrawals),
    ...(isZero(costs) ? [] : [money(t("total.costs"), costs)]),
    ...(isZero(interestSaved) || answer.needsExtra ? [] : [money(t("total.saved"), interestSaved)]),
    ...percent(t("total.apr"), apr),
    ...percent(t("total.effectiveApr"), effectiveApr),
  ];
}

function inputsOf({ answer: { plan }, draft, unknown }: Answered<LoanOutcome>): object {
  const hasDownPayment = plan.price && isPurchase(draft.main) && unknown !== "principal";
  return hasDownPayment
    ? { ...plan, downPayment: difference(plan.price ?? "", plan.principal) }
    : plan;
}

export const exportData = (
  context: Context,
  outcome: Answered<LoanOutcome>,
  facts: LoanFacts,
): ExportData => ({
  inputs: inputLines(context, outcome, inputsOf(outcome)),
  answers: answerLines(context, outcome, facts),
  fileName: "loan",
});
