import { importDefault } from "../../loading/retrying.ts";
import type { Messages } from "./messages.ts";
import { receiveLanguage } from "./registry.ts";

/** For the module entries: a bundler turns each language into a chunk of its own. */
export async function importLanguage(language: string, failures: number): Promise<void> {
  const importChunk = (): Promise<{ default: Messages }> => import(`../languages/${language}.ts`);
  receiveLanguage(language, await importDefault(importChunk, failures));
}
