import type uPlot from "uplot";
import { importDefault, retrying } from "../../loading/retrying.ts";
import { repairLocale } from "../../text/numbers/locale.ts";

function intlAccepts(tag: string): boolean {
  try {
    Intl.getCanonicalLocales(tag);
    return true;
  } catch {
    return false;
  }
}

/** Temporarily overrides `navigator.language`. Returns a function that restores it. */
function shadowLanguage(tag: string): () => void {
  const own = Object.getOwnPropertyDescriptor(navigator, "language");
  Reflect.defineProperty(navigator, "language", { value: tag, configurable: true });
  return () => {
    if (own) Reflect.defineProperty(navigator, "language", own);
    else Reflect.deleteProperty(navigator, "language");
  };
}

/**
 * uPlot passes `navigator.language` to `Intl` on import, which throws for a tag such as
 * `en-US@posix`. In that case the tag is overridden with a valid one during the import.
 */
async function importUPlot(failures: number): Promise<typeof uPlot> {
  const { language } = navigator;
  const restore = intlAccepts(language)
    ? undefined
    : shadowLanguage(repairLocale(language) ?? "en-US");
  try {
    const UPlot = await importDefault(() => import("uplot"), failures);
    // Each uPlot instance defines a `rect` getter, and V8 retains the first one forever, leaking
    // its chart. So the first instance is this empty one, which is never drawn. It needs a parent
    // because Prototype.js's `remove()` throws without one.
    new UPlot({ width: 0, height: 0, series: [{}] }, [[]], ({ root }) =>
      new DocumentFragment().append(root),
    ).destroy();
    return UPlot;
  } finally {
    restore?.();
  }
}

/** Calculators share one import. */
export const loadUPlot = retrying(importUPlot);
