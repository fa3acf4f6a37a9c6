import type { Guidance } from "../../report.ts";
import { plainDecimal, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { PlanOutcome } from "./outcome.ts";
import type { FormPlan } from "./to-plan.ts";

export const hintToUse = (
  { t }: I18n,
  text: string,
  set: Record<string, string>,
  value: string,
): Guidance["hints"][string] => ({ text, fix: { label: t("hint.use", { value }), set } });

/** Detects two likely mistakes: a rate typed as a fraction, and months typed as years. */
export function planHints(
  i18n: I18n,
  { rate, ratePer, years = "" }: Pick<FormPlan, "rate" | "ratePer" | "years">,
): Guidance["hints"] {
  const { t, formats } = i18n;
  const hints: Guidance["hints"] = {};
  if (!ratePer && /^0\.[01]\d*$/.test(rate)) {
    const meant = plainDecimal(`${rate}e2`) ?? "";
    const text = t("hint.rate", { typed: formats.percent(rate) });
    hints.rate = hintToUse(i18n, text, { rate: meant }, formats.percent(meant));
  }
  if (/^\d+$/.test(years) && Number(years) >= 120 && Number(years) % 12 === 0) {
    const meant = String(Number(years) / 12);
    hints.years = hintToUse(i18n, t("hint.years"), { years: meant }, t("years", { n: meant }));
  }
  return hints;
}

/** To three places, as banks quote it. */
const rateText = ({ formats }: I18n, rate = "0"): string =>
  formats.percent(trimZeros(rate), "auto", 3);

/** The effective yearly rate, for a rate quoted per shorter period. */
export const yearlyHelp = (i18n: I18n, { plan, answer }: PlanOutcome): Guidance["help"] =>
  plan.ratePer && answer
    ? { ratePer: i18n.t("help.ratePer", { rate: rateText(i18n, answer.projection.effectiveRate) }) }
    : {};

/** The APY, where it can differ from the rate. */
export function rateHelp(i18n: I18n, outcome: PlanOutcome): Guidance["help"] {
  const { plan, answer } = outcome;
  const { rateType, compounding } = plan;
  if (plan.ratePer) return yearlyHelp(i18n, outcome);
  if (rateType === "effective" || compounding === "simple") return {};
  const rate = rateText(i18n, answer?.projection.effectiveRate);
  return rate === rateText(i18n, answer?.plan.rate)
    ? {}
    : { rateType: i18n.t("help.rateType", { rate }) };
}
