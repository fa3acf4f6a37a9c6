import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { required } from "../support/programs.js";

const GERMAN = "de_DE.UTF-8";
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const [NUMBER, TEXT] = ["40", "60"];

/** The rows of a Gnumeric file. A cell is a number, a string, or else `{ formula }`. */
function rowsOf(xml) {
  const rows = [];
  const cells = /<gnm:Cell Row="(\d+)" Col="(\d+)"(?: ValueType="(\d+)")?[^>]*>([^<]*)</g;
  for (const [, row, column, type, escaped] of xml.matchAll(cells)) {
    const text = escaped.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
    (rows[row] ??= [])[column] =
      type === NUMBER ? Number(text) : type === TEXT ? text : { formula: text };
  }
  return Array.from(rows, (row) => row ?? []);
}

/** Gnumeric for the calling test file, as set up on an American or a German computer. */
export function useGnumeric() {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "fv-gnumeric-"));
  });
  after(() => rmSync(folder, { recursive: true }));

  function environment(german) {
    const usual = { HOME: folder, GSETTINGS_BACKEND: "memory" };
    if (!german) return { ...usual, LC_ALL: "C.UTF-8" };
    if (!existsSync(join(folder, GERMAN))) {
      assert.ok(
        existsSync("/usr/share/i18n/locales/de_DE"),
        "The German locale's definition is missing. On Debian: apt-get install locales",
      );
      const localedef = required("libc-bin", "localedef");
      execFileSync(localedef, ["-i", "de_DE", "-f", "UTF-8", join(folder, GERMAN)]);
    }
    return { ...usual, LC_ALL: GERMAN, LOCPATH: folder };
  }

  function convert(content, locale, ...options) {
    const german = locale === "de";
    // Gnumeric 1.12.55 splits a file named .csv at commas in every locale. Under another name it
    // takes the locale's own separator.
    const [input, output] = [german ? "in.txt" : "in.csv", "out"].map((name) => join(folder, name));
    writeFileSync(input, content);
    execFileSync(required("gnumeric", "ssconvert"), [...options, input, output], {
      env: environment(german),
      stdio: "pipe",
    });
    return readFileSync(output, "utf8");
  }

  return {
    open: (csv, locale) => rowsOf(convert(csv, locale, "--export-type=Gnumeric_XmlIO:sax:0")),
    /** What a cell with this formula comes to, unrounded. */
    evaluate: (formula, locale) =>
      convert(
        `"${formula}"\n`,
        locale,
        "--recalc",
        "--export-type=Gnumeric_stf:stf_assistant",
        "--export-options=format=raw locale=C",
      ).trim(),
  };
}
