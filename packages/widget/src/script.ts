// The entry for the script tag.
import { fetchLanguage } from "./i18n/fetch-language.ts";
import { setLanguageLoader } from "./i18n/registry.ts";
import { register } from "./register.ts";

setLanguageLoader(fetchLanguage);
register();
