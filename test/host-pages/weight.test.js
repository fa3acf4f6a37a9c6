import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { ANSWER, CALCULATOR, IS_MODULE, useBrowser } from "../support/host.js";

const host = useBrowser();

test("the classic script is at most 175,000 bytes gzipped", { skip: IS_MODULE }, (t) => {
  const bytes = gzipSync(readFileSync("dist/fv-calculator.js")).length;
  t.diagnostic(`${bytes} bytes gzipped`);
  assert.ok(bytes <= 175_000, `${bytes} bytes`);
});

test("the module's folder has at most 4 files besides the languages", { skip: !IS_MODULE }, () => {
  const files = readdirSync("dist/browser").filter(
    (file) => !/^[a-z]{2}-/.test(file) || file.startsWith("fv-"),
  );
  assert.ok(files.length <= 4, files.join());
});

test("an English page asks for the script, and the module also for uPlot", async () => {
  const user = await host.open(CALCULATOR);
  await user.sees("future-value", ANSWER);
  await user.chart();
  for (const panel of ["Schedule", "How it's", "Compare"]) await user.press(panel);
  const [script, ...later] = user.requests.slice(1).filter((url) => !url.endsWith("favicon.ico"));
  assert.equal(script, host.servers.script);
  assert.deepEqual(
    later.map((url) => /uPlot/i.test(url)),
    IS_MODULE ? [true] : [],
  );
});
