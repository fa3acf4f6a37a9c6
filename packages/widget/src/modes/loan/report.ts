import type { Pausable } from "@fv-calculator/engine/internal";
import type { Answered, Context } from "../../mode.ts";
import type { Headline, Report, Total } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import { labelOf, paddedAmount, paymentText, ratePerText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import {
  amountsText,
  assumptionText,
  effectClauses,
  paymentClause,
  rateClause,
} from "../shared/assumptions.ts";
import { withBaseYear } from "../shared/base-year.ts";
import {
  asCalendarYear,
  effectNotes,
  type Effects,
  effectsOf,
  lateEventLines,
} from "../shared/effects.ts";
import { paragraph, realValueLine } from "../shared/headline.ts";
import { alternativeLine } from "./alternative.ts";
import type { LoanOutcome } from "./answer.ts";
import { aprLine } from "./apr.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { costNotes, insuranceLine, splitOf, totalLine } from "./costs.ts";
import { exportData } from "./export.ts";
import { factsOf, type LoanFacts, repaymentVaries } from "./facts.ts";
import { conventionOffers } from "./guidance.ts";
import { loanHeadline } from "./headline.ts";
import { interestOnlyHint, unreachedNotes, waitingNotes } from "./notes.ts";
import { savingLines } from "./saving.ts";
import { scheduleOf } from "./schedule.ts";
import { bandSentence, earlyEndSentence, owingSentences, payoffLine } from "./sentences.ts";
import { suggestions } from "./suggestions.ts";
import { working } from "./working.ts";

/** Principal, further borrowing and interest make up the bar. Figures in the headline are omitted. */
function totalsOf(
  i18n: I18n,
  { answer }: Answered<LoanOutcome>,
  headline: Headline,
  facts: LoanFacts,
): Total[] {
  const { t } = i18n;
  const { projection, solution } = answer;
  // With costs, the bar splits the payment instead.
  const hasSplit = !isZero(facts.costs);
  const inHeadline = `${headline.part} ${headline.note?.part} ${hasSplit && "payment"}`.split(" ");
  const total = (name: "principal" | "contributions" | "interest"): Total => ({
    label: t(`total.${name}`),
    value: projection[name],
    part: name,
    style: hasSplit ? undefined : name,
  });
  const plain = (["fees", "tax", "withdrawals", "costs"] as const).map((name) => ({
    label: t(`total.${name}`),
    value: projection[name],
    part: name,
  }));
  const payment = {
    label: labelOf(i18n, "contribution"),
    value: facts.payment,
    part: "payment",
  };
  const owed = { label: t("total.balance"), value: projection.futureValue, part: "future-value" };
  const isShown = ({ part, value }: Total): boolean =>
    !inHeadline.includes(part) &&
    (!isZero(value) ||
      ["principal", "interest"].includes(part) ||
      (part === "future-value" && !solution));
  return [
    total("principal"),
    total("contributions"),
    total("interest"),
    ...plain,
    payment,
    owed,
  ].filter(isShown);
}

function assumptions(
  context: Context,
  { answer, unknown, draft }: Answered<LoanOutcome>,
  facts: LoanFacts,
  effects: Effects,
): string {
  const { t, formats } = context;
  const { plan, projection } = answer;
  const isLevel =
    !plan.method &&
    !plan.interestOnlyYears &&
    projection.payments > 1 &&
    !repaymentVaries(answer, facts);
  const extra = isZero(facts.extra)
    ? []
    : [
        t("assume.overpayment", {
          value: formats.money(paddedAmount(context, plan.overpayment ?? "0")),
        }),
      ];
  const counted = {
    ...(interestOnlyHint(context, answer) && { interestOnlyYears: termText(context, plan) }),
    ...(plan.minimumShare && { method: formats.percent(plan.minimumShare) }),
  };
  return assumptionText(
    context,
    plan.method === "flat"
      ? t("says.flatRate", {
          rate: formats.percent(plan.rate),
          per: ratePerText(context, plan.ratePer),
        })
      : rateClause(context, plan, unknown === "rate"),
    isLevel ? paymentClause(context, plan) : "",
    [...extra, ...effectClauses(context, draft, effects, counted)],
  );
}

export function* report(given: Context, outcome: Answered<LoanOutcome>): Pausable<Report> {
  const { answer } = outcome;
  const context = withBaseYear(given, answer.plan);
  const facts = factsOf(answer);
  const effects = yield* effectsOf(context.settings.mode, outcome, Number(facts.last.time));
  const headline = loanHeadline(context, outcome, facts);
  const tooLong = interestOnlyHint(context, answer);
  const { plan } = answer;
  const perRepayment = (amount: string): string =>
    paymentText(context, { amount, frequency: facts.frequency });
  const amounts = [
    !isZero(plan.contribution) &&
      !plan.minimumShare &&
      context.t("amounts.out", { amount: perRepayment(facts.payment) }),
    !isZero(facts.extra) &&
      context.t("assume.overpayment", { value: context.formats.money(facts.extra) }),
  ];
  return {
    headline: {
      ...headline,
      amounts: amountsText(context, outcome.unknown === "contribution" ? [] : amounts, effects),
    },
    split: splitOf(context, outcome, facts),
    lines: [
      ...totalLine(context, outcome, facts),
      ...insuranceLine(context, answer, facts),
      ...(isZero(answer.projection.futureValue) ? [] : realValueLine(context, answer)),
      ...payoffLine(context, answer, facts),
      ...paragraph([
        ...earlyEndSentence(context, outcome, facts),
        ...owingSentences(context, outcome),
        ...bandSentence(context, outcome),
      ]),
      ...aprLine(context, answer),
      ...(yield* alternativeLine(context, answer, facts)),
      ...savingLines(context, answer),
      ...(tooLong ? [{ text: tooLong.text, tone: "warning" as const }] : []),
      ...lateEventLines(context, effects, asCalendarYear(context, answer.plan)),
      ...conventionOffers(context, outcome, effects),
    ],
    assumptions: assumptions(context, outcome, facts, effects),
    notes: {
      ...waitingNotes(context, outcome, effects),
      ...unreachedNotes(context, outcome, effects),
      ...effectNotes(context, effects),
      ...costNotes(context, answer),
      ...(tooLong && { interestOnlyYears: tooLong }),
    },
    totals: totalsOf(context, outcome, headline, facts),
    chart: chart(context, outcome),
    schedule: () => scheduleOf(context, answer),
    comparison: () => comparison(context, outcome),
    suggestions: () => suggestions(context, outcome, facts),
    working: () => working(context, outcome),
    exportData: () => exportData(context, outcome, facts),
  };
}
