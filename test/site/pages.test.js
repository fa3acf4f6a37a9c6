import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { violations } from "../support/axe.js";
import { useBrowser } from "../support/host.js";
import { pagesOf, repeatsALayout, useSite } from "../support/site.js";
import { eventually } from "../support/visitor.js";
import { assertLinksWork, assertWidgetsAnswer } from "./crawl.js";

const host = useBrowser();
const site = useSite();
const pages = pagesOf("docs-site/dist");
const built = (file) => readFileSync(`docs-site/dist/${file}`, "utf8");

const NARROW = [360, "light"];
const WIDE = [1280, "dark"];

for (const path of [...pages, "404.html"]) {
  for (const [width, scheme] of repeatsALayout(path) ? [NARROW] : [NARROW, WIDE]) {
    test(`/${path} at ${width} px, ${scheme}`, async () => {
      const warnings = [];
      const prepare = (page) => {
        page.on("console", (message) => message.type() === "warn" && warnings.push(message.text()));
        return page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
      };
      const user = await host.visit(site.home + path, { width, prepare });
      await assertWidgetsAnswer(user);
      await assertLinksWork(user, site.home);
      await user.page.$$eval("main details", (all) => all.forEach((each) => (each.open = true)));
      assert.equal(await user.overflow(), 0);
      assert.deepEqual(await violations(user.page), []);
      assert.doesNotMatch(
        await user.page.$eval("main", (main) => main.innerText),
        /\bNaN\b|\[object|\$undefined/,
      );
      assert.deepEqual(warnings, []);
    });
  }
}

test("each page has its own title and description, and a place in the sitemap", () => {
  const listed = pages.filter((path) => path !== "frame/");
  for (const pattern of [/<title>(.+?)<\/title>/, /<meta name="description" content="(.+?)"/]) {
    assert.equal(
      new Set(listed.map((path) => built(`${path}index.html`).match(pattern)[1])).size,
      listed.length,
    );
  }
  const mapped = Array.from(built("sitemap-0.xml").matchAll(/<loc>(.+?)<\/loc>/g), ([, url]) =>
    new URL(url).pathname.slice(1),
  );
  assert.deepEqual(mapped.sort(), listed.sort());
});

test("the FAQ's structured data says what the page says", async () => {
  const { page } = await host.visit(`${site.home}learn/summary/`);
  const data = JSON.parse(
    await page.$eval("[type='application/ld+json']", (script) => script.text),
  );
  const text = await page.$eval("main", (main) => main.innerText);
  assert.deepEqual([data["@type"], data.mainEntity.length], ["FAQPage", 10]);
  for (const { name, acceptedAnswer } of data.mainEntity)
    assert.ok(text.includes(name) && text.includes(acceptedAnswer.text), name);
});

for (const [words, first] of Object.entries({
  "annuity due": /^learn\/formulas/,
  "credit card": /^calculators\/card-debt/,
  mortgage: /^calculators\/mortgage/,
  "car loan": /^calculators\/car-purchase/,
  "savings goal": /^calculators\/savings-goal/,
  "doubling time": /^learn\//,
  "rule of 72": /^learn\//,
  CAGR: /^(learn\/formulas|calculators\/investment-return)/,
})) {
  test(`a search for "${words}" leads with a page that teaches it`, async () => {
    const { page } = await host.visit(site.home);
    await page.locator("[data-open-modal]:enabled").click();
    await page.locator(".pagefind-ui__search-input").fill(words);
    await eventually(async () => {
      assert.ok(
        (await page.$eval(".pagefind-ui__message", (line) => line.innerText)).endsWith(words),
      );
      const href = await page.$eval(".pagefind-ui__result-link", (link) => link.href);
      assert.match(href.replace(site.home, ""), first);
    });
  });
}

test("the reference's index leads to each of its pages", () => {
  for (const path of pages.filter((each) => /^reference\/./.test(each)))
    assert.ok(
      built("reference/index.html").includes(`href="${path.replace("reference/", "")}"`),
      path,
    );
});

test("the retirement page's calculators give the ages that its text does", async () => {
  const user = await host.visit(`${site.home}retirement/`);
  await assertWidgetsAnswer(user);
  const pairs = await user.page.$$eval("fv-calculator[mode=retirement]", (all) =>
    all.map(({ textContent, shadowRoot }) =>
      [textContent, shadowRoot.querySelector("[part=answer]").innerText].map((text) =>
        text.match(/lasts\s+(\w+)\s+age (\d+)/).slice(1),
      ),
    ),
  );
  assert.equal(pairs.length, 5);
  for (const [written, shown] of pairs) assert.deepEqual(shown, written);
});

test("the languages page names every language that is built", () => {
  const page = built("embed/languages/index.html");
  const files = readdirSync("dist").join(" ");
  const codes = Array.from(files.matchAll(/fv-calculator\.(\w\w)\.js\b/g), ([, code]) => code);
  assert.ok(codes.includes("de"));
  assert.deepEqual(
    codes.filter((code) => !page.includes(`>${code}</code>)`)),
    [],
  );
});
