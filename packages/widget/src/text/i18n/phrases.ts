// Shared formatting of values as localized phrases.
import { timesAYear } from "@fv-calculator/engine/internal";
import { abs, placesIn, trimZeros } from "../numbers/decimal-text.ts";
import type { MessageKey } from "./messages.ts";
import type { I18n } from "./translate.ts";

/** Prefers a message for the list, since an item's field can share a name with the plan's. */
export function labelOf({ t }: I18n, name: string, list?: string): string {
  const key = `label.${list}.${name}` as MessageKey;
  return list && t(key) !== key ? t(key) : t(`label.${name}` as MessageKey);
}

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

/** A calculated rate, to 2 places. A small one keeps three digits, as 0.0548% a day does. */
export function rateText(
  { formats }: I18n,
  rate: string,
  sign: "auto" | "exceptZero" = "auto",
): string {
  const leadingZeros = /^-?0\.(0+)[1-9]/.exec(rate)?.[1]?.length;
  return formats.percent(trimZeros(rate), sign, leadingZeros ? leadingZeros + 3 : 2);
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
