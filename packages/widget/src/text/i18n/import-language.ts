import type { Messages } from "./messages.ts";
import { receiveLanguage } from "./registry.ts";

/** For the module entries: a bundler turns each language into a chunk of its own. */
export async function importLanguage(language: string): Promise<void> {
  const module = (await import(`../languages/${language}.ts`)) as { default: Messages };
  receiveLanguage(language, module.default);
}
