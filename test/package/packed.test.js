import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "../support/temporary-folder.js";
import { run, testInstalled } from "./installed.js";

const folder = temporaryFolder();
run(`npm pack --ignore-scripts --pack-destination "${folder}"`);
const packed = join(folder, readdirSync(folder)[0]);

testInstalled(packed);

for (const command of ["publint --strict", "attw"]) {
  test(command, () => {
    const { status, stdout, stderr } = spawnSync(`${command} "${packed}"`, {
      shell: true,
      encoding: "utf8",
    });
    assert.equal(status, 0, stdout + stderr);
  });
}
