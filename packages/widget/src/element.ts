// The entry `fv-calculator/element`: the class, not yet registered.
import { importLanguage } from "./text/i18n/import-language.ts";
import { setLanguageLoader } from "./text/i18n/registry.ts";

export type { FvChangeEvent } from "./change-event.ts";
export { FvCalculator } from "./fv-calculator.ts";
export type { Messages } from "./text/i18n/messages.ts";

setLanguageLoader(importLanguage);
