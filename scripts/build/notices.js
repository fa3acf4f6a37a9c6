// dist/THIRD-PARTY-NOTICES.txt: the licence of each package that the script's source map names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

function notice(name) {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}`;
}

export function buildNotices() {
  const { sources } = JSON.parse(readFileSync("dist/fv-calculator.js.map"));
  const bundled = sources.flatMap(
    (path) => path.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const sections = [
    "fv-calculator.js includes the packages below. Unused parts of decimal.js and uPlot are left out.",
    ...[...new Set(bundled)].sort().map(notice),
  ];
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}
