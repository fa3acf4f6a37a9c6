import { build } from "vite";
import { asciiOnly, compressFirst, minifyTemplates } from "./plugins.js";
import { VERSION } from "./version.js";

/**
 * The minimum versions for `color-mix()` in Chrome, `:has()` in Firefox and adopted style sheets in
 * Safari.
 */
export const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

export const CHECKS = { pluginTimings: false };

const BANNER = `/*! fv-calculator ${VERSION}, MIT. Includes Lit (BSD-3-Clause, Google LLC), uPlot (MIT, Leon Sorokin), decimal.js (MIT, Michael Mclaughlin), pure-rand (MIT, Nicolas Dubien) and quickselect (ISC, Vladimir Agafonkin): see THIRD-PARTY-NOTICES.txt */`;

/** For a bundle that contains only some of those libraries. */
export const SHORT_BANNER = `/*! fv-calculator ${VERSION}, MIT. For the libraries, see THIRD-PARTY-NOTICES.txt */`;

/** Builds an entry that a page loads by a tag: libraries included, minified, and in ASCII. */
export const bundle = ({ lib, outDir, output, banner = BANNER, plugins = [], watch = false }) =>
  build({
    configFile: false,
    logLevel: watch ? "info" : "warn",
    plugins: [minifyTemplates, compressFirst(BROWSERS), ...plugins, asciiOnly],
    build: {
      lib,
      outDir,
      target: BROWSERS,
      emptyOutDir: false,
      sourcemap: true,
      minify: "terser",
      terserOptions: {
        ecma: 2020,
        mangle: false,
        // Inlined functions and swapped comparisons are shorter, but gzip worse.
        compress: { passes: 2, inline: 1, reduce_funcs: false, lhs_constants: false },
        format: { comments: false, preamble: banner },
      },
      // Vite's helper for import() would add links to the host's page.
      modulePreload: false,
      rolldownOptions: { checks: CHECKS, output },
      watch: watch ? {} : null,
    },
  });
