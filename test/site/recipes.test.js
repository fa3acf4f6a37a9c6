// The recipes for pages without a bundler, run from the files that the site shows.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { readmeExamples } from "../support/readme.js";
import { recipe } from "../support/recipes.js";
import { useSite } from "../support/site.js";
import { eventually, visitor } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const withSiteAddress = (text) => text.replaceAll("https://example.com/", site.home);

for (const [index, file] of ["plain.html", "module.html"].entries()) {
  test(`the README has ${file}, and it runs from the site's own files`, async () => {
    const snippet = readmeExamples("html")[index];
    assert.equal(snippet, readFileSync(`docs-site/src/recipes/${file}`, "utf8"));
    const user = await host.open(withSiteAddress(snippet), { head: "" });
    await user.sees("future-value", "$38,696.84");
    await user.chart();
  });
}

for (const [file, wanted] of [
  ["sidebar.html", "$14,802.44"],
  ["bank.html", "$11,329.96"],
  ["loan.html", "$1,199.10"],
  ["retirement.html", "of 100 simulated markets"],
  ["reword.html", "Opening deposit"],
  ["new-language.html", "Buduća vrijednost za 10 godina 16.288,95 €"],
]) {
  test(file, async () => (await host.open(recipe(file))).sees("calculator", wanted));
}

test("listen.html", async () => {
  const { page } = await host.open(recipe("listen.html"));
  await eventually(async () =>
    assert.equal(await page.$eval("output", ({ value }) => value), "38696.84"),
  );
});

test("deposit-rates.html", async () => {
  const user = await host.open(recipe("deposit-rates.html"));
  await user.sees("future-value", "$5,205.00");
  await user.type("principal", "25000");
  await user.sees("future-value", "$26,087.50");
  await user.choose("months", "24");
  // 25,000 × 1.038²
  await user.sees("future-value", "$26,936.10");
});

test("loan-rates.html", async () => {
  const user = await host.open(recipe("loan-rates.html"));
  // PMT(6.5%/12, 48, 20000), and PMT(5.9%/12, 36, 20000)
  await user.sees("answer", "$474.30");
  await user.choose("months", "36");
  await user.sees("answer", "$607.53");
});

/** Clicks, and gives the address that the browser then asks for. */
async function addressAfter({ page }, selector) {
  await page.setRequestInterception(true);
  page.on("request", (request) => request.respond({ contentType: "text/html", body: "" }));
  await Promise.all([page.waitForNavigation(), page.click(selector)]);
  return new URL(page.url());
}

test("apply.html", async () => {
  const user = await host.open(recipe("apply.html"));
  await user.sees("answer", "$474.30");
  await user.type("principal", "10,000");
  await user.sees("answer", "$237.15");
  const { pathname, search } = await addressAfter(user, "a");
  assert.equal(pathname + search, "/apply?from=calculator&amount=10000&term=48&payment=237.15");
});

test("form.html", async () => {
  const user = await host.open(recipe("form.html"));
  await user.type("years", "2");
  await user.sees("future-value", "$11,449.00");
  const { searchParams } = await addressAfter(user, "form > button");
  await (await host.visit(searchParams.get("plan"))).sees("future-value", "$11,449.00");
});

test("analytics.html", async () => {
  const user = await host.open(recipe("analytics.html"));
  await user.element((element) => element.setAttribute("years", "1"));
  await user.sees("future-value", "$10,700.00");
  assert.equal(await user.page.evaluate("window.dataLayer"), undefined);
  await user.type("principal", "200");
  await user.sees("future-value", "$214.00");
  assert.deepEqual(await user.page.evaluate("dataLayer"), [{ event: "calculator_used" }]);
});

test("frame.html", async () => {
  const { page } = await host.open(withSiteAddress(recipe("frame.html")), { head: "" });
  await visitor(await (await page.$("iframe")).contentFrame()).sees("future-value", "$38,696.84");
});
