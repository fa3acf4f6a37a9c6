import type { Answered, Context } from "../../mode.ts";
import type { Comparison } from "../../report.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import { type Column, comparisonOf } from "../shared/comparison.ts";
import { type RetirementAnswer, type RetirementOutcome, shortfallAge } from "./answer.ts";

export function comparison(context: Context, outcome: Answered<RetirementOutcome>): Comparison {
  const { t, formats } = context;
  const { unknown } = outcome;
  const lasts = (answer: RetirementAnswer): string => {
    const short = shortfallAge(answer);
    return short ? formats.number(short) : t("compare.beyond", { n: answer.input.untilAge });
  };
  const columns: Column<RetirementAnswer>[] = [
    [t("total.lasts"), lasts],
    [labelOf(context, "retirementAge"), ({ input }) => formats.number(input.retirementAge)],
    [t("total.pot"), ({ pot }) => formats.money(pot)],
    [t("total.realBalance"), ({ realPot }) => formats.money(realPot)],
  ];
  if (unknown === "contribution" || unknown === "spending")
    columns.unshift([
      optionText(context, unknown),
      ({ solution }) => formats.money(solution ?? ""),
    ]);
  return comparisonOf(context, outcome, columns);
}
