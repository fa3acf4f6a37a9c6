import type { FvCalculator } from "fv-calculator";

/**
 * Reads an amount or a rate as the calculator does, by giving it to one that is never shown. It
 * gives `undefined` for text that is no such number, or is out of range.
 */
export async function readTyped(
  name: "principal" | "rate",
  text: string,
): Promise<string | undefined> {
  await customElements.whenDefined("fv-calculator");
  const reader: FvCalculator = document.createElement("fv-calculator");
  Object.assign(reader, { locale: "en-US", years: 0, [name]: text });
  return text.trim() && reader.result ? String(reader.plan[name] ?? 0) : undefined;
}
