import { bare, readOption, unquote } from "../fields/entry.ts";
import { FIELD_NAMES, type FieldName, FIELDS } from "../fields/fields.ts";
import { Formats } from "../numbers/formats.ts";
import { repairLocale } from "../numbers/locale.ts";

/**
 * The attributes that shape the calculator and are no input of it, with the options of each. The
 * comment on an entry is its description in the reference.
 */
export const SETTINGS = {
  /** A list: the compounding choices offered, in order. Without `annually`, the first is the default. */
  compoundingOptions: FIELDS.compounding.options ?? [],
  /** `loan` speaks of borrowing, repayments and the balance owed. @default savings */
  mode: ["savings", "loan"],
  /** An ISO 4217 code, or `none`. @default USD */
  currency: [],
  /** The language, number format and direction. Without it: the nearest `lang`, else the browser's. */
  locale: [],
  /** `auto` suits the page around it, and follows its changes. @default auto */
  theme: ["auto", "light", "dark"],
  /** `button` waits for a Calculate button or Enter. @default live */
  calculate: ["live", "button"],
  /** A list: the inputs to show. The others keep their values. Without it, all are shown. */
  fields: [...FIELD_NAMES, "flows", "rateChanges"],
  /** A list: inputs that are shown but fixed. A link cannot change a locked or hidden input. */
  locked: [...FIELD_NAMES, "flows", "rateChanges"],
  /** A list: the parts to leave out. */
  hide: ["form", "chart", "schedule", "working", "compare", "solve", "export", "share"],
  /** A title, as text. */
  heading: [],
} satisfies Record<string, readonly string[]>;

export type SettingName = keyof typeof SETTINGS;

/** The element's properties, one for each attribute. */
export type Attributes = Record<FieldName | SettingName, string | number | null | undefined>;

export interface Settings {
  formats: Formats;
  /** `undefined` leaves the page's direction. */
  direction: "ltr" | "rtl" | undefined;
  /** `undefined` where the owner set no limit. */
  compoundingOptions: string[] | undefined;
  fields: string[] | undefined;
  locked: string[];
  hide: string[];
  loan: boolean;
  theme: string;
  button: boolean;
  heading: string;
}

/** A bad setting is reported to `warn` and falls back to its default. */
export function readSettings(
  given: Attributes,
  pageLanguage: string,
  warn: (name: string, allowed: string) => void,
): Settings {
  const text = (name: SettingName): string => unquote(String(given[name] ?? ""));
  const option = (name: SettingName, word: string): string[] => {
    const options: readonly string[] = SETTINGS[name];
    const found = readOption(
      { options, ...(name === "compoundingOptions" && { counts: true }) },
      word,
    );
    if (!found) warn(name, `"${word}" is not one of ${options.join(", ")}.`);
    return found ? [found] : [];
  };
  const one = (name: SettingName): string | undefined =>
    text(name) ? option(name, text(name))[0] : undefined;
  const list = (name: SettingName): string[] | undefined => {
    const found = (text(name).match(/[^\s,]+/g) ?? []).flatMap((word) => option(name, word));
    return found.length ? [...new Set(found)] : undefined;
  };

  const ownLocale = repairLocale(text("locale"));
  if (text("locale") && !ownLocale) warn("locale", "Use a language tag such as en-US.");
  const locale =
    ownLocale ?? repairLocale(pageLanguage) ?? repairLocale(globalThis.navigator?.language) ?? "en";
  const code = text("currency").toUpperCase() || "USD";
  const isCode = /^[A-Z]{3}$/.test(code);
  if (!isCode && bare(code) !== "none")
    warn("currency", "Use an ISO 4217 code such as USD, or none.");
  const formats = new Formats(locale, isCode ? code : undefined);

  return {
    formats,
    direction: formats.rightToLeft ? "rtl" : ownLocale ? "ltr" : undefined,
    compoundingOptions: list("compoundingOptions"),
    fields: list("fields"),
    locked: list("locked") ?? [],
    hide: list("hide") ?? [],
    loan: one("mode") === "loan",
    theme: one("theme") ?? "auto",
    button: one("calculate") === "button",
    heading: String(given.heading ?? "").trim(),
  };
}
