import type { english } from "../english.ts";

/** The forms that the language needs, by `Intl.PluralRules` category. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** The texts of a language. A key that it lacks falls back to English. */
export type Messages = {
  [Key in keyof typeof english]?: (typeof english)[Key] extends string ? string : Plural;
};

export type MessageKey = keyof Messages;
