import type { Pausable } from "@fv-calculator/engine/internal";
import { isShown } from "../../fields/permissions.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Line, Report, Total, Working } from "../../report.ts";
import { optionText, paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isBelow, isNegative, isZero, sum } from "../../text/numbers/decimal-text.ts";
import {
  amountsText,
  assumptionText,
  effectClauses,
  paymentClause,
  rateClause,
} from "../shared/assumptions.ts";
import { withBaseYear } from "../shared/base-year.ts";
import { moneyFigure } from "../shared/comparison.ts";
import { asCalendarYear, dependsOn, effectNotes, lateEventLines } from "../shared/effects.ts";
import { inputLines, solutionLines } from "../shared/export.ts";
import {
  endsEmpty,
  headlineOf,
  paragraph,
  rangeSentence,
  realValueLine,
} from "../shared/headline.ts";
import type { PlanAnswer, PlanOutcome } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { scheduleOf } from "../shared/schedule.ts";
import type { FormPlan } from "../shared/to-plan.ts";
import { totalsOf } from "../shared/totals.ts";
import { kindOf, reconcileSolution } from "../shared/working/reconciliation.ts";
import { exactSolution, working } from "../shared/working/working.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { emptyTotals, lastsHeadline, peak } from "./depletion.ts";
import { factsOf, type SavingsFacts } from "./facts.ts";
import { savingsOdds } from "./odds.ts";
import { overallRateLine } from "./overall-rate.ts";
import { feeCost, goalSentences, shortfallSentence } from "./sentences.ts";
import { suggestions } from "./suggestions.ts";
import { takeaway } from "./takeaway.ts";
import { type BothMoneys, targetInBothMoneys, targetLine } from "./target.ts";

/** Whether all that was paid in is still in the account at the end. */
function isStackable({ projection }: PlanAnswer): boolean {
  const { principal, contributions, withdrawals, futureValue } = projection;
  return isZero(withdrawals) && !isBelow(futureValue, sum(principal, contributions));
}

/** For an unstacked chart, where only the balance total gets a colour key. */
const withBalanceStyleOnly = (total: Total): Total => ({
  ...total,
  style: total.part === "future-value" ? "balance" : undefined,
});

function savingsTotals(context: Context, outcome: Answered<PlanOutcome>): Total[] {
  const { answer } = outcome;
  const asksFor = (name: string): boolean => isShown(context.settings, name);
  const listsContributions = asksFor("contribution") && isZero(answer.projection.withdrawals);
  const totals = [
    ...totalsOf(context, answer, listsContributions ? ["contributions"] : []),
    ...(endsEmpty(outcome) ? emptyTotals(context, answer) : []),
  ].filter(({ part, value }) => part !== "principal" || !isZero(value) || asksFor("principal"));
  return isStackable(answer) ? totals : totals.map(withBalanceStyleOnly);
}

function* linesOf(
  context: Context,
  outcome: Answered<PlanOutcome>,
  facts: SavingsFacts,
  target: BothMoneys | undefined,
): Pausable<Line[]> {
  const { answer } = outcome;
  const isEmpty = endsEmpty(outcome);
  const sentences = [
    ...goalSentences(context, outcome, facts),
    ...shortfallSentence(context, outcome, facts),
    ...(yield* isEmpty ? peak(context, answer) : feeCost(context, outcome)),
    ...rangeSentence(context, outcome),
  ];
  const hasTakeaway = !isEmpty && !sentences.length;
  return [
    ...(target ? [targetLine(context, target)] : isEmpty ? [] : realValueLine(context, answer)),
    ...(hasTakeaway
      ? [{ text: yield* takeaway(context, answer), aside: true }]
      : paragraph(sentences)),
    ...(yield* overallRateLine(context, answer.plan, facts.effects)),
    ...lateEventLines(context, facts.effects, asCalendarYear(context, answer.plan)),
  ];
}

function* savingsWorking(i18n: I18n, outcome: Answered<PlanOutcome>): Pausable<Working> {
  const steps = yield* working(i18n, outcome);
  if (!outcome.answer.solution) return steps;
  return {
    ...steps,
    introduction: [...exactSolution(i18n, outcome), ...steps.introduction],
    figureKind: kindOf(outcome.unknown),
    reconcile: (figure) => reconcileSolution(i18n, outcome, figure),
  };
}

const regularAmount = (
  i18n: I18n,
  { contribution: amount, contributionFrequency: frequency }: FormPlan,
): string | false =>
  !isZero(amount) &&
  i18n.t(isNegative(amount) ? "amounts.out" : "amounts.in", {
    amount: paymentText(i18n, { amount, frequency }),
  });

/** Payments that go on for less than a year may end before the first of them is due. */
function* makesRegularPayment(outcome: Answered<PlanOutcome>): Pausable<boolean> {
  const { plan } = outcome.answer;
  const years = Math.min(termInYears(plan), Number(plan.contributionYears ?? Infinity));
  return (
    years >= 1 || outcome.unknown === "contribution" || (yield* dependsOn(outcome, "contribution"))
  );
}

export function* report(given: Context, outcome: Answered<PlanOutcome>): Pausable<Report> {
  const { answer, draft, unknown } = outcome;
  const { plan, projection } = answer;
  const context = withBaseYear(given, plan);
  const target = yield* targetInBothMoneys(outcome);
  // What is compared with the final balance is the target in the money of that time.
  const aimed = target ? { ...outcome, target: target.future } : outcome;
  const facts = yield* factsOf(context.settings.mode, aimed);
  const real = {
    label: context.t("total.realBalance"),
    value: projection.realValue,
    part: "real-value",
  };
  return {
    headline: {
      ...(endsEmpty(outcome)
        ? { ...lastsHeadline(context, answer), isOther: true }
        : headlineOf(context, outcome)),
      amounts: amountsText(
        context,
        [unknown !== "contribution" && regularAmount(context, plan)],
        facts.effects,
      ),
    },
    lines: yield* linesOf(context, aimed, facts, target),
    assumptions: assumptionText(
      context,
      rateClause(context, plan, unknown === "rate"),
      (yield* makesRegularPayment(outcome)) ? paymentClause(context, plan) : "",
      effectClauses(context, draft, facts.effects),
    ),
    notes: effectNotes(context, facts.effects),
    totals: [...savingsTotals(context, outcome), ...(target ? [real] : [])],
    odds: savingsOdds(context, aimed),
    chart: chart(context, outcome),
    schedule: () => scheduleOf(context, answer),
    comparison: () => comparison(context, outcome),
    suggestions: () => suggestions(context, outcome),
    working: () => savingsWorking(context, outcome),
    exportData: () => ({
      inputs: inputLines(context, outcome, plan),
      answers: [
        ...solutionLines(context, outcome),
        {
          label: optionText(context, "future-value"),
          ...moneyFigure(context, projection.futureValue),
        },
      ],
      fileName: "future-value",
    }),
  };
}
