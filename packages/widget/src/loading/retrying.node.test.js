import assert from "node:assert/strict";
import { test } from "node:test";
import { retrying } from "./retrying.ts";

test("callers share a load, and failures are retried ever more slowly", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date"] });
  const attempts = [];
  const load = retrying(async (failures) => {
    attempts.push(failures);
    if (failures < 2) throw new Error("503");
    return "file";
  });
  await assert.rejects(Promise.all([load(), load()]));
  assert.deepEqual(attempts, [0]);
  await assert.rejects(load());
  await assert.rejects(load());
  assert.deepEqual(attempts, [0, 1]);
  mock.timers.tick(1000);
  assert.deepEqual([await load(), await load()], ["file", "file"]);
  assert.deepEqual(attempts, [0, 1, 2]);
});
