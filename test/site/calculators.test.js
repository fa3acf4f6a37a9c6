// The presets' pages, and their choice of currency and language.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, test } from "node:test";
import { GALLERY } from "../../packages/presets/src/presets.ts";
import { useBrowser } from "../support/host.js";
import { pagesOf, useSite } from "../support/site.js";

// Before `useBrowser`, which closes the pages.
afterEach(async () => {
  const { page } = await host.visit(`${site.home}reference/`);
  await page.evaluate(() => localStorage.clear());
});
const host = useBrowser();
const site = useSite();

const speaking = (...languages) => ({
  prepare: (page) =>
    page.evaluateOnNewDocument(
      (all) => Object.defineProperty(Navigator.prototype, "languages", { get: () => all }),
      languages,
    ),
});
const open = (id, options = speaking("en-US")) =>
  host.visit(`${site.home}calculators/${id}/`, options);
const choices = ({ page }) =>
  Promise.all(
    ["locale", "currency"].map((name) =>
      page.$eval(`.choices [name=${name}]`, ({ value }) => value),
    ),
  );
const choose = ({ page }, name, value) => page.select(`.choices [name=${name}]`, value);

test("each preset in the gallery has a page, which the index and the front page lead to", () => {
  const paths = GALLERY.map(({ id }) => `calculators/${id}/`);
  const built = pagesOf("docs-site/dist").filter((path) => /^calculators\/./.test(path));
  assert.deepEqual(built.sort(), paths.sort());
  for (const list of ["", "calculators/"]) {
    const html = readFileSync(`docs-site/dist/${list}index.html`, "utf8");
    for (const path of paths) assert.ok(html.includes(`href="/${path}"`), path);
  }
});

for (const { id } of GALLERY) {
  test(`${id}'s calculator comes first, agrees with its text, and leads to the builder`, async () => {
    const user = await open(id, { ...speaking("en-US"), width: 360, height: 640, touch: true });
    const written = await user.element((element) => element.querySelector("p").textContent);
    // The sentence ends with its result.
    const [figure] = written.match(/[$£][\d,]+\.\d\d|\d+\.\d\d%|\d+ years(?=\.)/);
    await user.sees("results", figure);
    assert.ok(
      await user.read("[part~=answer]", (box) => box.getBoundingClientRect().bottom <= innerHeight),
    );
    assert.ok(await user.page.$(`a[href="/embed/?preset=${id}"]`));
  });
}

test("the first guess comes from the browser", async () => {
  for (const [languages, guess] of [
    [
      ["de-CH", "en"],
      ["de-CH", "CHF"],
    ],
    [["ja"], ["ja", "JPY"]],
    [["en-IN"], ["en-IN", "INR"]],
    [
      ["sv-SE", "en-GB"],
      ["en-GB", "SEK"],
    ],
    [["en"], ["en-US", "USD"]],
    [["en-US@posix"], ["en-US", "USD"]],
  ])
    assert.deepEqual(await choices(await open("mortgage", speaking(...languages))), guess);
});

test("the British account's page is in pounds, unless the browser is plainly from elsewhere", async () => {
  const user = await open("regular-saver");
  assert.deepEqual(await choices(user), ["en-GB", "GBP"]);
  // 300 × 7% × (12 + 11 + … + 1) / 12
  await user.sees("interest", "£136.50");
  await user.sees("calculator", "How it's worked out");
  const text = await user.page.$eval("main", (main) => main.innerText);
  assert.ok(text.includes("you earn £136.50") && !text.includes("$"), text);
  assert.deepEqual(await choices(await open("regular-saver", speaking("en-IE"))), ["en-IE", "EUR"]);
});

test("a Japanese mortgage has Japanese amounts, sliders and labels, and the same worked example", async () => {
  const user = await open("mortgage", speaking("ja-JP"));
  // 30,000,000 × 0.005 / (1 − 1.005^−360)
  await user.sees("answer", "毎月の返済額 ￥179,865");
  await user.sees("heading", "住宅ローン");
  await (await user.find("[type=range]")).press("ArrowRight");
  const step = (await user.element(({ plan }) => plan.principal)) - 30_000_000;
  assert.ok(step >= 100_000 && step <= 5_000_000, `A step is ${step}.`);
  assert.match(await user.page.$eval("main", (main) => main.innerText), /\$300,000.*\$1,798\.65/);
});

test("a choice keeps what was typed, and is remembered on other pages", async () => {
  const user = await open("mortgage");
  await user.type("rate", "0");
  await choose(user, "currency", "INR");
  // 30,000,000 / 360
  await user.sees("payment", "₹83,333.33");
  await user.type("principal", "720000");
  await choose(user, "locale", "de");
  await user.sees("answer", "Monatsrate 2.000,00");
  await user.page.reload();
  await user.sees("answer", "Monatsrate 2.000,00");
  assert.deepEqual(await choices(await open("car-purchase")), ["de", "INR"]);
});

test("a shared link has its sender's currency and figures, whoever opens it", async () => {
  for (const [from, to, payment] of [
    ["ja-JP", "en-US", "¥83,333"],
    ["en-US", "ja-JP", "$833.33"],
  ]) {
    const sender = await open("mortgage", speaking(from));
    await sender.type("rate", "0");
    const link = await sender.element((element) => element.shareUrl());
    await (await host.visit(link, speaking(to))).sees("payment", payment);
  }
});

test("the page works where storage is blocked", async () => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      Storage.prototype.setItem = function (key) {
        if (key.startsWith("fv-")) throw new DOMException("Blocked", "SecurityError");
      };
    });
  const user = await open("mortgage", { prepare });
  await choose(user, "currency", "GBP");
  await user.sees("payment", "£1,798.65");
});
