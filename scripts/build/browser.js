// dist/browser: the module for a tag, with uPlot and the languages beside it.
import { bundle, SHORT_BANNER } from "./bundle.js";
import { entryMapOnly } from "./plugins.js";

export const buildBrowser = () =>
  bundle({
    lib: { entry: "packages/widget/src/browser.ts", formats: ["es"] },
    outDir: "dist/browser",
    banner: SHORT_BANNER,
    plugins: [entryMapOnly],
    // No other file may import the entry: under `fv-calculator.js?ver=1` that would run a second copy.
    output: { entryFileNames: "fv-calculator.js", chunkFileNames: "[name]-[hash].js" },
  });
