// dist/fv-calculator-wordpress.zip: the plugin's own files, its two scripts, and dist/browser.
import { createHash } from "node:crypto";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { build } from "vite";
import { BROWSERS } from "./bundle.js";
import { VERSION } from "./version.js";
import { wordPressCatalog } from "./wordpress-catalog.js";

const PLUGIN = "packages/wordpress";

/** A zip stores local time, so this gives the same bytes in every zone. */
const FIXED_TIME = new Date(2020, 0, 1);

const filesIn = (folder, prefix = "") =>
  globSync("**/*.*", { cwd: folder })
    .sort()
    .map((file) => [prefix + file.replaceAll("\\", "/"), readFileSync(`${folder}/${file}`)]);

/** Such as `wp.blockEditor` for `@wordpress/block-editor`. */
const globalFor = (name) =>
  name === "react"
    ? "React"
    : name.replace("@wordpress/", "wp.").replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Not minified, as the WordPress plugin directory requires. */
async function script(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "warn",
    oxc: { jsx: { runtime: "classic" } },
    build: {
      lib: { entry: `${PLUGIN}/src/${entry}`, formats: ["iife"], name: "unused" },
      target: BROWSERS,
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { external: /^(react$|@wordpress\/)/, output: { globals: globalFor } },
    },
  });
  // The semicolon separates it from any script that a cache plugin concatenates before it.
  return Buffer.from(`;${output[0].code}`);
}

function filledIn(text, { names, presets }) {
  const { "fv-calculator": attributes, ...children } = names;
  const listed = (items) => items.map((item) => `\`${item}\``).join(", ");
  const values = {
    version: VERSION,
    presets: listed(presets.map(({ id }) => id)),
    attributes: listed(attributes),
    children: listed(Object.keys(children).map((tag) => `[${tag.replaceAll("-", "_")}]`)),
  };
  return Buffer.from(String(text).replace(/{{(\w+)}}/g, (_, name) => values[name]));
}

export async function pluginZip() {
  const catalog = wordPressCatalog();
  const files = [
    ...filesIn(`${PLUGIN}/plugin`).map(([name, text]) => [name, filledIn(text, catalog)]),
    ["LICENSE.txt", readFileSync("LICENSE")],
    ["loader.js", await script("loader.ts")],
    ["block/editor.js", await script("editor/index.tsx")],
    ...filesIn("dist/browser", "calculator/"),
  ];
  // Appended to each script's URL, so that no cache serves an entry whose chunks no longer exist.
  const hash = createHash("sha256").update(Buffer.concat(files.map(([, bytes]) => bytes)));
  const described = { build: hash.digest("hex").slice(0, 10), ...catalog };
  files.push(["catalog.json", Buffer.from(JSON.stringify(described, null, 2))]);
  const entries = Object.fromEntries(files.map(([name, data]) => [`fv-calculator/${name}`, data]));
  return zipSync(entries, { mtime: FIXED_TIME });
}

export const buildWordPress = async () =>
  writeFileSync("dist/fv-calculator-wordpress.zip", await pluginZip());
