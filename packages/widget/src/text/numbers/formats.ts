import { dateText } from "./dates.ts";
import { placesIn } from "./decimal-text.ts";

const numberFormats = new Map<string, Intl.NumberFormat>();
const pluralRules: Record<string, Intl.PluralRules> = {};

/** Making an `Intl` object costs far more than using one, so all calculators share them. */
function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(locale, options);
  numberFormats.set(key, format);
  return format;
}

/** The most places that `Intl.NumberFormat` takes in every supported browser. */
const MAX_PLACES = 20;

const part = (parts: Intl.NumberFormatPart[], type: string): string =>
  parts.find((each) => each.type === type)?.value ?? "";

/** How one locale and currency write numbers. `Intl` keeps every digit of a decimal string. */
export class Formats {
  readonly locale: string;
  readonly language: string;
  readonly rightToLeft: boolean;
  /** An ISO 4217 code, or `undefined` for plain numbers. */
  readonly currency: string | undefined;
  readonly currencyPlaces: number;
  readonly symbol: string;
  readonly symbolFirst: boolean;
  /** The separators used with Latin digits in this locale. */
  readonly decimalMark: string;
  readonly groupMark: string;
  /** What a spreadsheet in this locale puts between a CSV's cells and a formula's arguments. */
  readonly listSeparator: "," | ";";
  private readonly moneyStyle: Intl.NumberFormatOptions;

  constructor(locale: string, currency: string | undefined) {
    this.locale = locale;
    this.language = locale.split("-")[0] ?? "en";
    this.rightToLeft = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)$/.test(this.language);
    this.currency = currency;
    this.moneyStyle = currency ? { style: "currency", currency } : {};
    const money = numberFormat(locale, this.moneyStyle);
    const parts = money.formatToParts(1);
    this.currencyPlaces = currency ? (money.resolvedOptions().maximumFractionDigits ?? 2) : 2;
    this.symbol = part(parts, "currency");
    this.symbolFirst = parts.find(({ type }) => type !== "literal")?.type === "currency";
    const marks = numberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
    this.decimalMark = part(marks, "decimal");
    this.groupMark = part(marks, "group");
    const isSwiss = /-(CH|LI)\b/.test(locale);
    this.listSeparator = this.decimalMark === "," || isSwiss ? ";" : ",";
  }

  private format(value: string, places: number, options: Intl.NumberFormatOptions): string {
    if (places > MAX_PLACES) return value;
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
    return numberFormat(this.locale, { ...digits, ...options }).format(value as `${number}`);
  }

  /** With the places that the value has, or `places` if that is more. */
  number(value: string, places = 0, useGrouping = true): string {
    return this.format(
      value,
      Math.max(places, placesIn(value)),
      useGrouping ? {} : { useGrouping },
    );
  }

  money(value: string, signDisplay: "auto" | "exceptZero" = "auto"): string {
    const text = this.format(value, placesIn(value), { ...this.moneyStyle, signDisplay });
    // Without the mark, right-to-left text turns "US$" into "$US".
    return this.rightToLeft ? text.replace(/[A-Z]\p{Sc}$/u, "$&\u200e") : text;
  }

  percent(
    value: string,
    signDisplay: "auto" | "exceptZero" = "auto",
    mostPlaces = Infinity,
  ): string {
    return this.format(value, Math.min(placesIn(value), mostPlaces), {
      style: "unit",
      unit: "percent",
      signDisplay,
    });
  }

  date(value: string, style: Parameters<typeof dateText>[2] = "day"): string {
    return dateText(this.locale, value, style);
  }

  /** No thousands separator. */
  year(value: number): string {
    return this.number(String(value), 0, false);
  }

  /** A short label for a chart's axis. */
  compact(value: number): string {
    const notation = value >= 1e15 ? "scientific" : "compact";
    return numberFormat(this.locale, {
      ...this.moneyStyle,
      notation,
      maximumSignificantDigits: 3,
    }).format(value);
  }

  /** The ways in which people write this currency, longest first. */
  currencySigns(): string[] {
    const { locale, currency, symbol, moneyStyle } = this;
    if (!currency) return [];
    const narrow = part(
      numberFormat(locale, { ...moneyStyle, currencyDisplay: "narrowSymbol" }).formatToParts(1),
      "currency",
    );
    return [currency, currency.slice(0, 2) + narrow, symbol, narrow].sort(
      (a, b) => b.length - a.length,
    );
  }

  plural(language: string, count: string): Intl.LDMLPluralRule {
    return (pluralRules[language] ??= new Intl.PluralRules(language, {
      maximumFractionDigits: 8,
    })).select(Number(count));
  }
}
