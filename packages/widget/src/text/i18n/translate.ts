import type { Formats } from "../numbers/formats.ts";
import type { MessageKey } from "./messages.ts";
import { messageSets } from "./registry.ts";

/** `n` is a plain decimal, which picks the plural form and is then formatted. The rest are text. */
export type Values = Record<string, string>;

export interface Translate {
  (key: MessageKey, values?: Values): string;
  /** The language that the words are in: English until the locale's own have loaded. */
  language: string;
}

/** The visitor's words, and their way of writing numbers. */
export interface I18n {
  t: Translate;
  formats: Formats;
}

/**
 * A message under `prefix`, such as `loan.label.principal`, takes the place of the plain one. The
 * owner's `labels` take the place of both, as they are.
 */
export function translatorFor(formats: Formats, prefix: string, labels: Values = {}): Translate {
  const sets = messageSets(formats.locale, formats.language);
  const say = (key: MessageKey, values: Values = {}): string => {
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
        // Isolated, a figure keeps its minus sign on the right side in right-to-left text.
        return formats.rightToLeft ? `\u2068${text}\u2069` : text;
      });
    }
    return key;
  };
  return Object.assign(say, { language: sets[0]?.[0] ?? "en" });
}
