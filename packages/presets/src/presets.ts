// The ready calculators, and each one in a language and a currency.
import { currencyScale } from "../../widget/src/text/numbers/currency-scale.ts";
import presets from "../presets.json" with { type: "json" };
import translations from "../translations.json" with { type: "json" };

type Attributes = Record<string, string>;

export interface Markup {
  attributes: Attributes;
  children: { tag: string; attributes: Attributes }[];
}

export interface Preset extends Markup {
  id: string;
  title: string;
  description: string;
  supersededBy?: string;
  heights: { minWidth: number; height: number }[];
}

export interface Audience {
  /** A language tag, such as `de` or `en-US`. */
  locale?: string;
  currency?: string;
}

// TypeScript gives each preset the attributes of all the others, as `undefined`.
export const PRESETS = presets as unknown as Preset[];

/** The presets to offer. The others are kept for the pages that name them. */
export const GALLERY: Preset[] = PRESETS.filter(({ supersededBy }) => !supersededBy);

/** The attributes in which a preset has money. */
export const AMOUNTS: string[] = [
  "principal",
  "contribution",
  "target",
  "overpayment",
  "price",
  "down-payment",
  "home-insurance",
  "property-tax",
  "spending",
  "pension",
  "amount",
  "min-amount",
];

const TEXTS: Record<string, Record<string, string>> = translations;

/** A preset's English text in the words of the locale's country, or else of its language. */
export function translated(text: string, locale = ""): string {
  const [language = "", ...subtags] = locale.toLowerCase().split(/[-_]/);
  const region = subtags.find((subtag) => subtag.length === 2)?.toUpperCase();
  return TEXTS[`${language}-${region}`]?.[text] ?? TEXTS[language]?.[text] ?? text;
}

function localizedValue(name: string, value: string, { locale, currency }: Audience): string {
  if (name === "label") return translated(value, locale);
  const isMoney = AMOUNTS.includes(name) && !value.endsWith("%");
  return isMoney ? String(BigInt(value) * BigInt(currencyScale(currency?.toUpperCase()))) : value;
}

/**
 * The markup with its labels translated and its amounts at the currency's scale. It gains no
 * `locale` or `currency` attribute, since a calculator may take its language from the page.
 */
export function localizedMarkup({ attributes, children }: Markup, audience: Audience): Markup {
  const localize = (values: Attributes): Attributes =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, localizedValue(name, value, audience)]),
    );
  return {
    attributes: localize(attributes),
    children: children.map((child) => ({ tag: child.tag, attributes: localize(child.attributes) })),
  };
}

/** Like `localizedMarkup`, with the title and the description too. */
export const localized = (preset: Preset, audience: Audience): Preset => ({
  ...preset,
  ...localizedMarkup(preset, audience),
  title: translated(preset.title, audience.locale),
  description: translated(preset.description, audience.locale),
});
