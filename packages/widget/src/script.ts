// The entry for the script tag.
import { fetchLanguage, listenForLanguages } from "./text/i18n/fetch-language.ts";
import { setLanguageLoader } from "./text/i18n/registry.ts";
import { register } from "./register.ts";

setLanguageLoader(fetchLanguage);
listenForLanguages();
register();
