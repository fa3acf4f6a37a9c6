import { readFileSync } from "node:fs";
import { withReservedHeight } from "../../docs-site/src/components/recipe-heights.ts";

/** A recipe as the site shows it, but with example.com as the address. */
export const recipe = (file) =>
  withReservedHeight(file, readFileSync(`docs-site/src/recipes/${file}`, "utf8"));
