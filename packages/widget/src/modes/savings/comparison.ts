import type { Answered, Context } from "../../mode.ts";
import type { Comparison } from "../../report.ts";
import { difference, isNegative, isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { type Column, comparisonOf } from "../shared/comparison.ts";
import { answerValue, depletion } from "../shared/headline.ts";
import type { PlanAnswer, PlanOutcome, Unknown } from "../shared/outcome.ts";
import { movementsInUse } from "../shared/totals.ts";

function gap({ t, formats }: I18n, unknown: Unknown, own: PlanAnswer, main: PlanAnswer): string {
  const change = difference(
    own.solution ?? own.projection.futureValue,
    main.solution ?? main.projection.futureValue,
  );
  if (unknown === "rate")
    return own.plan.ratePer === main.plan.ratePer
      ? formats.percent(trimZeros(change), "exceptZero")
      : "—";
  if (unknown !== "years") return formats.money(change, "exceptZero");
  return (isNegative(change) || isZero(change) ? "" : "+") + t("years", { n: trimZeros(change) });
}

export function comparison(context: Context, outcome: Answered<PlanOutcome>): Comparison {
  const { t, formats } = context;
  const { answer: main, unknown, scenarios } = outcome;
  const answers = [main, ...scenarios.flatMap(({ answer }) => answer ?? [])];
  const columns: Column<PlanAnswer>[] = [
    [optionText(context, unknown), (answer) => answerValue(context, unknown, answer)],
    [
      t("compare.difference"),
      (answer) => (answer === main ? "" : gap(context, unknown, answer, main)),
    ],
    ...movementsInUse(answers.map(({ projection }) => projection)).map(
      (name): Column<PlanAnswer> => [
        t(`total.${name}`),
        ({ projection }) => formats.money(projection[name]),
      ],
    ),
  ];
  return comparisonOf(context, outcome, columns, (answer) =>
    answer.projection.depletedAt && unknown !== "years" ? [depletion(context, answer)] : [],
  );
}
