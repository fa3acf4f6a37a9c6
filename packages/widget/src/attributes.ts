// The element's attributes: the inputs of every mode, and the calculator's settings.
import { normalizeName, readOption, unquote } from "./fields/entry.ts";
import { mapValues } from "./fields/draft.ts";
import { isNumber } from "./fields/field.ts";
import { PLAN_FIELDS } from "./fields/plan-fields.ts";
import { readFieldConfigs } from "./fields/config.ts";
import { readRateTable } from "./fields/rate-table.ts";
import type { Mode, ModeSettings } from "./mode.ts";
import { type InputName, modeNamed, MODES } from "./modes/modes.ts";
import { inheritsRightToLeft } from "./page/direction.ts";
import { fieldChildren, rateChildren } from "./state/defaults.ts";
import { cutShort } from "./text/cut-short.ts";
import { Formats } from "./text/numbers/formats.ts";
import { repairLocale } from "./text/numbers/locale.ts";

const namesIn = (table: "fields" | "lists"): string[] => [
  ...new Set(MODES.flatMap((mode) => Object.keys(mode[table]))),
];

const COMPOUNDINGS: readonly string[] = PLAN_FIELDS.compounding.options;
const FIELD_NAMES = namesIn("fields");
const NUMBER_NAMES = FIELD_NAMES.filter((name) =>
  MODES.some(({ fields }: Mode) => name !== "decimals" && fields[name] && isNumber(fields[name])),
);
const INPUT_NAMES = [...FIELD_NAMES, ...namesIn("lists").filter((name) => name !== "scenarios")];

/**
 * The attributes that are not inputs, each with its allowed values. The comment on an entry is its
 * description in the reference.
 */
export const SETTINGS = {
  /** A list of the compounding choices to offer, in order. Without `annually`, the first is the default. */
  compoundingOptions: COMPOUNDINGS,
  /** Which calculator to show: savings growth, loan repayment or retirement planning. @default savings */
  mode: MODES.map(({ name }) => name),
  /** An ISO 4217 code such as `EUR`, or `none` for plain numbers. @default USD */
  currency: [],
  /** The language, number format and text direction, such as `de-CH`. Defaults to the nearest `lang` attribute, then the browser's language. */
  locale: [],
  /** Light or dark colours. `auto` matches the surrounding page and follows its changes. @default auto */
  theme: ["auto", "light", "dark"],
  /** `live` updates the results on every edit. `button` waits for a Calculate button or Enter. @default live */
  calculate: ["live", "button"],
  /** For a loan: `saving` makes what paying extra saves the big figure, whenever there is a saving. @default answer */
  lead: ["answer", "saving"],
  /** A list of the inputs to show, in this order. Hidden inputs keep their values. By default all are shown. */
  fields: INPUT_NAMES,
  /** A list of inputs that are shown but read-only. A shared link cannot change a locked or hidden input. */
  locked: INPUT_NAMES,
  /** A list of the number inputs that also get a slider. */
  sliders: NUMBER_NAMES,
  /** A list of the parts to hide. */
  hide: ["form", "chart", "schedule", "working", "compare", "solve", "export", "share"],
  /** A title shown above the calculator, as plain text. */
  heading: [],
} satisfies Record<string, readonly string[]>;

type SettingName = keyof typeof SETTINGS;

/** The element's properties, one for each attribute. */
export type Attributes = Record<InputName | SettingName, string | number | null | undefined>;

export const ATTRIBUTE_NAMES = [...FIELD_NAMES, ...Object.keys(SETTINGS)];

/** A bad setting is reported to `warn` and falls back to its default. */
export function readSettings(
  given: Attributes & Element,
  pageLanguage: string,
  warn: (name: string, allowed: string) => void,
): ModeSettings {
  const text = (name: SettingName): string => unquote(String(given[name] ?? ""));
  /** The options that these words name. All the other words share one warning. */
  const optionsIn = (name: SettingName, words: string[]): string[] => {
    const options: readonly string[] = SETTINGS[name];
    const field = { options, ...(name === "compoundingOptions" && { counts: true as const }) };
    const found = words.map((word) => readOption(field, word));
    const unknown = words.filter((_, index) => !found[index]);
    const verb = unknown.length > 1 ? "are not among" : "is not one of";
    if (unknown.length)
      warn(name, `"${cutShort(unknown.join(" "))}" ${verb} ${options.join(", ")}.`);
    return [...new Set(found.filter((option) => option !== undefined))];
  };
  const one = (name: SettingName): string | undefined =>
    text(name) ? optionsIn(name, [text(name)])[0] : undefined;
  const list = (name: SettingName): string[] | undefined => {
    const found = optionsIn(name, [...new Set(text(name).match(/[^\s,]+/g))]);
    return found.length ? found : undefined;
  };

  const ownLocale = repairLocale(text("locale"));
  if (text("locale") && !ownLocale) warn("locale", "Use a language tag such as en-US.");
  const locale =
    ownLocale ?? repairLocale(pageLanguage) ?? repairLocale(globalThis.navigator?.language) ?? "en";
  const code = text("currency").toUpperCase() || "USD";
  const isCode = /^[A-Z]{3}$/.test(code);
  if (!isCode && normalizeName(code) !== "none")
    warn("currency", "Use an ISO 4217 code such as USD, or none.");
  const formats = new Formats(locale, isCode ? code : undefined);
  const isRightToLeft = formats.rightToLeft || (!ownLocale && inheritsRightToLeft(given));
  const mode = modeNamed(one("mode"));
  const fieldAttributes = fieldChildren(given).map((child) =>
    mapValues(child, (value) => value && cutShort(value.trim())),
  );

  const rows = rateChildren(given);
  // Rates go by the term, so a mode without one has no use for them.
  const rates = mode.fields.years && readRateTable(rows, formats);
  if (rows.length && !rates) warn("fv-rate", `It is ignored in ${mode.name} mode.`);

  return {
    mode,
    rates,
    configs: readFieldConfigs(fieldAttributes, mode.fields, formats, warn),
    sliders: list("sliders") ?? [],
    formats,
    direction: isRightToLeft ? "rtl" : ownLocale ? "ltr" : undefined,
    compoundingOptions: list("compoundingOptions"),
    fields: list("fields"),
    locked: [...(list("locked") ?? []), ...(rates ? ["rate"] : [])],
    hide: list("hide") ?? [],
    theme: one("theme") ?? "auto",
    button: one("calculate") === "button",
    leadsWithSaving: one("lead") === "saving",
    heading: cutShort(String(given.heading ?? "").trim()),
  };
}
