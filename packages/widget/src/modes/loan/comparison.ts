import type { Answered, Context } from "../../mode.ts";
import type { Comparison } from "../../report.ts";
import { difference, isZero, sum } from "../../text/numbers/decimal-text.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import { type Column, comparisonOf } from "../shared/comparison.ts";
import { answerValue } from "../shared/headline.ts";
import type { LoanAnswer, LoanOutcome } from "./answer.ts";
import { timeToRepay } from "./headline.ts";

/** All that is paid, or still owed, beyond what was borrowed. */
function costOf({ plan, projection }: LoanAnswer): string {
  const { withdrawals, futureValue, principal, contributions } = projection;
  return difference(
    sum(withdrawals, futureValue, plan.upfrontFee ?? "0"),
    sum(principal, contributions),
  );
}

function columnsOf(
  context: Context,
  { answer: main, unknown, scenarios }: Answered<LoanOutcome>,
): Column<LoanAnswer>[] {
  const { t, formats } = context;
  const gap = (answer: LoanAnswer): string =>
    formats.money(difference(costOf(answer), costOf(main)), "exceptZero");
  const payoff = (answer: LoanAnswer): string => {
    const { depletedAt, depletedOn } = answer.projection;
    if (depletedOn) return formats.date(depletedOn, "month");
    return depletedAt ? timeToRepay(context, answer) : "—";
  };
  const columns: Column<LoanAnswer>[] = [
    [t("compare.cost"), (answer) => formats.money(costOf(answer))],
    [t("compare.difference"), (answer) => (answer === main ? "" : gap(answer))],
    [labelOf(context, "contribution"), ({ projection }) => formats.money(projection.payment)],
    [t("compare.payoff"), payoff],
  ];
  if (unknown === "principal" || unknown === "rate")
    columns.push([optionText(context, unknown), (answer) => answerValue(context, unknown, answer)]);
  if (
    [{ answer: main }, ...scenarios].some(
      ({ answer }) => !isZero(answer?.projection.futureValue ?? ""),
    )
  )
    columns.push([t("total.balance"), ({ projection }) => formats.money(projection.futureValue)]);
  return columns;
}

/** The cheapest first, and a scenario that has no answer last. */
export function comparison(context: Context, outcome: Answered<LoanOutcome>): Comparison {
  const { titles, rows } = comparisonOf(context, outcome, columnsOf(context, outcome));
  const costs = [outcome, ...outcome.scenarios].map(({ answer }) => answer && costOf(answer));
  const ranked = rows
    .map((row, index) => ({ row, cost: costs[index] }))
    .sort((a, b) =>
      a.cost && b.cost ? Number(difference(a.cost, b.cost)) : Number(!a.cost) - Number(!b.cost),
    );
  return { titles, rows: ranked.map(({ row }) => row) };
}
