import type { Formats } from "../numbers/formats.ts";
import type { MessageKey } from "./messages.ts";
import { messageSets } from "./registry.ts";

/** `n` is a plain decimal, which picks the plural form and is then formatted. The rest are text. */
export type Values = Record<string, string>;

export interface Translate {
  (key: MessageKey, values?: Values): string;
  /** The language of the messages: English until the locale's own have loaded. */
  language: string;
}

/** Translation and number formatting for the visitor's locale. */
export interface I18n {
  t: Translate;
  formats: Formats;
}

/**
 * A message under `prefix`, such as `loan.label.principal`, overrides the unprefixed one. The
 * owner's `labels` override both, and are used verbatim.
 */
export function translatorFor(formats: Formats, prefix: string, labels: Values = {}): Translate {
  const sets = messageSets(formats.locale, formats.language);
  const translate = (key: MessageKey, values: Values = {}): string => {
    if (labels[key]) return labels[key];
    for (const [language, set] of sets) {
      const message = set[`${prefix}.${key}` as MessageKey] || set[key];
      if (!message) continue;
      const form =
        typeof message === "string"
          ? message
          : (message[formats.plural(language, values.n ?? "")] ?? message.other);
      return form.replace(/{(\w+)}/g, (_, name: string) => {
        const value = values[name] ?? "";
        const text = name === "n" ? formats.number(value) : value;
        // Bidi isolation keeps a minus sign on the correct side in right-to-left text.
        return formats.rightToLeft ? `\u2068${text}\u2069` : text;
      });
    }
    return key;
  };
  return Object.assign(translate, { language: sets[0]?.[0] ?? "en" });
}
