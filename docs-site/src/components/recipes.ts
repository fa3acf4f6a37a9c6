import { BUILT_HOME } from "~/address.ts";
import { withReservedHeight } from "./recipe-heights.ts";

const FILES = import.meta.glob<string>("../recipes/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A file of `recipes/`, pointing at this site. The tests run those same files. */
export function recipe(file: string, { reservesHeight = true } = {}): string {
  const code = FILES[`../recipes/${file}`];
  if (!code) throw new Error(`There is no recipe ${file}.`);
  const snippet = reservesHeight ? withReservedHeight(file, code) : code;
  return snippet.replaceAll("https://example.com/", BUILT_HOME);
}
