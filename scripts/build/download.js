// The zip of files that a site owner uploads, in the folder that the embed snippets refer to. The
// builder replaces its sample page with one of the owner's own calculator.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { SAMPLE_FILE, SAMPLE_FOLDER, samplePage } from "../../docs-site/src/embed/sample-page.ts";
import { english } from "../../packages/widget/src/text/english.ts";

const FILES = ["fv-calculator{,.*}.js", "THIRD-PARTY*", "browser/**/*.{js,txt}"];

const SNIPPET = `<script src="${SAMPLE_FOLDER}fv-calculator.js" defer></script>
<fv-calculator></fv-calculator>`;

export function buildDownload() {
  const files = globSync(FILES, { cwd: "dist" }).map((file) => file.replaceAll("\\", "/"));
  const entries = [
    [SAMPLE_FILE, strToU8(samplePage(SNIPPET, english.calculator))],
    ...files.map((file) => [`fv-calculator/${file}`, readFileSync(`dist/${file}`)]),
  ];
  writeFileSync("docs-site/public/fv-calculator.zip", zipSync(Object.fromEntries(entries)));
}
