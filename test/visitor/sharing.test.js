import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ANSWER, CALCULATOR, useBrowser } from "../support/host.js";
import { temporaryFolder } from "../support/temporary-folder.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const results = ({ page }) =>
  page.$$eval("fv-calculator", (all) => all.map((each) => each.result.futureValue));

// These links are in people's bookmarks. Add to the fixture; never change what is in it.
// `corrected` is the right result, where a release gave a wrong one. `reworded` is how the
// figure in `shows` is now put.
for (const { page, fragment, futureValue, corrected, shows = "", reworded } of JSON.parse(
  readFileSync("test/fixtures/links-format-1.json"),
)) {
  test(`format 1 opens: ${fragment.slice(0, 60)}`, async () => {
    const user = await host.visit(`${host.servers.page(page)}#${fragment}`);
    await user.sees("calculator", reworded ?? shows);
    assert.deepEqual(await results(user), [corrected ?? futureValue]);
  });
}

test("a copied link opens the same inputs and result, and the address bar is left alone", async () => {
  const url = host.servers.page(CALCULATOR);
  const extra = () => (navigator.clipboard.writeText = async (text) => (window.copied = text));
  const user = await host.visit(url, { prepare: (page) => page.evaluateOnNewDocument(extra) });
  await user.type("rate", "6.5");
  for (const label of ["Life events", "Regular payment", "Compare", "Add a scenario"])
    await user.press(label);
  await user.type("scenarios.0.rate", "7.5");
  await user.press("Copy link");
  await user.sees("calculator", "Copied");
  assert.equal(user.page.url(), url);
  const state = ({ plan, result }) => ({ plan, result });
  const reader = await host.visit(await user.page.evaluate("copied"));
  assert.deepEqual(await reader.element(state), await user.element(state));
  await reader.sees("comparison", "Interest rate: 7.5%");
});

test("a link finds its own calculator among several, also on a hash change", async () => {
  const user = await host.open('<fv-calculator rate="0"></fv-calculator>'.repeat(3));
  const link = await user.page.evaluate(() => {
    const second = document.querySelectorAll("fv-calculator")[1];
    second.plan = { principal: 7, rate: 0, years: 1 };
    const url = second.shareUrl();
    second.reset();
    return url;
  });
  await user.page.goto(link);
  await eventually(async () =>
    assert.deepEqual(await results(user), ["10000.00", "7.00", "10000.00"]),
  );
  assert.deepEqual(await results(await host.visit(link)), ["10000.00", "7.00", "10000.00"]);
});

test("a link cannot change a locked or hidden input, directly or by a detour", async () => {
  const url = host.servers.page(
    '<fv-calculator rate="0" locked="rate" fields="solve-for principal rate years rate-changes"></fv-calculator>',
  );
  const user = await host.visit(
    `${url}#fv=1&principal=5&rate=50&fee=9&solve-for=rate&rate-change=start:0,rate:50&scenario=rate:50&end`,
  );
  assert.deepEqual(await results(user), ["5.00"]);
  assert.doesNotMatch(await user.text("calculator"), /50%/);
});

test("a lock covers the months of a term and the type of a rate", async () => {
  const url = host.servers.page(
    '<fv-calculator rate="12" years="1" compounding="monthly" locked="rate years"></fv-calculator>',
  );
  assert.deepEqual(
    await results(await host.visit(`${url}#fv=1&months=240&rate-type=effective&end`)),
    ["11268.25"],
  );
});

test("a page that is routed by its fragment keeps its route in the link", async () => {
  const url = host.servers.page('<fv-calculator rate="0"></fv-calculator>');
  for (const [fragment, linked] of [
    ["/tools", "/tools?fv=1&principal=5&end"],
    ["!/tools?tab=2", "!/tools?tab=2&fv=1&principal=5&end"],
    ["/tools?fv=1&principal=9&end", "/tools?fv=1&principal=5&end"],
    ["section", "fv=1&principal=5&end"],
  ]) {
    const user = await host.visit(`${url}#${fragment}`);
    await user.type("principal", "5");
    assert.equal(await user.element((calculator) => calculator.shareUrl()), `${url}#${linked}`);
    assert.deepEqual(await results(await host.visit(`${url}#${linked}`)), ["5.00"]);
  }
});

test("a damaged link gives the defaults and a notice", async () => {
  const user = await host.visit(`${host.servers.page(CALCULATOR)}#fv=1&principal=50`);
  await user.sees("error", "The link is damaged");
  await user.sees("future-value", ANSWER);
});

for (const [browser, page, lastRow] of [
  ["en-US", "sv", /^20\.0000,.*,120687\.83\r$/m],
  ["de-DE", "en", /^20,0000;.*;120687,83\r$/m],
]) {
  test(`Download CSV suits a spreadsheet in ${browser}, on a page in ${page}`, async () => {
    const downloadPath = temporaryFolder();
    const user = await host.open(CALCULATOR, {
      root: `lang="${page}"`,
      extraHead: `<script>Object.defineProperty(navigator, "language", { value: "${browser}" })</script>`,
    });
    await (
      await user.page.createCDPSession()
    ).send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
    await user.press("Download CSV");
    await eventually(() =>
      assert.match(readFileSync(join(downloadPath, "future-value.csv"), "utf8"), lastRow),
    );
  });
}

test("Print leaves out the page around the calculator, and puts it back afterwards", async () => {
  const user = await host.open(`<h1>Host</h1>${CALCULATOR}`, {
    extraHead: "<script>print = () => (window.printed = true)</script>",
  });
  const headingShows = () => user.page.$eval("h1", (heading) => heading.checkVisibility());
  await user.press("Print");
  await user.page.emulateMediaType("print");
  assert.deepEqual([await user.page.evaluate("printed"), await headingShows()], [true, false]);
  await user.page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.equal(await headingShows(), true);
});
