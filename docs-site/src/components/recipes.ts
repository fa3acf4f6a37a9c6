import { BUILT_HOME } from "~/address.ts";
import { withReservedHeight } from "./recipe-heights.ts";

const FILES = import.meta.glob<string>("../recipes/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A file of `recipes/`, pointing at this site. The tests run those same files. */
export function recipe(file: string): string {
  const code = FILES[`../recipes/${file}`];
  if (!code) throw new Error(`There is no recipe ${file}.`);
  return withReservedHeight(file, code).replaceAll("https://example.com/", BUILT_HOME);
}
