import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { ANSWER, CALCULATOR, NOTE_ANSWER, IS_MODULE, useBrowser } from "../support/host.js";

const host = useBrowser();

/** Opens a page, and notes each request for a script. */
async function openWatched(body) {
  const scripts = [];
  const prepare = (page) =>
    page.on("request", (request) => request.resourceType() === "script" && scripts.push(request));
  const user = await host.open(body, { prepare, extraHead: NOTE_ANSWER });
  await user.sees("future-value", ANSWER);
  return { user, scripts };
}

async function assertWeight(t, requests, limit) {
  let bytes = 0;
  for (const request of requests)
    bytes += gzipSync(await (await fetch(request.url())).arrayBuffer()).length;
  t.diagnostic(`${bytes} bytes gzipped`);
  assert.ok(bytes <= limit, `${bytes} bytes`);
}

/** The page or script that asked for a file: by a tag, an import statement or import(). */
function askedBy(request) {
  const { url, stack } = request.initiator();
  return stack?.callFrames[0]?.url ?? url;
}

test(
  "the classic script is one request, and grows no further over its budget",
  { skip: IS_MODULE },
  async (t) => {
    const { user, scripts } = await openWatched(CALCULATOR);
    await user.chart();
    for (const panel of ["Schedule", "How it's", "Compare"]) await user.press(panel);
    assert.deepEqual(
      user.requests.slice(1).filter((url) => !url.endsWith("favicon.ico")),
      [host.servers.script],
    );
    await assertWeight(t, scripts, 143_000);
    const todo = "Not met: see the benchmarks page.";
    await t.test("its budget is 110,000 bytes gzipped", { todo }, (own) =>
      assertWeight(own, scripts, 110_000),
    );
  },
);

test(
  "the module's first answer takes at most 58,000 bytes gzipped, in a chain of two requests",
  { skip: !IS_MODULE },
  async (t) => {
    const { user, scripts } = await openWatched(CALCULATOR.replace(">", ' hide="chart">'));
    // Printing and the folded sections are fetched behind the answer.
    await user.element((element) => element.updateComplete);
    const later = await user.page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .filter(({ startTime }) => startTime > window.answeredAt)
        .map(({ name }) => name),
    );
    const [entry, ...chunks] = scripts.filter((script) => !later.includes(script.url()));
    assert.equal(entry.url(), host.servers.script);
    for (const chunk of chunks) assert.equal(askedBy(chunk), entry.url(), chunk.url());
    await assertWeight(t, [entry, ...chunks], 58_000);
  },
);
