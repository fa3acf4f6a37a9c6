import { english } from "../english.ts";
import type { Messages } from "./messages.ts";

/** The languages that load on demand, each a file in `text/languages`. */
export const LANGUAGES = [
  "ar",
  "de",
  "es",
  "fr",
  "hi",
  "id",
  "it",
  "ja",
  "ko",
  "nl",
  "pl",
  "pt",
  "tr",
  "zh",
];

type FetchLanguage = (language: string) => Promise<void>;

const builtIn = new Map<string, Messages>([["en", english]]);
const owners = new Map<string, Messages>();
const loading = new Map<string, Promise<unknown>>();
let fetcher: FetchLanguage | undefined;

/** Called whenever words are added. */
export const messageListeners = new Set<() => void>();

const announce = (): void => messageListeners.forEach((listener) => listener());

/** Each entry has its own way to fetch a language: a module import, or a script beside it. */
export function setLanguageLoader(load: FetchLanguage): void {
  fetcher = load;
}

export function addLanguage(tag: string, messages: Messages): void {
  const key = tag.toLowerCase();
  owners.set(key, { ...owners.get(key), ...messages });
  announce();
}

/** Takes one of our own languages, whether or not it was asked for. */
export function receiveLanguage(language: string, messages: Messages): void {
  builtIn.set(language, messages);
  announce();
}

export const hasLanguage = (language: string): boolean => builtIn.has(language);

export async function loadLanguage(language: string): Promise<void> {
  if (!LANGUAGES.includes(language) || hasLanguage(language)) return;
  if (!loading.has(language)) {
    const loaded = fetcher?.(language);
    if (loaded) loading.set(language, loaded);
  }
  await loading.get(language);
}

/** The sets of words for a locale, best first, each with its language. English is always last. */
export function messageSets(locale: string, language: string): [string, Messages][] {
  return [language, "en"].flatMap((each) =>
    [each === language && owners.get(locale.toLowerCase()), owners.get(each), builtIn.get(each)]
      .filter((set) => !!set)
      .map((set): [string, Messages] => [each, set]),
  );
}
