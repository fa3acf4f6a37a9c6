// Localized text for field values and validation errors.
import { looksIso } from "../text/numbers/dates.ts";
import { abs, percentIn, placesIn, sum, trimZeros } from "../text/numbers/decimal-text.ts";
import {
  choiceText,
  labelOf,
  optionText,
  paddedAmount,
  ratePerText,
  withUnit,
} from "../text/i18n/phrases.ts";
import type { I18n } from "../text/i18n/translate.ts";
import type { Item } from "./draft.ts";
import type { Entry } from "./entry.ts";
import type { Field } from "./field.ts";
import { LONGEST_TERM } from "./plan-fields.ts";
import type { FieldConfig } from "./config.ts";

export function valueText(i18n: I18n, name: string, field: Field, given: string): string {
  const { t, formats } = i18n;
  const { kind } = field;
  const value = field.signed === "ignored" ? abs(given) : given;
  if (kind === "text") return value;
  if (!value) return field.follows ? labelOf(i18n, field.follows) : t("noEnd");
  if (kind === "choice") return choiceText(i18n, name, value);
  if (looksIso(value)) return formats.date(value);
  const percent = percentIn(value);
  if (percent) return formats.percent(percent);
  if (kind === "amount") return formats.money(paddedAmount(i18n, value));
  if (kind === "percent") return formats.percent(value);
  return field.unit || name === "years" || name === "decimals"
    ? formats.number(value)
    : t("years", { n: value });
}

/** A rate with its kind or its period, such as "4.10% APY". */
export function quotedText(i18n: I18n, { ratePer, rateType }: Item, rate: string): string {
  const figure = i18n.formats.percent(sum(rate, "0.00"));
  const per = ratePer?.value || "year";
  if (per !== "year") return withUnit({ figure, unit: ratePerText(i18n, per) });
  return withUnit({
    figure,
    unit: rateType?.value === "effective" ? optionText(i18n, "effective") : "",
  });
}

/** Such as "Yearly fee: 1%". */
export const settingText = (i18n: I18n, name: string, field: Field, value: string): string =>
  i18n.t("pair", { label: labelOf(i18n, name), value: valueText(i18n, name, field, value) });

function boundsText(i18n: I18n, field: Field, { min, max }: FieldConfig = {}): string {
  const key = min && max ? "range.between" : min ? "range.least" : "range.most";
  const bound = (value = ""): string => valueText(i18n, "", field, value);
  return i18n.t(key, { min: bound(min), max: bound(max) });
}

/** The validation message for an entry. */
export function entryProblem(
  i18n: I18n,
  name: string,
  field: Field,
  { value, text = "", error }: Entry,
  config?: FieldConfig,
): string {
  const { t, formats } = i18n;
  if (error === "bounds") return boundsText(i18n, field, config);
  if (error === "term") return t("error.noSuchTerm");
  if (typeof error === "object") {
    if ("least" in error)
      return t("error.belowRates", { amount: formats.money(paddedAmount(i18n, error.least)) });
    if ("cause" in error)
      return t("error.rateRow", { n: String(error.row), cause: t(`rateRow.${error.cause}`) });
    // Avoid exactly three decimal places, which would make the suggestion ambiguous too.
    const decimal = trimZeros(error.decimal);
    const places = placesIn(decimal) === 3 ? 4 : 2;
    return t("error.ambiguous", {
      whole: formats.number(trimZeros(error.whole)),
      decimal: formats.number(decimal, places),
    });
  }
  // A well-formed times-per-year count is only rejected when it does not map to calendar dates.
  if (field.counts && value && !error) return t("error.steps");
  if (field.kind === "choice") {
    const options = field.options?.map((option) => choiceText(i18n, name, option)).join(", ") ?? "";
    return t("error.option", { text, options });
  }
  if (error === "date" && !text) return t("error.partDate");
  if (error === "date" && !looksIso(text)) return t("error.date", { text });
  if (
    error === "date" ||
    field.kind === "date" ||
    (looksIso(value) && !field.range?.includes("range.end"))
  )
    return t(
      field.kind === "date" && field.range
        ? field.range[0]
        : field.needs || field.dated
          ? "range.laterDate"
          : "range.date",
    );
  if (error === "number")
    return t("error.number", {
      example: formats.number(field.kind === "amount" ? "12500" : "7.5"),
    });
  if (error || !value) return t("error.required");
  const [key, min = "0", max = "0"] = field.range ?? ["error.required"];
  const bound = (each: string): string =>
    field.kind === "percent" ? formats.percent(each) : formats.number(each);
  return t(key, { min: bound(min), max: bound(max), time: t("years", { n: LONGEST_TERM }) });
}
