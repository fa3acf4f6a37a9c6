// Each snippet reserves the calculator's height while its script loads.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { WIDTHS } from "../../docs-site/src/embed/reserved-height.ts";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { recipe } from "../support/recipes.js";
import { useSite } from "../support/site.js";
import { eventually, visitor } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const LAYOUTS = [
  { name: "a phone", width: 390, height: 844, column: 358 },
  { name: "a desktop", width: 1366, height: 900, column: 960 },
  { name: "a desktop's sidebar", width: 1366, height: 900, column: 340 },
];

/** The calculator's heights where the snippet's two numbers are measured. */
const measureHeights = (user, widths) =>
  user.element(
    (element, widths) =>
      widths.map((width) => {
        element.style.width = `${width}px`;
        return Math.ceil(element.offsetHeight / 10) * 10;
      }),
    widths,
  );

async function assertNoLayoutShift(snippet) {
  const isFrame = snippet.includes("<iframe");
  const markup = snippet.replace(/<script[^]*?<\/script>/g, "");
  const script = isFrame ? "fv-calculator-frame.js" : "fv-calculator.js";
  const type = snippet.includes('type="module"') ? "module" : "";
  for (const { name, width, height, column } of LAYOUTS) {
    const owner = await host.open(
      `<main style="width:${column}px">${markup}<p id="next">${"More of the page. ".repeat(400)}</p></main>`,
      { head: "", width, height },
    );
    const { page } = owner;
    const top = () => page.$eval("#next", ({ offsetTop }) => offsetTop);
    const painted = () =>
      page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
    await painted();
    const before = await top();
    await page.evaluate(() => {
      window.shift = 0;
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) window.shift += value;
      }).observe({ type: "layout-shift" });
    });
    await page.addScriptTag({ url: site.home + (type && "browser/") + script, type });
    const user = isFrame ? visitor(await (await page.$("iframe")).contentFrame()) : owner;
    await eventually(async () => assert.match(await user.text("answer"), /\d/));
    if (isFrame) await page.waitForFunction(() => !document.querySelector("[style*=clamp]"));
    await painted();
    const [shift, moved] = [await page.evaluate("shift"), (await top()) - before];
    const inputHeight = await user.read("[part~=field]", ({ offsetHeight }) => offsetHeight);
    const heights = await measureHeights(user, WIDTHS[isFrame ? "frame" : "script"]);
    const advice = `On ${name} the page moved ${moved} px, a shift of ${shift}. The heights to reserve are [${heights}].`;
    assert.ok(shift < 0.1, advice);
    // What is below the fold counts for someone who has scrolled. A frame errs on the tall side.
    assert.ok(
      Math.abs(moved) <= (isFrame ? 2 * inputHeight : 0.1 * height) + 0.02 * before,
      advice,
    );
  }
}

for (const file of readdirSync("docs-site/src/recipes")) {
  if (!/<\/(fv-calculator|iframe)>/.test(recipe(file))) continue;
  test(`${file} reserves its height`, () =>
    assertNoLayoutShift(recipe(file).replaceAll("https://example.com/", site.home)));
}

for (const [kind, preset] of [
  ["script", "mortgage"],
  ["module", "mortgage"],
  ["frame", "mortgage"],
]) {
  test(`the builder's ${kind} snippet for ${preset} reserves its height`, async () => {
    const owner = await builderOf(host, site, preset);
    await owner.click(`[value=${kind}]`);
    await owner.set("folder", "/fv-calculator/");
    await owner.set("action", "Apply");
    await owner.set("href", "/apply");
    await owner.set("note", "Rates may change.");
    await assertNoLayoutShift(await owner.snippet());
  });
}
