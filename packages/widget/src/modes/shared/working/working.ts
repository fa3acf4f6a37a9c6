import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../../attempt.ts";
import type { Answered } from "../../../mode.ts";
import type { Working } from "../../../report.ts";
import { termText } from "../../../text/i18n/durations.ts";
import type { MessageKey } from "../../../text/i18n/messages.ts";
import { joinSentences } from "../../../text/i18n/phrases.ts";
import type { I18n } from "../../../text/i18n/translate.ts";
import { isZero, trimZeros } from "../../../text/numbers/decimal-text.ts";
import type { PlanAnswer, PlanOutcome } from "../outcome.ts";
import { hasCompoundingDates } from "../payments.ts";
import type { FormPlan } from "../to-plan.ts";
import { formulaOf } from "./formula.ts";
import { reconcile } from "./reconciliation.ts";
import { stepsOf } from "./steps.ts";

export const applicable = ({ t }: I18n, candidates: [MessageKey, unknown][]): string[] =>
  candidates.filter(([, applies]) => applies).map(([key]) => t(key));

/** The rate type note only applies to yearly rates with equal periods. */
export const rateNote = (plan: FormPlan): [MessageKey, boolean] => [
  `working.${plan.rateType}`,
  plan.compounding !== "simple" && !plan.ratePer && !plan.dayCount,
];

function inWords(i18n: I18n, { plan, projection }: PlanAnswer): string[] {
  const { t, formats } = i18n;
  const dated = hasCompoundingDates(plan);
  const amount = formats.money(projection.futureValue);
  return [
    t("working.open", { amount: formats.money(projection.principal) }),
    ...applicable(i18n, [
      ["working.grow", true],
      ["working.days", plan.dayCount],
      ["working.prorated", dated && !plan.dayCount && plan.convention === "prorated"],
      ["working.pooled", dated && !plan.dayCount && plan.convention === "pooled"],
      ["working.costs", !isZero(plan.fee) || !isZero(plan.tax)],
      ["working.pay", plan.flows || !isZero(plan.contribution)],
      ["working.round", plan.rounding !== "final"],
    ]),
    projection.endDate
      ? t("working.closeOn", { date: formats.date(projection.endDate), amount })
      : t("working.close", { time: termText(i18n, plan), amount }),
  ];
}

/** The answer shows a solved rate or time rounded, so the working gives it with all its places. */
export function exactSolution(
  { t, formats }: I18n,
  { unknown, answer }: Answered<PlanOutcome>,
): string[] {
  const solution = trimZeros(answer.solution ?? "");
  if (unknown === "years") return [t("working.exactValue", { value: t("years", { n: solution }) })];
  return unknown === "rate" ? [t("working.exactValue", { value: formats.percent(solution) })] : [];
}

export function* working(i18n: I18n, { answer }: { answer: PlanAnswer }): Pausable<Working> {
  const { plan, solution } = answer;
  const formula = formulaOf(answer);
  const steps = formula && (yield* attempt(() => stepsOf(answer, formula)));
  const pays = !isZero(plan.contribution);
  return {
    introduction: applicable(i18n, [
      ["working.solved", solution],
      ["working.stepwise", !steps],
    ]),
    steps: steps
      ? steps.map(([title, ...expressions]) => ({ title: i18n.t(title), expressions }))
      : inWords(i18n, answer).map((title) => ({ title, expressions: [] })),
    notes: joinSentences(
      applicable(i18n, [
        rateNote(plan),
        ["working.constant", pays && isZero(plan.contributionGrowth)],
        ["working.timing", pays],
        ["working.exact", steps],
      ]),
    ),
    spreadsheet: formula?.spreadsheet,
    figureKind: "amount",
    reconcile: (figure) => reconcile(i18n, plan, figure),
  };
}
