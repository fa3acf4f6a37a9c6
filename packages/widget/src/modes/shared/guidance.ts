import { nameOf } from "../../fields/field.ts";
import { isEditable } from "../../fields/permissions.ts";
import { isPurchase } from "../../fields/purchase.ts";
import { nextTier } from "../../fields/rate-table.ts";
import { quotedText } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import { paddedAmount } from "../../text/i18n/phrases.ts";
import { isBelow, plainDecimal, trimZeros } from "../../text/numbers/decimal-text.ts";
import { wholeMonthsIn, yearsAndMonths } from "../../text/numbers/months.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { AnyOutcome, PlanOutcome } from "./outcome.ts";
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
const quotedRateText = ({ formats }: I18n, rate = "0"): string =>
  formats.percent(trimZeros(rate), "auto", 3);

/** The effective yearly rate, for a rate quoted per shorter period. */
export const yearlyHelp = (i18n: I18n, { plan, answer }: PlanOutcome): Guidance["help"] =>
  plan.ratePer && answer
    ? {
        ratePer: i18n.t("help.ratePer", {
          rate: quotedRateText(i18n, answer.projection.effectiveRate),
        }),
      }
    : {};

/** The APY, where it can differ from the rate. */
export function rateHelp(i18n: I18n, outcome: PlanOutcome): Guidance["help"] {
  const { plan, answer } = outcome;
  const { rateType, compounding } = plan;
  if (plan.ratePer) return yearlyHelp(i18n, outcome);
  if (rateType === "effective" || compounding === "simple") return {};
  const rate = quotedRateText(i18n, answer?.projection.effectiveRate);
  return rate === quotedRateText(i18n, answer?.plan.rate)
    ? {}
    : { rateType: i18n.t("help.rateType", { rate }) };
}

/** The solved value as the values of its inputs, for when something else is to be worked out. */
export function carriedAnswer(
  { settings }: Context,
  { unknown, answer }: AnyOutcome,
): Record<string, string> {
  const solution = answer?.solution;
  if (!solution) return {};
  if (unknown !== "years" || !isEditable(settings, "months"))
    return { [nameOf(unknown)]: trimZeros(solution) };
  return { endDate: "", ...yearsAndMonths(String(wholeMonthsIn(Number(solution)))) };
}

/** What the owner's rate table adds to the form. `prefers` says which of two rates suits the visitor. */
export function rateTableGuidance(
  context: Context,
  { draft: { main } }: AnyOutcome,
  prefers: "higher" | "lower",
): Pick<Guidance, "derived" | "hints"> {
  const { t, formats, settings } = context;
  const { rates } = settings;
  if (!rates) return { hints: {} };
  const rate = main.principal?.error ? "" : main.rate?.value;
  const derived = { rate: rate ? quotedText(context, main, rate) : "—" };
  const next = nextTier(rates, main);
  if (!rate || !next || next.rate === rate || isBelow(rate, next.rate) !== (prefers === "higher"))
    return { derived, hints: {} };
  const amount = formats.money(paddedAmount(context, next.minAmount));
  const text = t("hint.betterRate", { amount, rate: quotedText(context, main, next.rate) });
  const withFix = hintToUse(context, text, { principal: next.minAmount }, amount);
  return { derived, hints: { principal: isPurchase(main) ? { text } : withFix } };
}
