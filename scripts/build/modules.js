// The entries for bundlers and Node, with their types. The four libraries stay external. The engine's
// small ones, for dates and the simulation, are bundled, so that it pulls in decimal.js alone.
import { appendFileSync, copyFileSync, writeFileSync } from "node:fs";
import { dts } from "rolldown-plugin-dts";
import { build } from "vite";
import { BROWSERS, CHECKS } from "./bundle.js";
import { asciiOnly, minifyTemplates } from "./plugins.js";
import { languageNames } from "./script.js";

const WIDGET = "packages/widget/src";

export async function buildModules() {
  const entry = {
    index: `${WIDGET}/index.ts`,
    element: `${WIDGET}/element.ts`,
    engine: "packages/engine/src/index.ts",
    ...Object.fromEntries(
      languageNames().map((name) => [`languages/${name}`, `${WIDGET}/text/languages/${name}.ts`]),
    ),
  };
  const shared = (plugins, sourcemap) => ({
    configFile: false,
    logLevel: "warn",
    plugins,
    oxc: { exclude: [/\.js$/, /\.d\.ts$/] },
    build: {
      lib: { entry, formats: ["es"] },
      target: [...BROWSERS, "node20"],
      emptyOutDir: false,
      sourcemap,
      minify: false,
      cssMinify: true,
      rolldownOptions: {
        checks: CHECKS,
        external: /^(lit|@lit\/task|uplot|decimal\.js)(\/|$)/,
        output: { entryFileNames: "[name].js", chunkFileNames: "chunks/[name].js", minify: false },
      },
    },
  });
  await build(shared([minifyTemplates, asciiOnly], true));
  await build(
    shared(
      [dts({ dtsOnly: true, tsc: { eager: true }, compilerOptions: { stripInternal: true } })],
      false,
    ),
  );
  // Copied as is, since bundling would drop the comment that lets it compile without React.
  copyFileSync(`${WIDGET}/jsx.d.ts`, "dist/jsx.d.ts");
  appendFileSync("dist/index.d.ts", '\nimport "./jsx.js";\n');
  // The script registers the same tag, and exports nothing.
  writeFileSync("dist/fv-calculator.d.ts", 'import "./index.js";\n');
}
