// A block's attributes, and the changes that touch more than one of them.
import { decodeEntities } from "@wordpress/html-entities";
import {
  localizedMarkup,
  type Markup,
  type Preset,
  PRESETS,
  translated,
} from "../../../presets/src/presets.ts";
import { relabelled, rescaled } from "../../../presets/src/relocalize.ts";
import { CALCULATOR, type Child, childTags, settingsOf, site, type Values } from "./catalog.ts";

export interface Calculator {
  /** The preset that the settings and children were copied from. Updating a preset changes no saved post. */
  preset: string;
  settings: Values;
  children: Child[];
  accent: string;
  buttonText: string;
  buttonUrl: string;
  /** The `data-query` of the button. */
  buttonQuery: string;
  note: string;
  align?: string;
}

export interface EditorProps {
  calculator: Calculator;
  change: (changes: Partial<Calculator>) => void;
}

/** Keeps only the element's own attributes, since an untrusted author's draft may open in an administrator's editor. */
const allowed = (tag: string, values: unknown): Values =>
  Object.fromEntries(
    Object.entries(values ?? {})
      .filter(([name]) => Object.hasOwn(settingsOf(tag), name))
      .map(([name, value]) => [name, decodeEntities(String(value))]),
  );

/** As `is_color` on the server. Anything else might fetch a file. */
const COLOR = /^(#[\da-f]{3,8}|[a-z]+|var\(--[\w-]+\)|(rgba?|hsla?|oklch)\([\d\s.,%/]+\))$/i;

/** Cleans saved attributes: the code editor accepts any value, and WordPress saves most roles' `&` as `&amp;`. */
export const readSaved = (saved: Calculator): Calculator => ({
  ...saved,
  settings: allowed(CALCULATOR, saved.settings),
  children: saved.children
    .filter((child?: Child) => childTags.includes(child?.tag ?? ""))
    .map(({ tag, attributes }) => ({ tag, attributes: allowed(tag, attributes) })),
  accent: COLOR.test(saved.accent) ? saved.accent : "",
  buttonText: decodeEntities(saved.buttonText),
  buttonUrl: saved.buttonUrl.replaceAll("&amp;", "&"),
  buttonQuery: saved.buttonQuery.replaceAll("&amp;", "&"),
  note: decodeEntities(saved.note),
});

export const findPreset = (id: string): Preset | undefined =>
  PRESETS.find((preset) => preset.id === id);

/** A preset's title or description, for whoever is editing. Their language may not be the site's. */
export const inEditorsLanguage = (text: string): string =>
  translated(text, document.documentElement.lang);

/** The labels that are still a preset's own follow the language. */
export function withLocale(
  { preset, settings, children }: Calculator,
  locale: string,
): Partial<Calculator> {
  const locales = { from: settings.locale || site.language, to: locale || site.language };
  return {
    settings: { ...settings, locale },
    children: relabelled(children, locales, findPreset(preset)),
  };
}

/** The amounts that are still the preset's own follow the currency's scale. */
export function withCurrency(calculator: Calculator, currency: string): Partial<Calculator> {
  const { settings, children } = calculator;
  const preset = findPreset(calculator.preset);
  const markup: Markup = { attributes: { ...settings, currency }, children };
  const scaled = preset
    ? rescaled(markup, localizedMarkup(preset, settings), localizedMarkup(preset, { currency }))
    : markup;
  return { settings: scaled.attributes, children: scaled.children };
}

/** These settings belong to the page, so they are kept when the preset changes. */
const PAGE_SETTINGS = ["heading", "currency", "locale", "theme"];

export function withPreset({ settings }: Calculator, preset: Preset): Partial<Calculator> {
  const kept = Object.entries(settings).filter(([name]) => PAGE_SETTINGS.includes(name));
  const audience = { locale: settings.locale || site.language, currency: settings.currency };
  const { attributes, children } = localizedMarkup(preset, audience);
  return {
    preset: preset.id,
    settings: { ...attributes, ...Object.fromEntries(kept) },
    children,
  };
}
