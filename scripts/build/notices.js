// THIRD-PARTY-NOTICES.txt: the licence of each package in the classic script's source map.
// The module has the same packages, but its uPlot file has no map.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

function notice(name) {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}`;
}

export function buildNotices(folder) {
  const { sources } = JSON.parse(readFileSync("dist/fv-calculator.js.map"));
  const bundled = sources.flatMap(
    (path) => path.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const sections = [
    "fv-calculator.js, with any chunks that it loads, includes the packages below.",
    ...[...new Set(bundled)].sort().map(notice),
  ];
  writeFileSync(
    `${folder}/THIRD-PARTY-NOTICES.txt`,
    `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`,
  );
}
