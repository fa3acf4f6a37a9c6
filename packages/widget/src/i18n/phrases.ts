// Values put into words, the same way wherever they appear.
import { timesAYear } from "@fv-calculator/engine/internal";
import type { FormPlan } from "../calculation/to-plan.ts";
import type { Field } from "../fields/fields.ts";
import { isZero, placesIn, tidy } from "../numbers/decimal-text.ts";
import type { View } from "../view.ts";
import type { MessageKey } from "./messages.ts";

export type Voice = Pick<View, "t" | "formats">;

export const labelOf = ({ t }: Voice, name: string): string => t(`label.${name}` as MessageKey);

/** An option by its name ("Monthly"), or with `per` as it follows an amount ("a month"). */
export const optionText = (
  { t }: Voice,
  value: string,
  style: "option" | "per" = "option",
): string =>
  timesAYear(Number(value)) ? t("timesAYear", { n: value }) : t(`${style}.${value}` as MessageKey);

export function termText(
  { t }: Voice,
  { years, months }: Pick<FormPlan, "years" | "months">,
): string {
  const parts = { years: t("years", { n: tidy(years) }), months: t("months", { n: months }) };
  if (isZero(months)) return parts.years;
  return isZero(years) ? parts.months : t("yearsAndMonths", parts);
}

/** One of the engine's times, which are rounded up to 4 places, in whole months rounded up. */
export function durationText(voice: Voice, time: string): string {
  const steps = Number(time.replace(".", ""));
  const months = steps && Math.max(Math.ceil(((steps - 1) * 12) / 10_000), 1);
  return termText(voice, { years: String(Math.floor(months / 12)), months: String(months % 12) });
}

/** An amount that was typed: no places if it is whole, else at least the currency's. */
export const paddedAmount = ({ formats }: Voice, value: string): string =>
  placesIn(value)
    ? value + "0".repeat(Math.max(formats.currencyPlaces - placesIn(value), 0))
    : value;

export function valueText(voice: Voice, name: string, { kind }: Field, value: string): string {
  const { t, formats } = voice;
  if (kind === "text") return value;
  if (!value) return t("noEnd");
  if (kind === "choice") return optionText(voice, value);
  if (kind === "amount") return formats.money(paddedAmount(voice, value));
  if (kind === "percent") return formats.percent(value);
  return name === "years" || name === "months" || name === "decimals"
    ? formats.number(value)
    : t("years", { n: value });
}

/** Such as "Yearly fee: 1%". */
export const settingText = (voice: Voice, name: string, field: Field, value: string): string =>
  voice.t("pair", { label: labelOf(voice, name), value: valueText(voice, name, field, value) });
