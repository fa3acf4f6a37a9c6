// A block's attributes, and the changes that touch more than one of them.
import { decodeEntities } from "@wordpress/html-entities";
import {
  CALCULATOR,
  catalog,
  type Child,
  childTags,
  findPreset,
  type Preset,
  settingsOf,
  site,
  type Values,
} from "./catalog.ts";

export interface Calculator {
  /** The preset that the settings and children were copied from. Updating a preset changes no saved post. */
  preset: string;
  settings: Values;
  children: Child[];
  accent: string;
  buttonText: string;
  buttonUrl: string;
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
  note: decodeEntities(saved.note),
});

export const without = (values: Values, name: string): Values =>
  Object.fromEntries(Object.entries(values).filter(([each]) => each !== name));

/** A preset's labels are English, so in another language they are removed and the translated defaults show. */
function localizeLabels(children: Child[], preset?: Preset, locale?: string): Child[] {
  const [language = ""] = (locale || site.language).toLowerCase().split(/[-_]/);
  if (!catalog.languages.includes(language)) return children;
  const english = preset?.children.map(({ attributes }) => attributes.label) ?? [];
  return children.map(({ tag, attributes }) => ({
    tag,
    attributes: english.includes(attributes.label) ? without(attributes, "label") : attributes,
  }));
}

export const withLocale = (calculator: Calculator, locale: string): Partial<Calculator> => ({
  settings: { ...calculator.settings, locale },
  children: localizeLabels(calculator.children, findPreset(calculator.preset), locale),
});

/** These settings belong to the page, so they are kept when the preset changes. */
const PAGE_SETTINGS = ["heading", "currency", "locale", "theme"];

export function withPreset({ settings }: Calculator, preset: Preset): Partial<Calculator> {
  const kept = Object.entries(settings).filter(([name]) => PAGE_SETTINGS.includes(name));
  return {
    preset: preset.id,
    settings: { ...preset.attributes, ...Object.fromEntries(kept) },
    children: localizeLabels(preset.children, preset, settings.locale),
  };
}
