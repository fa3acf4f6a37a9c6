// What the form shows beside a loan's amounts: their period, their other form, and what is borrowed.
import type { Field } from "../../fields/field.ts";
import { amountOf, baseValue, isPurchase, placesOf } from "../../fields/purchase.ts";
import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import { optionText, paddedAmount, withUnit } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  isBelow,
  isNegative,
  isPositive,
  percentIn,
  scaled,
  trimZeros,
} from "../../text/numbers/decimal-text.ts";
import { hintToUse } from "../shared/guidance.ts";
import type { LoanOutcome } from "./answer.ts";
import { LENDING_FIELDS } from "./fields.ts";

const PERIODS = {
  propertyTax: "annually",
  homeInsurance: "annually",
  mortgageInsurance: "annually",
  otherCosts: "monthly",
  serviceFee: "monthly",
};

const WITH_PERCENTS = ["downPayment", "propertyTax", "upfrontFee"] as const;

/** A percent as its amount, or an amount as a percent. */
function otherForm(i18n: I18n, value: string, base: string, places: number): string {
  const { formats } = i18n;
  if (percentIn(value)) return formats.money(paddedAmount(i18n, amountOf(value, base, places)));
  return formats.percent(trimZeros(scaled(value, "100", base, 2)));
}

/** A small number on a large base was probably meant as a percent. A phone's keypad has no % sign. */
const looksLikePercent = ({ percentOf }: Field, value: string, base: string): boolean =>
  !percentIn(value) && Number(value) <= (percentOf?.sliderRange[1] ?? 0) && isBelow("5000", base);

export function amountGuidance(
  context: Context,
  { draft: { main }, plan, answer, unknown }: LoanOutcome,
): Pick<Guidance, "suffixes" | "derived" | "hints"> {
  const { t, formats } = context;
  const suffixes: Record<string, string> = {};
  const hints: Guidance["hints"] = {};
  for (const [name, period] of Object.entries(PERIODS))
    suffixes[name] = optionText(context, period, "per");
  for (const name of WITH_PERCENTS) {
    const field = LENDING_FIELDS[name];
    const value = main[name]?.value ?? "";
    const isSolved = field.percentOf.name === unknown;
    const base = isSolved ? (answer?.solution ?? "") : baseValue(main, field.percentOf.name);
    if (!isPositive(value) || !isPositive(base)) continue;
    const figure = otherForm(context, value, base, placesOf(main));
    suffixes[name] = withUnit({ figure, unit: suffixes[name] ?? "" });
    if (looksLikePercent(field, value, base))
      hints[name] = hintToUse(
        context,
        t("hint.percent"),
        { [name]: `${value}%` },
        formats.percent(value),
      );
  }
  const isKnown = plan.principal && !isNegative(plan.principal);
  const principal = isKnown ? formats.money(paddedAmount(context, plan.principal)) : "—";
  const isDerived = isPurchase(main) && unknown !== "principal";
  return { suffixes, hints, derived: isDerived ? { principal } : undefined };
}
