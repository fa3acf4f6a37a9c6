import { timesAYear } from "@fv-calculator/engine/internal";
import type { Answered, Context } from "../../mode.ts";
import type { Comparison, Figure } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import { optionText, ratePerText, rateText, withUnit } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { abs, difference, isNegative, isZero, sum } from "../../text/numbers/decimal-text.ts";
import {
  answersIn,
  type Column,
  comparisonOf,
  differIn,
  moneyFigure,
  perPeriod,
} from "../shared/comparison.ts";
import { answerFigure } from "../shared/export.ts";
import type { PlanAnswer, PlanOutcome, Unknown } from "../shared/outcome.ts";
import { movementsInUse } from "../shared/totals.ts";

function timeGap(i18n: I18n, value: string): Figure {
  const sign = isZero(value) ? "" : isNegative(value) ? "\u2212" : "+";
  return { text: sign + durationText(i18n, abs(value), "down"), value };
}

const yearlyTotal = ({ plan, solution }: PlanAnswer): string =>
  sum(...Array<string>(timesAYear(plan.contributionFrequency) ?? 1).fill(solution ?? "0"));

/** Where two plans end on the same balance, they may still differ in how long it lasts or what it buys. */
function balanceGap(
  i18n: I18n,
  { projection: own }: PlanAnswer,
  { projection: main }: PlanAnswer,
): Figure {
  const gap = moneyFigure(i18n, difference(own.futureValue, main.futureValue), "exceptZero");
  if (own.futureValue !== main.futureValue) return gap;
  if (own.depletedAt && main.depletedAt && own.depletedAt !== main.depletedAt)
    return timeGap(i18n, difference(own.depletedAt, main.depletedAt));
  if (own.realValue === main.realValue) return gap;
  const real = moneyFigure(i18n, difference(own.realValue, main.realValue), "exceptZero");
  return { ...real, text: i18n.t("says.real", { amount: real.text }) };
}

/** The difference between two answers, in one unit: a year, where their own periods differ. */
function gap(i18n: I18n, unknown: Unknown, own: PlanAnswer, main: PlanAnswer): Figure {
  if (!own.solution || !main.solution) return balanceGap(i18n, own, main);
  const change = difference(own.solution, main.solution);
  if (unknown === "years") return timeGap(i18n, change);
  if (unknown === "rate") {
    const isSameUnit = own.plan.ratePer === main.plan.ratePer;
    const value = isSameUnit
      ? change
      : difference(own.projection.effectiveRate, main.projection.effectiveRate);
    const figure = { text: rateText(i18n, value, "exceptZero"), value, percent: true };
    return isSameUnit ? figure : perPeriod(i18n, figure, "annually");
  }
  if (unknown === "principal" || own.plan.contributionFrequency === main.plan.contributionFrequency)
    return moneyFigure(i18n, change, "exceptZero");
  const yearly = difference(yearlyTotal(own), yearlyTotal(main));
  return perPeriod(i18n, moneyFigure(i18n, yearly, "exceptZero"), "annually");
}

function answerColumn(i18n: I18n, unknown: Unknown, answers: PlanAnswer[]): Column<PlanAnswer> {
  const cell = (answer: PlanAnswer): Figure => {
    const figure = answerFigure(i18n, unknown, answer);
    const { contributionFrequency, ratePer } = answer.plan;
    if (unknown === "contribution" && differIn(answers, ({ plan }) => plan.contributionFrequency))
      return perPeriod(i18n, figure, contributionFrequency);
    if (unknown === "rate" && differIn(answers, ({ plan }) => plan.ratePer))
      return {
        ...figure,
        text: withUnit({ figure: figure.text, unit: ratePerText(i18n, ratePer) }),
      };
    return figure;
  };
  return [optionText(i18n, unknown), cell];
}

export function comparison(context: Context, outcome: Answered<PlanOutcome>): Comparison {
  const { t } = context;
  const { answer: main, unknown } = outcome;
  const answers = answersIn(outcome);
  const columns: Column<PlanAnswer>[] = [
    answerColumn(context, unknown, answers),
    [
      t("compare.difference"),
      (answer) => (answer === main ? { text: "" } : gap(context, unknown, answer, main)),
    ],
  ];
  if (answers.some(({ plan }) => !isZero(plan.inflation)))
    columns.push([
      t("total.realBalance"),
      ({ projection }) => moneyFigure(context, projection.realValue),
    ]);
  if (unknown !== "years" && answers.some(({ projection }) => projection.depletedAt))
    columns.push([
      t("compare.lasts"),
      ({ projection: { depletedAt } }) =>
        depletedAt
          ? { text: durationText(context, depletedAt, "down"), value: depletedAt }
          : { text: t("compare.wholeTerm") },
    ]);
  for (const name of movementsInUse(answers.map(({ projection }) => projection)))
    columns.push([t(`total.${name}`), ({ projection }) => moneyFigure(context, projection[name])]);
  return comparisonOf(context, outcome, columns, ({ plan }) => plan);
}
