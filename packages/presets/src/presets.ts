// The ready calculators, and each one in a language and a currency.
import { currencyScale } from "../../widget/src/text/numbers/currency-scale.ts";
import presets from "../presets.json" with { type: "json" };
import translations from "../translations.json" with { type: "json" };

type Attributes = Record<string, string>;

export interface Preset {
  id: string;
  title: string;
  description: string;
  supersededBy?: string;
  attributes: Attributes;
  children: { tag: string; attributes: Attributes }[];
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
 * The preset with its texts translated and its amounts at the currency's scale. It gains no
 * `locale` or `currency` attribute, since a calculator may take its language from the page.
 */
export function localized(preset: Preset, audience: Audience): Preset {
  const localize = (attributes: Attributes): Attributes =>
    Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [
        name,
        localizedValue(name, value, audience),
      ]),
    );
  return {
    ...preset,
    title: translated(preset.title, audience.locale),
    description: translated(preset.description, audience.locale),
    attributes: localize(preset.attributes),
    children: preset.children.map(({ tag, attributes }) => ({
      tag,
      attributes: localize(attributes),
    })),
  };
}
