// print() inside a click lays out the printout before any microtask runs. A stub or page.pdf() hides that.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();

const calculator = (more = "") =>
  `<fv-calculator principal="10000" rate="7" years="100" ${more}></fv-calculator>`;
const BUTTON = '<button id="own" onclick="print()">Print the page</button>';

/** Gives what a listener after the calculator's own finds while `start` prints. */
async function printoutOf(user, start) {
  await user.sees("future-value", "$");
  await eventually(async () => {
    await user.read(".plot", () => true);
    assert.doesNotMatch(await user.text("chart"), /Loading/);
  });
  await user.element(({ shadowRoot: root }) =>
    addEventListener("beforeprint", () => {
      const canvas = root.querySelector("canvas");
      const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      window.printout = {
        assumptions: root.querySelector(".printed")?.textContent ?? "",
        rows: root.querySelectorAll("[part=schedule] tbody tr").length,
        inked: pixels?.data.filter(Boolean).length ?? 0,
        picture: canvas?.toDataURL(),
      };
    }),
  );
  await start();
  const printout = await (await user.page.waitForFunction("window.printout")).jsonValue();
  assert.match(printout.assumptions, /Starting amount\s*\$10,000/);
  assert.equal(printout.rows, 100);
  assert.ok(printout.inked > 5000, "The chart is blank");
  return printout;
}

test("the Print button has the assumptions, the chart and the schedule ready in time", async () => {
  const user = await host.open(calculator());
  await printoutOf(user, () => user.press("Print"));
  assert.doesNotMatch(await user.text("calculator"), /did not start/);
});

test("so has a host's print(), for a calculator that was never scrolled into view", async () => {
  const user = await host.open(`${BUTTON}<div style="height:3000px"></div>${calculator()}`);
  await printoutOf(user, () => user.page.click("#own"));
});

test("a dark calculator prints the chart of a light one", async () => {
  const pictures = [];
  for (const theme of ["light", "dark"]) {
    const user = await host.open(BUTTON + calculator(`theme="${theme}"`));
    await user.chart();
    pictures.push((await printoutOf(user, () => user.page.click("#own"))).picture);
  }
  assert.ok(pictures[0] === pictures[1], "The charts differ");
});
