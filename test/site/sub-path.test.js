import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { after, test } from "node:test";
import { useBrowser } from "../support/host.js";
import { pagesOf, repeatsALayout, useSite } from "../support/site.js";
import { assertLinksWork, assertWidgetsAnswer } from "./crawl.js";

const SITE_URL = "https://example.com/tools/fv";
const OUT = ".astro/sub-path";
const folder = `docs-site/${OUT}`;

execFileSync(process.execPath, ["scripts/astro.js", "build", "--outDir", OUT], {
  env: { ...process.env, SITE_URL },
});
after(() => rmSync(folder, { recursive: true }));

const host = useBrowser();
const site = useSite(folder, "/tools/fv/");

test("under a sub-path, each kind of page has its links, files and results", async () => {
  for (const path of [...pagesOf(folder), "404.html"]) {
    if (repeatsALayout(path)) continue;
    const user = await host.visit(site.home + path);
    await assertWidgetsAnswer(user);
    await assertLinksWork(user, site.home);
  }
});

test("snippets name the address that the site was built for, or the one it is found at", async () => {
  assert.ok(readFileSync(`${folder}/index.html`, "utf8").includes(`${SITE_URL}/fv-calculator.js`));
  const { page } = await host.visit(site.home);
  const texts = await page.$eval(".expressive-code", (block) => [
    block.innerText,
    block.querySelector("[data-code]").dataset.code,
  ]);
  for (const text of texts) assert.ok(text.includes(`src="${site.home}fv-calculator.js"`), text);
});
