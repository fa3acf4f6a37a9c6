// Shared formatting of values as localized phrases.
import { timeAt, timesAYear } from "@fv-calculator/engine/internal";
import { isZero, abs, placesIn, trimZeros } from "../numbers/decimal-text.ts";
import type { MessageKey } from "./messages.ts";
import type { I18n } from "./translate.ts";

export const labelOf = ({ t }: I18n, name: string): string => t(`label.${name}` as MessageKey);

/** An option by its name ("Monthly"), or with `per` as it follows an amount ("a month"). */
export const optionText = (
  { t }: I18n,
  value: string,
  style: "option" | "per" = "option",
): string =>
  timesAYear(Number(value)) ? t("timesAYear", { n: value }) : t(`${style}.${value}` as MessageKey);

/** Prefers a field-specific message, since fields can share an option name. */
export function choiceText(i18n: I18n, name: string, value: string, style?: "per"): string {
  if (name === "ratePer") return ratePerText(i18n, value);
  const key = `option.${name}.${value}` as MessageKey;
  const own = i18n.t(key);
  return own === key ? optionText(i18n, value, style) : own;
}

/** "APR" and "APY" are yearly, so a rate for a shorter time has other names for its type. */
export const rateTypeText = (i18n: I18n, rateType: string, ratePer = "year"): string =>
  ratePer === "year" || !ratePer
    ? optionText(i18n, rateType)
    : i18n.t(rateType === "nominal" ? "quoted.nominal" : "quoted.effective");

const RATE_FREQUENCIES: Record<string, string> = { year: "annually", day: "daily" };

/** Such as "a month". */
export const ratePerText = (i18n: I18n, ratePer = "year"): string =>
  optionText(i18n, RATE_FREQUENCIES[ratePer] ?? `${ratePer}ly`, "per");

export type Term = Partial<
  Record<"years" | "months" | "startDate" | "endDate", string | undefined>
>;

/**
 * The time between dates is given in years and months if those are whole, and otherwise in decimal
 * years.
 */
function lengthOf({
  years = "0",
  months = "0",
  startDate,
  endDate,
}: Term): Record<"years" | "months", string> {
  if (!startDate || !endDate) return { years, months };
  const time = timeAt(startDate, endDate);
  const whole = Math.round(time * 12);
  return Math.abs(time * 12 - whole) < 1e-6
    ? { years: String(Math.floor(whole / 12)), months: String(whole % 12) }
    : { years: time.toFixed(time < 0.1 ? 3 : 2), months: "0" };
}

export function termText({ t }: I18n, term: Term): string {
  const { years, months } = lengthOf(term);
  const parts = { years: t("years", { n: trimZeros(years) }), months: t("months", { n: months }) };
  if (isZero(months)) return parts.years;
  return isZero(years) ? parts.months : t("yearsAndMonths", parts);
}

/** Formats an engine time (years, rounded up to 4 places) in years and months, rounding up. */
export function durationText(i18n: I18n, time: string): string {
  const steps = Number(time.replace(".", ""));
  const months = steps && Math.max(Math.ceil(((steps - 1) * 12) / 10_000), 1);
  return termText(i18n, { years: String(Math.floor(months / 12)), months: String(months % 12) });
}

/** Pads a fractional amount to the currency's decimal places. Whole amounts are unchanged. */
export const paddedAmount = ({ formats }: I18n, value: string): string =>
  placesIn(value)
    ? value + "0".repeat(Math.max(formats.currencyPlaces - placesIn(value), 0))
    : value;

/** A scenario by its label, or else by its number. */
export const scenarioName = ({ t }: I18n, label: string | undefined, index: number): string =>
  label?.trim() || t("compare.scenario", { n: String(index + 1) });

/** Such as "$500 a month", or "¥500/月" with no space before the slash. */
export const withUnit = ({ figure, unit }: { figure: string; unit: string }): string =>
  unit && !unit.startsWith("/") ? `${figure} ${unit}` : figure + unit;

/** Such as "$500 a month", or "4% of the balance a year". */
export function paymentText(
  i18n: I18n,
  {
    amount = "",
    share,
    frequency = "once",
  }: Partial<Record<"amount" | "share" | "frequency", string | undefined>>,
): string {
  const { t, formats } = i18n;
  const isOnce = frequency === "once";
  if (share)
    return t(isOnce ? "event.share" : "event.shareAYear", { share: formats.percent(share) });
  const size = abs(amount);
  const figure = size && formats.money(paddedAmount(i18n, size));
  if (isOnce || !frequency) return figure;
  return t("amountPer", { amount: figure, per: optionText(i18n, frequency, "per") });
}

const listFormats: Record<string, Intl.ListFormat> = {};

/** Such as "a, b, and c", in the language of the loaded messages. */
export const listText = ({ t: { language } }: I18n, items: string[]): string =>
  (listFormats[language] ??= new Intl.ListFormat(language)).format(items);

/** No space is added after a full-width full stop. */
export const joinSentences = (sentences: string[]): string =>
  sentences.join(" ").replaceAll("。 ", "。");
