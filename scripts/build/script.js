// dist/fv-calculator.js and its language files.
import { readdirSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.js";
import { flatTemplates } from "./flat-templates.js";
import { endWithNewline, toAscii } from "./plugins.js";

const LANGUAGES = new URL("../../packages/widget/src/text/languages/", import.meta.url);

export const languageNames = () => readdirSync(LANGUAGES).map((file) => file.replace(".ts", ""));

/**
 * The file dispatches its messages on load, and again if a main script loads later and asks. Its
 * first line is expendable: concatenation can merge it into another file's trailing comment.
 */
const languageFile = (name, detail) => `/*! fv-calculator (${name}), MIT */
;(function(){function offer(){document.dispatchEvent(new CustomEvent("fv-language",{detail:${detail}}))}document.addEventListener("fv-languages-wanted",offer);offer()})();
`;

export async function buildScript({ watch = false } = {}) {
  for (const name of languageNames()) {
    const { default: messages } = await import(new URL(`${name}.ts`, LANGUAGES));
    const detail = JSON.stringify({ [name]: messages });
    writeFileSync(`dist/fv-calculator.${name}.js`, toAscii(languageFile(name, detail)));
  }
  await bundle({
    lib: {
      entry: "packages/widget/src/script.ts",
      formats: ["iife"],
      name: "unused",
      fileName: () => "fv-calculator.js",
    },
    outDir: "dist",
    plugins: [flatTemplates, endWithNewline],
    // On a server there is no `HTMLElement` to extend.
    output: { intro: 'if (typeof window === "undefined") return;' },
    watch,
  });
}
