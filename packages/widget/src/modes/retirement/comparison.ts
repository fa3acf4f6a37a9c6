import type { Answered, Context } from "../../mode.ts";
import type { Comparison, Figure } from "../../report.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import {
  answersIn,
  type Column,
  comparisonOf,
  differIn,
  moneyFigure,
  perPeriod,
} from "../shared/comparison.ts";
import type { RetirementAnswer, RetirementOutcome } from "./answer.ts";
import { ageFigure, inputsOf, lastsFigure } from "./export.ts";

export function comparison(context: Context, outcome: Answered<RetirementOutcome>): Comparison {
  const { t } = context;
  const { unknown } = outcome;
  const answers = answersIn(outcome);
  const columns: Column<RetirementAnswer>[] = [
    [t("total.lasts"), (answer) => lastsFigure(context, answer)],
    [labelOf(context, "retirementAge"), ({ input }) => ageFigure(context, input.retirementAge)],
    [t("total.pot"), ({ pot }) => moneyFigure(context, pot)],
    [t("total.realBalance"), ({ realPot }) => moneyFigure(context, realPot)],
  ];
  if (unknown === "future-value" && answers.filter((answer) => !answer.shortfallAge).length > 1)
    columns.push([
      t("total.left"),
      ({ projection }) => moneyFigure(context, projection.futureValue),
    ]);
  const namesPeriod =
    unknown === "contribution" && differIn(answers, ({ input }) => input.contributionFrequency);
  const solved = ({ solution, input }: RetirementAnswer): Figure => {
    const figure = moneyFigure(context, solution ?? "0");
    return namesPeriod ? perPeriod(context, figure, input.contributionFrequency) : figure;
  };
  if (unknown === "contribution" || unknown === "spending")
    columns.unshift([optionText(context, unknown), solved]);
  return comparisonOf(context, outcome, columns, inputsOf);
}
