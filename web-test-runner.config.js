import { readFileSync } from "node:fs";
import { esbuildPlugin } from "@web/dev-server-esbuild";
import { chromeLauncher } from "@web/test-runner-chrome";
import { chromiumOptions } from "./test/support/find-browser.js";

/** Serves `x.css?inline` as Vite does: a module whose default export is the text. */
const inlineCss = {
  name: "inline-css",
  resolveImport: ({ source }) => (source.endsWith(".css?inline") ? source : undefined),
  serve: ({ path, querystring }) =>
    querystring === "inline"
      ? { type: "js", body: `export default ${JSON.stringify(readFileSync(`.${path}`, "utf8"))}` }
      : undefined,
};

export default {
  files: ["packages/widget/src/**/*.test.js", "!**/*.node.test.js"],
  nodeResolve: { exportConditions: ["production"] },
  plugins: [inlineCss, esbuildPlugin({ ts: true })],
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  // Pages in the background get no animation frames.
  concurrency: 1,
  testFramework: { config: { timeout: 10_000 } },
};
