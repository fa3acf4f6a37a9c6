import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { seesAnswer } from "../use-wordpress.js";

const PLAIN = '[fv_calculator rate="7"]';
const ANSWER = "$19,671.51";

const ours = ({ requests }) => requests.filter((url) => url.includes("/plugins/fv-calculator/"));

/** The chart is fetched only when it comes into view. */
async function seesChart(user) {
  await (await user.find("[part~=chart]")).scrollIntoView();
  await user.chart();
}

export function scriptCases(site) {
  test("a page with no calculator has nothing of ours, in a block or a classic theme", async () => {
    const id = await site.post("Only words.");
    for (const query of ["", "classic-theme"]) {
      const { page } = await site.visit(id, { query });
      assert.match(await page.content(), /Only words/);
      assert.doesNotMatch(await page.content(), /fv-?calculator/i);
    }
  });

  test("two calculators share one deferred script, and add no link, cookie or storage", async () => {
    const { page, context } = await site.visit(await site.post(`${PLAIN}\n\n${PLAIN}`));
    await seesAnswer(page, ANSWER, 1);
    assert.deepEqual(
      await page.$$eval('script[src*="fv-calculator"]', (all) => all.map(({ defer }) => defer)),
      [true],
    );
    assert.equal(await page.$(".entry-content >>> a"), null);
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
    assert.deepEqual(
      (await context.cookies()).filter(({ name }) => !name.startsWith("playground")),
      [],
    );
  });

  for (const preset of ["compound-interest", "mortgage", "retirement"])
    test(`${preset}, in English, draws its chart, and reports the bytes of script loaded`, async (context) => {
      const user = await site.visit(await site.post(`[fv_calculator preset="${preset}"]`));
      await user.page.waitForNetworkIdle();
      await seesChart(user);
      const sizes = ours(user).map((url) => statSync(site.folder + new URL(url).pathname).size);
      const bytes = sizes.reduce((sum, size) => sum + size);
      context.diagnostic(`${bytes} bytes`);
    });

  for (const query of [
    "cache=moved",
    "cache=joined",
    "cache=inlined",
    "cache=without-inline",
    "cdn",
  ])
    test(`the answer, the chart and a language arrive with ${query}`, async () => {
      const user = await site.visit(await site.post('[fv_calculator rate="7" locale="de"]'), {
        query,
      });
      await seesAnswer(user.page, "19.671,51");
      await user.sees("form", "Jahre");
      await seesChart(user);
      const loaders = await user.page.$$eval('script[src*="loader.js?ver"]', (all) =>
        all.map(({ src }) => new URL(src).hostname),
      );
      assert.deepEqual(loaders, query === "cdn" ? ["localhost"] : []);
    });

  for (const width of [390, 1440])
    test(`the reserved height is right to within a tenth, at ${width} px`, async () => {
      const id = await site.post(`${PLAIN}

[fv_calculator mode="loan" align="wide"]

[fv_calculator mode="retirement" align="wide"]

[fv_calculator preset="mortgage" align="wide" heading="A" note="B" button-text="C" button-url="/"]`);
      const heights = ({ page }) =>
        page.$$eval(".wp-block-fv-calculator-calculator", (all) =>
          all.map(({ offsetHeight }) => offsetHeight),
        );
      const prepare = (page) => page.setJavaScriptEnabled(false);
      const reserved = await heights(await site.visit(id, { width, prepare }));
      const user = await site.visit(id, { width });
      await seesAnswer(user.page, "$1,798.65", 3);
      await user.page.waitForNetworkIdle();
      const actual = await heights(user);
      assert.equal(actual.length, 4);
      assert.ok(
        actual.every((height, index) => Math.abs(reserved[index] / height - 1) < 0.1),
        `Reserved ${reserved}, but needed ${actual}`,
      );
    });
}
