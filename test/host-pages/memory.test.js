import assert from "node:assert/strict";
import { test } from "node:test";
import { CALCULATOR, useBrowser } from "../support/host.js";

const host = useBrowser();

test("switching the mode back and forth leaves no nodes or listeners behind", async () => {
  const user = await host.open(CALCULATOR);
  await user.chart();
  const session = await user.page.createCDPSession();
  async function countAfterSwitching() {
    await user.element(async (element) => {
      for (let round = 0; round < 5; round++)
        for (const mode of ["retirement", "loan", "savings"]) {
          element.mode = mode;
          await element.updateComplete;
          await new Promise(requestAnimationFrame);
        }
    });
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { nodes, jsEventListeners };
  }
  const settled = await countAfterSwitching();
  assert.deepEqual(await countAfterSwitching(), settled);
});
