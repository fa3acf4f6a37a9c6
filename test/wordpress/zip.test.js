// The plugin directory's rules, as far as the files show them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { VERSION } from "./playground.js";

const ZIP = "dist/fv-calculator-wordpress.zip";
const zip = readFileSync(ZIP);
const files = unzipSync(zip);
const text = (name) => strFromU8(files[`fv-calculator/${name}`]);
const header = (name, key) => text(name).match(`${key}: +(.+)`)[1];
const php = Object.keys(files)
  .filter((name) => name.endsWith(".php"))
  .map((name) => [name, strFromU8(files[name])]);

test("the headers agree with each other, the package and the WordPress that is run", () => {
  const { version, license } = JSON.parse(readFileSync("package.json"));
  assert.equal(header("fv-calculator.php", "Version"), version);
  assert.equal(header("readme.txt", "Stable tag"), version);
  assert.equal(header("readme.txt", "License"), license);
  assert.equal(header("readme.txt", "Tested up to"), VERSION);
  for (const key of ["License", "Requires at least", "Requires PHP"])
    assert.equal(header("fv-calculator.php", key), header("readme.txt", key));
  assert.doesNotMatch(text("readme.txt"), /{{|undefined/);
});

test("one folder, no hidden file, and small enough for PHP's default upload limit", () => {
  for (const name of Object.keys(files)) assert.match(name, /^fv-calculator(\/\w[\w.-]*)+$/);
  assert.ok(zip.length < 2 * 1024 * 1024);
});

test("each PHP file begins with our namespace and the guard", () => {
  assert.ok(php.length > 1);
  for (const [name, code] of php)
    assert.match(
      code.replace(/\/\*.*?\*\/|^\/\/[^\n]*/gms, ""),
      /^<\?php\s+namespace FvCalculator;\s+defined\('ABSPATH'\) \|\| exit;/,
      name,
    );
});

test("the text domain is the slug", () => {
  const code = [text("block/editor.js"), ...php.map(([, each]) => each)].join("");
  const domains = [...code.matchAll(/\b__\)?\((["']).+?\1, ["'](.*?)["']\)/g)].map((it) => it[2]);
  assert.deepEqual(new Set(domains), new Set(["fv-calculator"]));
  assert.equal(header("fv-calculator.php", "Text Domain"), "fv-calculator");
  assert.equal(JSON.parse(text("block/block.json")).textdomain, "fv-calculator");
});

test("the minified scripts come with their source", () => {
  const sources = Object.keys(files)
    .filter((name) => name.endsWith(".map"))
    .flatMap((name) => JSON.parse(strFromU8(files[name])).sourcesContent);
  assert.ok(sources.includes(readFileSync("packages/widget/src/fv-calculator.ts", "utf8")));
});

test("a build at another time, in another zone, gives the same bytes", () => {
  const script = `import { pluginZip } from "./scripts/build/wordpress.js";
    process.stdout.write(await pluginZip());`;
  const again = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    env: { ...process.env, TZ: "Pacific/Auckland" },
    maxBuffer: Infinity,
  });
  assert.ok(zip.equals(again));
});
