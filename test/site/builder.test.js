import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { languageNames } from "../../scripts/build/script.js";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { eventually, visitor } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const openBuilder = (preset) => builderOf(host, site, preset);
const paste = (snippet) => host.open(snippet, { head: "" });
const state = ({ plan, result, solution }) => ({ plan, result, solution });

test("the snippet has only the attributes that matter", async () => {
  const owner = await openBuilder("all-savings");
  assert.equal(
    (await owner.snippet()).replace(/\s*<span style=.*\s*/, ""),
    `<script src="${site.home}fv-calculator.js" defer></script>\n<fv-calculator></fv-calculator>`,
  );
  await owner.type("contribution", "100");
  await owner.snippet(/<fv-calculator contribution="100" contribution-frequency="monthly">/);
  await owner.choose("contributionFrequency", "annually");
  await owner.type("months", "6");
  await owner.snippet(/<fv-calculator months="6" contribution="100" years="10">/);
  await owner.type("rate", "x");
  await owner.snippet(/^Correct the marked input/);
  assert.equal(await owner.page.$eval("#copy", (button) => button.disabled), true);
});

test("a preset keeps the site's settings, and drops its English labels in another language", async () => {
  const owner = await openBuilder();
  await owner.set("currency", "EUR");
  await owner.set("heading", "Ours");
  await owner.click("[value=car-loan]");
  await owner.snippet(/mode="loan".*currency="EUR" heading="Ours"[^]*label="Balloon payment"/);
  await owner.set("rate label", "Sollzins");
  await owner.set("locale", "de-DE");
  assert.deepEqual((await owner.snippet()).match(/(label|max)=".*?"/g), [
    'max="10"',
    'label="Sollzins"',
  ]);
  await owner.set("locale", "en-GB");
  await owner.snippet(/label="Balloon payment"/);
});

test("every language of the build is offered, and has its file in the download", async () => {
  const { page } = await openBuilder();
  const offered = await page.$$eval("[name=locale] option", (all) =>
    all.map(({ value }) => value.split("-")[0]),
  );
  const files = unzipSync(readFileSync("docs-site/dist/fv-calculator.zip"));
  for (const language of languageNames()) {
    assert.ok(offered.includes(language), language);
    assert.ok(files[`fv-calculator/fv-calculator.${language}.js`], language);
  }
});

for (const kind of ["script", "module"]) {
  test(`the download is all that a ${kind} snippet needs`, async () => {
    const owner = await openBuilder("mortgage");
    await owner.click(`[value=${kind}]`);
    await owner.set("folder", "/fv-calculator");
    await owner.set("locale", "de-DE");
    const zip = await fetch(await owner.page.$eval("[download]", ({ href }) => href));
    for (const [file, bytes] of Object.entries(unzipSync(await zip.bytes())))
      host.servers.serve(bytes, { "content-type": "text/javascript" }, `/${file}`);
    const user = await paste(await owner.snippet());
    await user.sees("payment", "1.798,65");
    await user.sees("calculator", "Jahre");
    await user.chart();
    assert.deepEqual(
      user.requests.filter((url) => url.startsWith(site.home)),
      [],
    );
  });
}

test("an input's row sets its value, slider, label and bounds, and says what is wrong with them", async () => {
  const owner = await openBuilder("all-savings");
  await owner.type("rate", "7");
  await owner.click("[data-input=rate] [name=slider]");
  assert.equal(await owner.page.$eval("[data-input=rate] [name=start]", ({ value }) => value), "7");
  await owner.set("rate start", "4");
  await owner.set("rate label", "Our rate");
  await owner.set("rate max", "lots");
  assert.match(await owner.page.$eval("[data-input=rate]", (row) => row.innerText), /plain digits/);
  await owner.set("rate max", "9");
  await owner.set("years access", "fixed");
  await owner.snippet(
    /<fv-calculator rate="4" sliders="rate" locked="years">\s*<fv-field name="rate" label="Our rate" max="9">/,
  );
  assert.equal(await owner.read("#rate-slider", ({ type }) => type), "range");
  await owner.set("rate min", "5");
  await owner.snippet(/^Correct the marked input/);
});

test("hiding one input does not expand all the options", async () => {
  const owner = await openBuilder("all-retirement");
  await owner.set("solve-for access", "hidden");
  await owner.snippet(/mode="retirement" hide="solve">/);
  await owner.set("pension access", "hidden");
  await owner.snippet(
    /fields="age retirement-age principal contribution spending pension-age rate inflation"/,
  );
  await owner.click("[name=all]");
  await owner.snippet(/mode="retirement" hide="solve">/);
});

test("the button needs its text and an address", async () => {
  const owner = await openBuilder();
  await owner.set("action", "Apply");
  await owner.snippet(/^Give the button an address/);
  await owner.set("href", "javascript:void(0)");
  await owner.snippet(/^Give the button an address/);
  await owner.set("href", "/apply?a=1&b=2");
  await owner.snippet(/<a slot="action" href="\/apply\?a=1&amp;b=2">Apply<\/a>/);
});

test("pasted on another origin, both kinds of snippet give the previewed figure", async () => {
  const owner = await openBuilder("all-savings");
  const { page } = owner;
  await owner.type("principal", "12.1250");
  await owner.type("contribution", "250");
  for (const label of ["Life events", "One-time sum", "Compare", "Add a scenario"])
    await owner.press(label);
  await owner.type("scenarios.0.label", 'A & "B", é: 1');
  await page.select("[name=currency]", "EUR");
  await page.select("[name=locale]", "de-DE");
  await page.select("[name=theme]", "dark");
  await page.type("[name=heading]", "<Sparen>");
  await owner.set("principal access", "hidden");
  await owner.sees("answer", "Jahre");
  const previewed = await owner.element(state);

  const assertSame = async (user) => {
    await user.sees("answer", await owner.text("answer"));
    await user.sees("heading", "<Sparen>");
    await user.sees("comparison", 'A & "B", é: 1');
    assert.deepEqual(await user.element(state), previewed);
    assert.equal(await user.isDark(), true);
    assert.equal(await user.read(".form", (form) => form.querySelector("#principal")), null);
  };
  await owner.snippet(/^<script src="\S+\/fv-calculator\.de\.js" defer><\/script>\n<script /);
  await assertSame(await paste(await owner.snippet(/fields=/)));
  await page.bringToFront();
  await owner.click("[value=frame]");
  const framed = await paste(await owner.snippet(/<iframe/));
  const frame = await (await framed.page.$("iframe")).contentFrame();
  await assertSame(visitor(frame));
  for (const width of [1200, 360]) {
    await framed.page.setViewport({ width, height: 800 });
    await eventually(async () =>
      assert.ok(
        await frame.evaluate(() => document.body.scrollHeight <= innerHeight),
        `It scrolls at ${width} px`,
      ),
    );
  }
});

test("a loan has a lender's schedule, and starts today until a date is set", async () => {
  const owner = await openBuilder("all-loan");
  const lenders =
    /solve-for="contribution" compounding="monthly" rounding="each-period" start-date="today"/;
  await (await paste(await owner.snippet(lenders))).sees("payoff", "$1,200.14");
  await owner.page.bringToFront();
  await owner.type("rate", "7");
  await owner.snippet(/start-date="today".*rate="7"/);
  await owner.set("start-date start", "2030-01-15");
  await owner.set("end-date start", "2050-01-15");
  await owner.set("compounding start", "semiannually");
  await (
    await paste(await owner.snippet())
  ).sees("payoff", "240 repayments, the last in January 2050");
});

test("a percent stays a percent, from a control or the preview, in a script or a frame", async () => {
  const owner = await openBuilder("all-loan");
  await owner.set("price start", "250000");
  await owner.set("down-payment start", "10%");
  await owner.snippet(/down-payment="10%"/);
  await owner.type("downPayment", "20%");
  await owner.snippet(/down-payment="20%"/);
  await owner.click("[name=kind][value=frame]");
  const { page } = await paste(await owner.snippet(/down-payment=20%25/));
  // 200,000 at 6% over 30 years.
  await visitor(await (await page.$("iframe")).contentFrame()).sees("payment", "$1,199.10");
});

test("a list that is emptied in the preview is gone from the snippet, and a cleared date too", async () => {
  const owner = await openBuilder();
  await owner.paste(
    '<fv-calculator mode="loan" solve-for="contribution" overpayment="50" start-date="today"><fv-overpayment amount="900" start="1"></fv-overpayment></fv-calculator>',
  );
  await owner.snippet(/<fv-overpayment/);
  await owner.press("Remove");
  await owner.read("#startDate", (input) => {
    input.value = "";
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  });
  const previewed = await owner.element(state);
  assert.equal(previewed.plan.startDate, undefined);
  const user = await paste(await owner.snippet(/overpayment="50"[^>]*>\s*<span/));
  await user.find("[part~=payment]");
  assert.deepEqual(await user.element(state), previewed);
});

// These addresses are in people's pages. Add to the fixture; never change what is in it.
for (const { query, shows } of JSON.parse(readFileSync("test/fixtures/frame-addresses.json"))) {
  test(`the frame opens: ${query.slice(0, 60)}`, async () => {
    const user = await host.visit(`${site.home}frame/?${query}`);
    for (const text of shows) await user.sees("calculator", text);
  });
}

test("the frame's address sets no attribute but the calculator's own", async () => {
  const user = await host.visit(
    `${site.home}frame/?onclick=x&style=display:none&accent=url(x)&flow=amount:1,onfocus:x&rate=%`,
  );
  assert.equal(
    await user.element((calculator) => calculator.outerHTML),
    '<fv-calculator rate="%"><fv-flow amount="1"></fv-flow></fv-calculator>',
  );
});

test("a retirement's snippet has ages and no term, and gives the previewed figure", async () => {
  const owner = await openBuilder("all-retirement");
  await owner.type("retirementAge", "63");
  const snippet = await owner.snippet(/<fv-calculator mode="retirement" retirement-age="63">/);
  const pasted = await paste(snippet);
  await pasted.sees("results", "saved at 63");
  assert.deepEqual(await pasted.element(state), await owner.element(state));
});
