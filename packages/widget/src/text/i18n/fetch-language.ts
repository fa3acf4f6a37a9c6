import { retryAddress } from "../../loading/retrying.ts";
import type { Messages } from "./messages.ts";
import { hasLanguage, receiveLanguage } from "./registry.ts";

/** A language file is a classic script that delivers its messages in this event. */
const EVENT = "fv-language";

const mainScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

function injectScript(url: URL): Promise<unknown> {
  const script = document.createElement("script");
  script.nonce = mainScript?.nonce ?? "";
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
  const url = mainScript?.src ? new URL(file, mainScript.src) : undefined;
  try {
    if (url && (url.origin !== origin || url.protocol === "file:")) return injectScript(url);
  } catch {
    // Trusted Types blocked the script URL, so fall back to import().
  }
  return import(/* @vite-ignore */ url?.href ?? file);
}

/** Receives messages from every language file on the page, whether it ran before or runs later. */
export function listenForLanguages(): void {
  document.addEventListener(EVENT, (event) => {
    const { detail } = event as CustomEvent<Record<string, Messages> | null>;
    for (const [language, messages] of Object.entries(detail ?? {}))
      receiveLanguage(language, messages);
  });
  document.dispatchEvent(new Event("fv-languages-wanted"));
}

/** Waits for the page's own script tags, since one may load the language, even under another name. */
async function waitForPageScripts(file: string): Promise<void> {
  if (document.readyState === "complete") return;
  const isNamed = document.querySelector(`script[src*="${file}"]`);
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (!isNamed && page?.domContentLoadedEventStart) return;
  await new Promise((resolve) => {
    addEventListener("load", resolve);
    if (!isNamed) document.addEventListener("DOMContentLoaded", resolve);
  });
}

/** For the classic script: fetches `fv-calculator.<language>.js` from the same folder if needed. */
export async function fetchLanguage(language: string, failures: number): Promise<void> {
  const file = `fv-calculator.${language}.js`;
  await waitForPageScripts(file);
  // Check again: the rest of the page may have contained an `async` tag.
  if (!hasLanguage(language)) await waitForPageScripts(file);
  if (!hasLanguage(language)) await run(retryAddress(`./${file}`, failures));
  if (!hasLanguage(language)) throw new Error(`The file for "${language}" holds no words.`);
}
