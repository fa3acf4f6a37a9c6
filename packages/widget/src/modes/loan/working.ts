import { type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Working } from "../../report.ts";
import { joinSentences } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { formulaOf } from "../shared/working/formula.ts";
import { kindOf } from "../shared/working/reconciliation.ts";
import {
  applicable,
  exactSolution,
  rateNote,
  working as planWorking,
} from "../shared/working/working.ts";
import { annuityOf } from "./annuity.ts";
import type { LoanAnswer, LoanOutcome } from "./answer.ts";
import { timeToRepay } from "./headline.ts";
import { reconcile } from "./reconciliation.ts";
import { isPlain } from "./to-loan.ts";

/** The remaining balance of a plain loan is a future value, so it can use the savings explanation. */
function* isFutureValue(answer: LoanAnswer): Pausable<boolean> {
  if (answer.solution || !isPlain(answer.plan) || !formulaOf(answer)) return false;
  const projection = yield* attempt(() => pausableProject(answer.plan));
  return projection?.futureValue === answer.projection.futureValue;
}

function inWords(i18n: I18n, { answer, unknown }: Answered<LoanOutcome>): string[] {
  const { t, formats } = i18n;
  const { plan, projection } = answer;
  const isFlat = plan.method === "flat";
  return [
    t("working.open", { amount: formats.money(projection.principal) }),
    ...applicable(i18n, [
      ["working.firstPeriod", plan.firstPaymentDate && !isFlat && !plan.dayCount],
      ["working.flatInterest", isFlat],
      ["working.grow", !isFlat],
      ["working.days", plan.dayCount],
      ["working.costs", !isZero(plan.fee) || !isZero(plan.tax)],
      ["working.accelerated", plan.method === "accelerated"],
      ["working.minimum", plan.method === "minimum"],
      ["working.minimumPlusInterest", plan.method === "minimum-plus-interest"],
      ["working.repay", !isZero(projection.withdrawals)],
      ["working.recast", plan.afterRateChange && plan.rateChanges && unknown === "contribution"],
    ]),
    t("working.close", {
      time: timeToRepay(i18n, answer),
      amount: formats.money(projection.futureValue),
    }),
  ];
}

export function* working(context: Context, outcome: Answered<LoanOutcome>): Pausable<Working> {
  const { t } = context;
  const { answer, unknown } = outcome;
  if (yield* isFutureValue(answer)) return yield* planWorking(context, outcome);
  const { plan, projection } = answer;
  const annuity = yield* attempt(() => annuityOf(outcome));
  return {
    introduction: [
      ...(unknown === "rate" ? exactSolution(context, outcome) : []),
      ...applicable(context, [
        ["working.solved", annuity && unknown === "rate"],
        ["working.stepwise", !annuity],
      ]),
    ],
    steps:
      annuity?.steps.map(([title, ...expressions]) => ({ title: t(title), expressions })) ??
      inWords(context, outcome).map((title) => ({ title, expressions: [] })),
    notes: joinSentences(
      applicable(context, [
        ...(plan.method === "flat" ? [] : [rateNote(plan)]),
        [
          plan.rounding === "final" ? "working.unrounded" : "working.rounded",
          plan.method !== "flat",
        ],
        ["working.roundsUp", plan.paymentRounding && unknown === "contribution"],
        ["working.withCosts", !isZero(projection.costs)],
        ["working.settles", unknown === "contribution"],
        ["working.extra", !isZero(projection.interestSaved)],
      ]),
    ),
    spreadsheet: annuity?.spreadsheet,
    figureKind: kindOf(unknown),
    reconcile: (figure) => reconcile(context, outcome, figure),
  };
}
