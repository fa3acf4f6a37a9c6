// The recipes for pages without a bundler, run from the files that the site shows.
import assert from "node:assert/strict";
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
    assert.equal(snippet, recipe(file));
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

test("frame.html", async () => {
  const { page } = await host.open(withSiteAddress(recipe("frame.html")), { head: "" });
  await visitor(await (await page.$("iframe")).contentFrame()).sees("future-value", "$38,696.84");
});
