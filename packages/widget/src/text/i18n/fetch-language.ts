import type { Messages } from "./messages.ts";
import { hasLanguage, receiveLanguage } from "./registry.ts";

/** A language file is a plain script that hands over its words in this event. */
const EVENT = "fv-language";

const own = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

function injectScript(url: URL): Promise<unknown> {
  const script = document.createElement("script");
  script.nonce = own?.nonce ?? "";
  script.src = url.href;
  return new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
  }).finally(() => script.remove());
}

/**
 * `import()` passes Trusted Types but needs CORS from another origin and fails on `file:`. A script
 * element is the other way round, so each is used where it works.
 */
function run(file: string): Promise<unknown> {
  const url = own?.src ? new URL(file, own.src) : undefined;
  try {
    if (url && (url.origin !== origin || url.protocol === "file:")) return injectScript(url);
  } catch {
    // Trusted Types refused the address.
  }
  return import(/* @vite-ignore */ url?.href ?? file);
}

/** Takes the words of every language file on the page, whether it has run already or runs later. */
export function listenForLanguages(): void {
  document.addEventListener(EVENT, (event) => {
    const { detail } = event as CustomEvent<Record<string, Messages> | null>;
    for (const [language, messages] of Object.entries(detail ?? {}))
      receiveLanguage(language, messages);
  });
  document.dispatchEvent(new Event("fv-languages-wanted"));
}

/** Waits for the page's own tags, since one of them may bring the file, even under another name. */
async function afterOwnTags(file: string): Promise<void> {
  if (document.readyState === "complete") return;
  const isNamed = document.querySelector(`script[src*="${file}"]`);
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (!isNamed && page?.domContentLoadedEventStart) return;
  await new Promise((resolve) => {
    addEventListener("load", resolve);
    if (!isNamed) document.addEventListener("DOMContentLoaded", resolve);
  });
}

/** For the script tag: fetches `fv-calculator.<language>.js` from beside the script, if need be. */
export async function fetchLanguage(language: string): Promise<void> {
  const file = `fv-calculator.${language}.js`;
  await afterOwnTags(file);
  // Again, as the rest of the page may have held an `async` tag.
  if (!hasLanguage(language)) await afterOwnTags(file);
  if (!hasLanguage(language)) await run(`./${file}`);
  if (!hasLanguage(language)) throw new Error(`The file for "${language}" holds no words.`);
}
