import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Table } from "~/tables/table.ts";

const DIST = "../dist";

function kilobytes(files: string[]): string {
  const sizes = files.map((file) => gzipSync(readFileSync(`${DIST}/${file}`)).length);
  return `${Math.round(sizes.reduce((sum, size) => sum + size) / 1000)} kB`;
}

/** What each script tag fetches, measured from the build that this site serves. */
export function sizes(): Table {
  const withChart = readdirSync(`${DIST}/browser`)
    .filter((file) => file.endsWith(".js") && !/^(?!fv-)[a-z]{2}-/.test(file))
    .map((file) => `browser/${file}`);
  return {
    caption: "The size of this version",
    head: ["What is fetched", "Gzipped"],
    rows: [
      ["The classic script", kilobytes(["fv-calculator.js"])],
      ["The module", kilobytes(withChart.filter((file) => !/uplot/i.test(file)))],
      ["The module with uPlot", kilobytes(withChart)],
      ["A language, such as German", kilobytes(["fv-calculator.de.js"])],
    ],
  };
}
