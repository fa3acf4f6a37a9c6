import type { Guidance, Line, Offer } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { Effects } from "../shared/effects.ts";
import { planHints, yearlyHelp } from "../shared/guidance.ts";
import { isNever } from "../shared/problems.ts";
import type { LoanOutcome } from "./answer.ts";

export function guidance(i18n: I18n, outcome: LoanOutcome): Guidance {
  const { t } = i18n;
  const { plan, unknown } = outcome;
  const isPart = plan.method === "equal-principal" && unknown !== "contribution";
  return {
    help: {
      ...yearlyHelp(i18n, outcome),
      ...(isPart && { contribution: t("help.principalPart") }),
    },
    noAnswer: isNever(outcome) ? { figure: t("answer.never") } : undefined,
    hints: planHints(i18n, plan),
  };
}

/**
 * Suggests fixes for defaults that borrowers rarely intend: a bare `mode="loan"` has no repayment
 * and compounds yearly, and a later rate change alters the repayment from the start.
 */
export function conventionOffers(
  { t }: I18n,
  { plan, unknown }: LoanOutcome,
  { events }: Effects,
): Line[] {
  const offers: Offer[] = [];
  if (unknown === "future-value" && isZero(plan.contribution) && !plan.flows)
    offers.push({ label: t("offer.repayment"), set: { solveFor: "contribution" } });
  const { compounding, contributionFrequency, rateType } = plan;
  if (compounding === "annually" && contributionFrequency === "monthly" && rateType === "nominal")
    offers.push({ label: t("offer.monthly"), set: { compounding: "monthly" } });
  if (
    unknown === "contribution" &&
    events.some(({ list }) => list === "rateChanges") &&
    !plan.afterRateChange &&
    !plan.method
  )
    offers.push({ label: t("offer.recast"), set: { afterRateChange: "recast" } });
  return offers.length ? [{ text: "", offers }] : [];
}
