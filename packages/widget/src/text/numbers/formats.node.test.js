import assert from "node:assert/strict";
import { test } from "node:test";
import { Formats } from "./formats.ts";

test("a Latin currency sign keeps its order at the end of right-to-left text", () => {
  assert.match(new Formats("ar", "USD").money("5.00"), /US\$\u200e$/);
  assert.equal(new Formats("en-CA", "USD").money("5.00"), "US$5.00");
});

test("lists take semicolons where the decimal mark is a comma, and in Switzerland", () => {
  const separators = ["en-US", "es-MX", "de", "de-CH", "it-CH", "de-LI"].map(
    (locale) => new Formats(locale, "USD").listSeparator,
  );
  assert.deepEqual(separators, [",", ",", ";", ";", ";", ";"]);
});
