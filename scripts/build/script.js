// dist/fv-calculator.js, and the language files that stand beside it.
import { readdirSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { asciiOnly, minifyTemplates, toAscii } from "./plugins.js";
import { trimDecimal, trimUplot } from "./trim-libraries.js";

export const BROWSERS = ["chrome111", "firefox116", "safari16.4"];

const LANGUAGES = new URL("../../packages/widget/src/i18n/languages/", import.meta.url);

const BANNER =
  "/*! fv-calculator, MIT. Includes Lit (BSD-3-Clause, Google LLC), uPlot (MIT, Leon Sorokin) and decimal.js (MIT, Michael Mclaughlin): see THIRD-PARTY-NOTICES.txt */";

export const languageNames = () => readdirSync(LANGUAGES).map((file) => file.replace(".ts", ""));

export async function buildScript({ watch = false } = {}) {
  for (const name of languageNames()) {
    const { default: messages } = await import(new URL(`${name}.ts`, LANGUAGES));
    const detail = JSON.stringify({ [name]: messages });
    writeFileSync(
      `dist/fv-calculator.${name}.js`,
      toAscii(`document.dispatchEvent(new CustomEvent("fv-language",{detail:${detail}}));\n`),
    );
  }
  await build({
    configFile: false,
    logLevel: watch ? "info" : "warn",
    plugins: [minifyTemplates, trimDecimal, trimUplot, asciiOnly],
    build: {
      lib: {
        entry: "packages/widget/src/script.ts",
        formats: ["iife"],
        name: "unused",
        fileName: () => "fv-calculator.js",
      },
      target: BROWSERS,
      emptyOutDir: false,
      sourcemap: true,
      minify: "terser",
      terserOptions: {
        ecma: 2020,
        compress: { passes: 2 },
        format: { comments: false, preamble: BANNER },
      },
      // Vite's helper for import() would bring in code that only suits a module.
      modulePreload: false,
      rolldownOptions: {
        checks: { pluginTimings: false },
        // A server that imports the script has no elements to extend.
        output: { intro: 'if (typeof window === "undefined") return;' },
      },
      watch: watch ? {} : null,
    },
  });
}
