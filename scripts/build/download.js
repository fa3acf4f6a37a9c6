// The zip of files that a site owner uploads, in the folder that the embed snippets refer to.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";

const FILES = ["fv-calculator{,.*}.js", "THIRD-PARTY*", "browser/**/*.{js,txt}"];

export function buildDownload() {
  const files = globSync(FILES, { cwd: "dist" }).map((file) => file.replaceAll("\\", "/"));
  const entries = files.map((file) => [`fv-calculator/${file}`, readFileSync(`dist/${file}`)]);
  writeFileSync("docs-site/public/fv-calculator.zip", zipSync(Object.fromEntries(entries)));
}
