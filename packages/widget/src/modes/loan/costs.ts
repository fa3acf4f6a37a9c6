// What is paid with each repayment: taxes, insurance and fees.
import type { CostName } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Line, Report, Total } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isBelow, isZero, scaled, sum } from "../../text/numbers/decimal-text.ts";
import type { LoanAnswer, LoanOutcome } from "./answer.ts";
import type { LoanFacts } from "./facts.ts";

/** The part of the price above which a loan is insured. */
const INSURED_ABOVE = "0.8";

const COSTS: CostName[] = [
  "propertyTax",
  "homeInsurance",
  "mortgageInsurance",
  "otherCosts",
  "serviceFee",
];

/** The parts of the first payment. `undefined` if it has no costs. */
export function splitOf(
  i18n: I18n,
  { answer, unknown }: Answered<LoanOutcome>,
  { payment, extra, costs }: LoanFacts,
): Total[] | undefined {
  if (isZero(costs)) return undefined;
  const parts = [
    {
      label: i18n.t("total.repayment"),
      value: payment,
      part: unknown === "contribution" ? "solution payment" : "payment",
    },
    { label: i18n.t("schedule.overpayment"), value: extra, part: "" },
    ...COSTS.map((name) => ({
      label: labelOf(i18n, name),
      value: answer.firstCosts[name],
      part: "",
    })),
  ];
  return parts
    .map((each, index): Total => ({ ...each, style: `cost-${index}` }))
    .filter(({ value, part }) => part || !isZero(value));
}

/** Where the repayment is not the big figure, the whole payment gets a sentence. */
export function totalLine(i18n: I18n, { unknown }: LoanOutcome, facts: LoanFacts): Line[] {
  const { t, formats } = i18n;
  if (unknown === "contribution" || isZero(facts.costs)) return [];
  const figure = formats.money(facts.total);
  const amount = t("amountPer", { amount: figure, per: optionText(i18n, facts.frequency, "per") });
  return [{ text: t("says.total", { amount }), part: "total-payment", figure }];
}

/** When mortgage insurance ends, and what is paid then. */
export function insuranceLine(i18n: I18n, answer: LoanAnswer, facts: LoanFacts): Line[] {
  const { t, formats } = i18n;
  const { rows, insuredPayments } = answer.projection;
  const [last, next] = [rows[insuredPayments - 1], rows[insuredPayments]];
  if (!last) return [];
  if (!next) return [{ text: t("says.insuredThroughout") }];
  const costs = difference(facts.costs, answer.firstCosts.mortgageInsurance);
  const then = formats.money(
    sum(next.payment, next === facts.last ? next.overpayment : facts.extra, costs),
  );
  const amount = t("amountPer", { amount: then, per: optionText(i18n, facts.frequency, "per") });
  const text = last.date
    ? t("says.insuredUntil", { date: formats.date(last.date, "month"), amount })
    : t("says.insuredFor", { time: durationText(i18n, last.time), amount });
  return [{ text }];
}

export function costNotes({ t }: I18n, { plan, projection }: LoanAnswer): Report["notes"] {
  if (!plan.mortgageInsurance || !plan.price || projection.insuredPayments) return {};
  // Nor is any paid where there are no repayments, or where it rounds to nothing.
  const isWithinLimit = !isBelow(scaled(plan.price, INSURED_ABOVE, "1", 10), projection.principal);
  return { mortgageInsurance: { text: t(isWithinLimit ? "hint.uninsured" : "hint.noEffect") } };
}
