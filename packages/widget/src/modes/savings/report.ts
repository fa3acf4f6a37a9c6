import { type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Report, Total } from "../../report.ts";
import { isShown } from "../../fields/permissions.ts";
import { difference, isNegative, isZero, sum } from "../../text/numbers/decimal-text.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { assumptionLine } from "../shared/assumptions.ts";
import { endsEmpty, headlineOf, linesOf } from "../shared/headline.ts";
import type { PlanAnswer, PlanOutcome } from "../shared/outcome.ts";
import { answerLines, inputLines } from "../shared/export.ts";
import { scheduleOf } from "../shared/schedule.ts";
import { totalsOf } from "../shared/totals.ts";
import { working } from "../shared/working/working.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { savingsOdds } from "./odds.ts";
import { emptyTotals, lastsHeadline, peak } from "./depletion.ts";
import { takeaway } from "./takeaway.ts";

/** What the fee costs, for savings that pay one and do not run out. */
function* feeCost(
  { t, formats }: I18n,
  { answer, unknown }: Answered<PlanOutcome>,
): Pausable<string[]> {
  const { plan, projection } = answer;
  if (unknown !== "future-value" || isZero(plan.fee) || projection.depletedAt) return [];
  const withoutFee = (yield* attempt(() => pausableProject({ ...plan, fee: 0 })))?.futureValue;
  if (!withoutFee) return [];
  const cost = formats.money(difference(withoutFee, projection.futureValue));
  return [t("says.feeCost", { amount: formats.money(withoutFee), cost })];
}

/** Whether all that was paid in is still in the account at the end. */
function isStackable({ projection }: PlanAnswer): boolean {
  const { principal, contributions, withdrawals, futureValue } = projection;
  return isZero(withdrawals) && !isNegative(difference(futureValue, sum(principal, contributions)));
}

/** For an unstacked chart, where only the balance total gets a colour key. */
const withBalanceStyleOnly = (total: Total): Total => ({
  ...total,
  style: total.part === "future-value" ? "balance" : undefined,
});

export function* report(context: Context, outcome: Answered<PlanOutcome>): Pausable<Report> {
  const { answer } = outcome;
  const showsContribution = isShown(context.settings, "contribution");
  const showsPrincipal = isShown(context.settings, "principal");
  const isEmpty = endsEmpty(outcome);
  const lines = linesOf(
    context,
    outcome,
    yield* isEmpty ? peak(context, answer) : feeCost(context, outcome),
  );
  const drawsDown = !isZero(answer.projection.withdrawals);
  const totals = [
    ...totalsOf(context, answer, showsContribution && !drawsDown ? ["contributions"] : []),
    ...(isEmpty ? emptyTotals(context, answer) : []),
  ].filter(({ part, value }) => part !== "principal" || !isZero(value) || showsPrincipal);
  const sentences = lines.filter(({ figure }) => !figure);
  if (!isEmpty && !sentences.length)
    lines.push({ text: yield* takeaway(context, answer), aside: true });
  return {
    headline: headlineOf(context, outcome),
    assumptions: assumptionLine(context, outcome.draft, answer.plan),
    lines,
    totals: isStackable(answer) ? totals : totals.map(withBalanceStyleOnly),
    ...(isEmpty && { headline: lastsHeadline(context, answer), lines: sentences }),
    odds: savingsOdds(context, outcome),
    chart: chart(context, outcome),
    schedule: () => scheduleOf(context, answer),
    comparison: () => comparison(context, outcome),
    working: () => working(context, outcome),
    exportData: () => ({
      inputs: inputLines(context, { ...answer.plan, volatility: outcome.volatility }),
      answers: answerLines(context, outcome),
      fileName: "future-value",
    }),
  };
}
