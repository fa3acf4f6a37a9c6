import type { Answered, Context } from "../../mode.ts";
import type { ExportLine, ExportData } from "../../report.ts";
import { isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { answerLines, inputLines } from "../shared/export.ts";
import type { LoanAnswer, LoanOutcome } from "./answer.ts";

function loanLines({ t, formats }: I18n, { projection }: LoanAnswer): ExportLine[] {
  const { interest, withdrawals, interestSaved, apr, effectiveApr } = projection;
  const money = (label: string, value: string): ExportLine => ({
    label,
    value,
    text: formats.money(value),
  });
  const percent = (label: string, value: string | null): ExportLine[] =>
    value === null
      ? []
      : [{ label, value, text: formats.percent(trimZeros(value)), percent: true }];
  return [
    money(t("total.interest"), interest),
    money(t("total.withdrawals"), withdrawals),
    ...(isZero(interestSaved) ? [] : [money(t("total.saved"), interestSaved)]),
    ...percent(t("total.apr"), apr),
    ...percent(t("total.effectiveApr"), effectiveApr),
  ];
}

export function exportData(context: Context, outcome: Answered<LoanOutcome>): ExportData {
  const { answer } = outcome;
  return {
    inputs: inputLines(context, answer.plan),
    answers: [...answerLines(context, outcome), ...loanLines(context, answer)],
    fileName: "loan",
  };
}
