import type { Answered, Context } from "../../mode.ts";
import type { Report, Total } from "../../report.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { labelOf } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  assumptionText,
  eventClauses,
  optionClauses,
  paymentClause,
  rateClause,
} from "../shared/assumptions.ts";
import { paragraph, rangeSentence, realValueLine } from "../shared/headline.ts";
import type { LoanOutcome } from "./answer.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { exportData } from "./export.ts";
import { conventionOffers } from "./guidance.ts";
import { loanHeadline } from "./headline.ts";
import { aprLine, owingSentences, payoffLine, repaymentVaries, savingLine } from "./sentences.ts";
import { scheduleOf } from "./schedule.ts";
import { working } from "./working.ts";

/** Principal, further borrowing and interest make up the bar. Figures in the headline are omitted. */
function totalsOf(i18n: I18n, { answer }: Answered<LoanOutcome>, headline: string[]): Total[] {
  const { t } = i18n;
  const { projection, solution } = answer;
  const total = (name: "principal" | "contributions" | "interest"): Total => ({
    label: t(`total.${name}`),
    value: projection[name],
    part: name,
    style: name,
  });
  const plain = (["fees", "tax", "withdrawals"] as const).map((name) => ({
    label: t(`total.${name}`),
    value: projection[name],
    part: name,
  }));
  const payment = {
    label: labelOf(i18n, "contribution"),
    value: projection.payment,
    part: "payment",
  };
  const owed = { label: t("total.balance"), value: projection.futureValue, part: "future-value" };
  const isShown = ({ part, value }: Total): boolean =>
    !headline.includes(part) &&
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

function assumptions(context: Context, { answer, unknown, draft }: Answered<LoanOutcome>): string {
  const { plan } = answer;
  const isRecast =
    unknown === "contribution" &&
    (plan.afterOverpayment || plan.afterRateChange) &&
    repaymentVaries(answer);
  // The payment clause only applies when the repayment is constant.
  const isLevel = !plan.method && !plan.interestOnlyYears && !isRecast;
  return assumptionText(
    context,
    rateClause(context, plan),
    isLevel ? paymentClause(context, plan) : "",
    [...optionClauses(context, draft), ...eventClauses(context, draft)],
  );
}

export function report(context: Context, outcome: Answered<LoanOutcome>): Report {
  const { answer } = outcome;
  const headline = loanHeadline(context, outcome);
  return {
    headline,
    lines: [
      ...(isZero(answer.projection.futureValue) ? [] : realValueLine(context, answer)),
      ...payoffLine(context, answer),
      ...paragraph([...owingSentences(context, outcome), ...rangeSentence(context, outcome)]),
      ...aprLine(context, answer),
      ...savingLine(context, answer),
      ...conventionOffers(context, outcome),
    ],
    assumptions: assumptions(context, outcome),
    totals: totalsOf(context, outcome, headline.part.split(" ")),
    chart: chart(context, outcome),
    schedule: () => scheduleOf(context, answer),
    comparison: () => comparison(context, outcome),
    working: () => working(context, outcome),
    exportData: () => exportData(context, outcome),
  };
}
