import type uPlot from "uplot";
import { repairLocale } from "../../text/numbers/locale.ts";

/** Calculators share one import. After a failure, the next call tries again. */
let loading: Promise<typeof uPlot> | undefined;

function intlAccepts(tag: string): boolean {
  try {
    Intl.getCanonicalLocales(tag);
    return true;
  } catch {
    return false;
  }
}

/** Makes `navigator.language` read as `tag`, and gives the function that undoes it. */
function shadowLanguage(tag: string): () => void {
  const own = Object.getOwnPropertyDescriptor(navigator, "language");
  Reflect.defineProperty(navigator, "language", { value: tag, configurable: true });
  return () => {
    if (own) Reflect.defineProperty(navigator, "language", own);
    else Reflect.deleteProperty(navigator, "language");
  };
}

/**
 * uPlot hands `navigator.language` to `Intl` while it is imported, and so throws where a browser
 * reports a tag such as `en-US@posix`. There it is shown a repaired tag until the import is over.
 */
async function importUPlot(): Promise<typeof uPlot> {
  const { language } = navigator;
  const restore = intlAccepts(language)
    ? undefined
    : shadowLanguage(repairLocale(language) ?? "en-US");
  try {
    const { default: UPlot } = await import("uplot");
    // Each uPlot defines a getter, `rect`, and V8 keeps the first such getter for good, with the
    // chart that it belongs to. So the first chart is this empty one, which is never drawn.
    // It gets a parent because Prototype.js's `remove()` throws without one.
    new UPlot({ width: 0, height: 0, series: [{}] }, [[]], ({ root }) =>
      new DocumentFragment().append(root),
    ).destroy();
    return UPlot;
  } finally {
    restore?.();
  }
}

export function loadUPlot(): Promise<typeof uPlot> {
  loading ??= importUPlot().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
