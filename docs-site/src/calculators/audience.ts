// The languages and currencies that the calculators' pages offer, and a guess at the visitor's.
import translations from "../../../packages/presets/translations.json";

export interface Audience {
  locale: string;
  currency: string;
}

export const AMERICAN: Audience = { locale: "en-US", currency: "USD" };
export const BRITISH: Audience = { locale: "en-GB", currency: "GBP" };

export const LOCALES: string[] = Object.keys(translations);

/** Each currency, with the countries that use it. */
const COUNTRIES: Record<string, string> = {
  AED: "AE",
  ARS: "AR",
  AUD: "AU",
  BDT: "BD",
  BRL: "BR",
  CAD: "CA",
  CHF: "CH LI",
  CLP: "CL",
  CNY: "CN",
  COP: "CO",
  CZK: "CZ",
  DKK: "DK",
  DZD: "DZ",
  EGP: "EG",
  EUR: "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK",
  GBP: "GB",
  HKD: "HK",
  HUF: "HU",
  IDR: "ID",
  ILS: "IL",
  INR: "IN",
  JPY: "JP",
  KES: "KE",
  KRW: "KR",
  MAD: "MA",
  MXN: "MX",
  MYR: "MY",
  NGN: "NG",
  NOK: "NO",
  NZD: "NZ",
  PEN: "PE",
  PHP: "PH",
  PKR: "PK",
  PLN: "PL",
  RON: "RO",
  SAR: "SA",
  SEK: "SE",
  SGD: "SG",
  THB: "TH",
  TRY: "TR",
  TWD: "TW",
  UAH: "UA",
  USD: "US",
  VND: "VN",
  ZAR: "ZA",
};

export const CURRENCIES: string[] = Object.keys(COUNTRIES);

function parsed(tag: string): Intl.Locale[] {
  try {
    return [new Intl.Locale(tag)];
  } catch {
    // Chromium reports `en-US@posix` on a system with no locale.
    return [];
  }
}

/**
 * The first of the browser's languages that the calculator has, and the money of the first one's
 * country. Browsers everywhere start out American, so that guess gives way to the page's `own` readers.
 */
export function guessAudience(tags: readonly string[], own: Audience): Audience {
  const locales = tags.flatMap(parsed);
  const spoken = locales.find(({ language }) => language === "en" || LOCALES.includes(language));
  const country = locales[0]?.maximize().region ?? "";
  const guess = {
    locale: spoken && spoken.baseName !== "en" ? spoken.baseName : AMERICAN.locale,
    currency:
      CURRENCIES.find((code) => COUNTRIES[code]?.split(" ").includes(country)) ?? AMERICAN.currency,
  };
  return guess.locale === AMERICAN.locale && guess.currency === AMERICAN.currency ? own : guess;
}

/** A language's name in itself. */
export function languageName(locale: string): string {
  const names = new Intl.DisplayNames(locale, {
    type: "language",
    languageDisplay: "standard",
    style: "short",
  });
  return (names.of(locale) ?? locale).replace(/^./, (first) => first.toLocaleUpperCase(locale));
}
