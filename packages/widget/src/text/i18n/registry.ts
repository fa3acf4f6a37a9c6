import { retrying } from "../../loading/retrying.ts";
import { english } from "../english.ts";
import type { Messages } from "./messages.ts";
import { englishFor } from "./regional-english.ts";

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

type FetchLanguage = (language: string, failures: number) => Promise<void>;

const builtIn = new Map<string, Messages>([["en", english]]);
const custom = new Map<string, Messages>();
const loaders = new Map<string, () => Promise<void>>();
let fetcher: FetchLanguage | undefined;

/** Called whenever messages are added. */
export const messageListeners = new Set<() => void>();

const notifyListeners = (): void => messageListeners.forEach((listener) => listener());

/** Each entry point sets its own loader: a dynamic import, or a script element. */
export function setLanguageLoader(load: FetchLanguage): void {
  fetcher = load;
}

export function addLanguage(tag: string, messages: Messages): void {
  const key = tag.toLowerCase();
  custom.set(key, { ...custom.get(key), ...messages });
  notifyListeners();
}

/** Registers a built-in language, whether or not it was requested. */
export function receiveLanguage(language: string, messages: Messages): void {
  builtIn.set(language, messages);
  notifyListeners();
}

export const hasLanguage = (language: string): boolean => builtIn.has(language);

export async function loadLanguage(language: string): Promise<void> {
  const load = fetcher;
  if (!load || !LANGUAGES.includes(language) || hasLanguage(language)) return;
  const loader = loaders.get(language) ?? retrying((failures) => load(language, failures));
  loaders.set(language, loader);
  await loader();
}

/** A locale's message sets in priority order, each with its language. English is always last. */
export function messageSets(locale: string, language: string): [string, Messages][] {
  return [language, "en"].flatMap((each) =>
    [
      each === language && custom.get(locale.toLowerCase()),
      custom.get(each),
      each === "en" ? englishFor(locale) : builtIn.get(each),
    ]
      .filter((set) => !!set)
      .map((set): [string, Messages] => [each, set]),
  );
}
