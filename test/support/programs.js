import assert from "node:assert/strict";
import { onPath } from "./find-browser.js";

/** The path of the first of `names` that is installed. A missing program fails, and never skips. */
export const required = (debianPackage, ...names) =>
  onPath(...names) ??
  assert.fail(`${names.join(" or ")} is not on PATH. On Debian: apt-get install ${debianPackage}`);
