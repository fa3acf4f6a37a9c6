import assert from "node:assert/strict";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { ESLint } from "eslint";
import config from "../../eslint.config.js";

const eslint = new ESLint();

async function isRefused(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/widget/src/${file}` });
  return messages.some(({ ruleId }) => ["widget/layers", "no-restricted-syntax"].includes(ruleId));
}

const CASES = [
  ["views/form/a.ts", 'import "./form.ts";', false],
  ["views/form/a.ts", 'import "../../ui/field.ts";', false],
  ["views/form/a.ts", 'import "../results/results.ts";', true],
  ["views/form/a.ts", 'void import("../chart/chart.ts");', true],
  ["views/form/a.ts", 'import "../../modes/modes.ts";', true],
  ["views/form/a.ts", 'export const isLoan = location.hash === "loan";', true],
  ["ui/a.ts", 'export * from "../views/form/form.ts";', true],
  ["modes/loan/a.ts", 'import "../shared/outcome.ts";', false],
  ["modes/loan/a.ts", 'import "../savings/mode.ts";', true],
  ["modes/shared/a.ts", 'import "../loan/mode.ts";', true],
  ["modes/loan/a.ts", 'import "../../ui/field.ts";', true],
  ["a.ts", 'import "./modes/modes.ts";', false],
  ["a.ts", 'import "./modes/loan/mode.ts";', true],
];

for (const [file, code, refused] of CASES) {
  test(`the linter ${refused ? "refuses" : "allows"} ${code} in ${file}`, async () =>
    assert.equal(await isRefused(file, code), refused));
}

/** Lints `files` (path → code) in a temporary folder, and lists what the cycle rules report. */
async function cyclesIn(folder, files) {
  const cwd = await mkdtemp(join(tmpdir(), "import-cycles-"));
  try {
    for (const [path, code] of Object.entries(files)) {
      await mkdir(dirname(join(cwd, folder, path)), { recursive: true });
      await writeFile(join(cwd, folder, path), code);
    }
    const linter = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config });
    const results = await linter.lintFiles(".");
    assert.deepEqual(
      results.filter(({ fatalErrorCount }) => fatalErrorCount),
      [],
    );
    return results.flatMap(({ filePath, messages }) =>
      messages
        .filter(({ ruleId }) => ruleId.startsWith("cycles/"))
        .map(({ message }) => `${relative(join(cwd, folder), filePath)}: ${message}`),
    );
  } finally {
    await rm(cwd, { recursive: true });
  }
}

for (const code of [
  'import "./a.ts";',
  'import type { A } from "./a.ts";',
  'import { type A } from "./a.ts";',
  'export type { A } from "./a.ts";',
  'export * from "./a.ts";',
  'void import("./a.ts");',
  'export type B = import("./a.ts").A;',
]) {
  test(`the linter finds a cycle closed by ${code}`, async () =>
    assert.deepEqual(
      await cyclesIn("packages/wordpress/src", { "a.ts": 'import "./b.ts";', "b.ts": code }),
      ["a.ts: Circular import: a.ts → b.ts → a.ts", "b.ts: Circular import: b.ts → a.ts → b.ts"],
    ));
}

test("the linter finds a long cycle in the site, and blames only its members", async () =>
  assert.deepEqual(
    await cyclesIn("docs-site/src", {
      "a.ts": 'import "./B.astro";',
      "B.astro": '---\nimport "./c.ts";\n---\n<p>Text</p>',
      "c.ts": 'import "./a.ts";',
      "outside.ts": 'import "./a.ts";',
    }),
    [
      "B.astro: Circular import: B.astro → c.ts → a.ts → B.astro",
      "a.ts: Circular import: a.ts → B.astro → c.ts → a.ts",
      "c.ts: Circular import: c.ts → a.ts → B.astro → c.ts",
    ],
  ));

for (const folder of ["packages/engine/src", "packages/widget/src"]) {
  test(`the linter finds a cycle of folders in ${folder}, though no file is in one`, async () =>
    assert.deepEqual(
      await cyclesIn(folder, {
        "one/a.ts": 'import type { B } from "../two/deep/b.ts";',
        "one/d.ts": "",
        "two/c.ts": 'import "../top.ts";',
        "two/deep/b.ts": "",
        "top.ts": 'import "./one/d.ts";',
      }),
      [
        "one/a.ts: Circular folders: one → two → top.ts → one",
        "top.ts: Circular folders: top.ts → one → two → top.ts",
        "two/c.ts: Circular folders: two → top.ts → one → two",
      ],
    ));
}

test("the linter allows shared imports, and a test that imports from a higher folder", async () =>
  assert.deepEqual(
    await cyclesIn("packages/engine/src", {
      "index.ts": 'import "./high/a.ts"; import "./low/b.ts";',
      "high/a.ts": 'import "../low/b.ts"; import "../types.ts";',
      "low/b.ts": 'import "../types.ts"; // import "../high/a.ts";',
      "low/b.test.js": 'import "../high/a.ts";',
      "types.ts": "",
    }),
    [],
  ));
