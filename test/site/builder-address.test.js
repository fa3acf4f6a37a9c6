// The builder's address holds its settings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { builderAt, builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

async function withSettings() {
  const owner = await builderOf(host, site, "deposit-rates");
  await owner.type("principal", "30000");
  for (const [name, value] of Object.entries({
    locale: "de-DE",
    heading: "A & B? #1: 100%",
    action: "Apply",
    href: "/apply?a=1&b=2",
    query: "amount={principal}&link={link}",
    note: "APR fixed",
    font: "Georgia, serif",
    radius: "6px",
    "0 rate": "2",
    "principal max": "90000",
  }))
    await owner.set(name, value);
  return { owner, page: owner.page, snippet: await owner.snippet(/max="90000"/) };
}

const hasSnippet = (owner, snippet) =>
  eventually(async () => assert.equal(await owner.snippet(), snippet));

test("a reload, Back from another page and a colleague's link lose nothing", async () => {
  const { owner, page, snippet } = await withSettings();
  await page.reload();
  await hasSnippet(owner, snippet);
  await page.goto(`${site.home}embed/theming/`);
  await page.goBack();
  await hasSnippet(owner, snippet);
  await hasSnippet(await builderAt(host, page.url()), snippet);
});

test("nor does a link to a heading, or the preview's own link", async () => {
  const { owner, page, snippet } = await withSettings();
  await page.evaluate(() => (location.hash = "choose"));
  await page.waitForFunction(() => location.hash.startsWith("#!"));
  await hasSnippet(owner, snippet);
  await owner.type("principal", "40000");
  const colleague = await builderAt(host, await owner.element((preview) => preview.shareUrl()));
  await colleague.snippet(/principal="40000"[^]*APR fixed/);
});

test("text that cannot be read yet, and an empty row, survive a reload", async () => {
  const owner = await builderOf(host, site, "mortgage");
  await owner.set("principal max", "lots: 5, or more");
  await owner.click("[name=add-rate]");
  await owner.snippet(/is not a number/);
  await owner.page.reload();
  await owner.snippet(/is not a number/);
  assert.equal(await owner.shown("principal max"), "lots: 5, or more");
  assert.equal(await owner.shown("0 rate"), "");
});

test("another preset or a pasted snippet can be undone", async () => {
  const { owner, page, snippet } = await withSettings();
  await owner.click("[value=mortgage]");
  await owner.snippet(/mode="loan"/);
  assert.match(
    await page.$eval("#notice", ({ innerText }) => innerText),
    /small print still apply/,
  );
  await page.click("#undo");
  await hasSnippet(owner, snippet);
  await owner.paste('<fv-calculator rate="9"></fv-calculator>');
  await owner.snippet(/rate="9"/);
  await page.goBack();
  await hasSnippet(owner, snippet);
});

test("Enter in the paste box does not read the snippet again", async () => {
  const owner = await builderOf(host, site);
  await owner.paste('<fv-calculator rate="9"></fv-calculator>');
  await owner.set("rate access", "fixed");
  await owner.page.type("[name=pasted]", "\n");
  await owner.set("heading", "Ours");
  await owner.snippet(/locked="rate" heading="Ours"/);
});

test("an unchanged preset keeps its short address", async () => {
  const { page } = await builderOf(host, site, "mortgage");
  assert.equal(page.url(), `${site.home}embed/?preset=mortgage`);
});

// People have bookmarked addresses like this one. It must keep working.
test("a stored address opens, and says whose script it names", async () => {
  const owner = await builderAt(
    host,
    `${site.home}embed/#!rate=7&kind=module&folder=%2Fjs%2F&radius=0px&onclick=x&note=Ours&flow=amount:5,start:1&end`,
  );
  await owner.snippet(
    /^<script src="\/js\/browser\/.*\n<fv-calculator rate="7" style="--fv-radius: 0px">\s*<fv-flow amount="5" start="1">[^]*Ours/,
  );
  assert.match(await owner.page.$eval("#notice", ({ innerText }) => innerText), /from \/js\//);
});

test("an address that was cut short is not used", async () => {
  const owner = await builderAt(host, `${site.home}embed/?preset=mortgage#!mode=loan&principal=25`);
  await owner.snippet(/principal="300000"/);
  assert.match(await owner.page.$eval("#notice", ({ innerText }) => innerText), /cut short/);
});
