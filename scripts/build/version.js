import { readFileSync } from "node:fs";

/** The one version of the package, the scripts and the WordPress plugin. */
export const VERSION = JSON.parse(readFileSync("package.json", "utf8")).version;
