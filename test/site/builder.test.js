import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { GALLERY } from "../../packages/presets/src/presets.ts";
import TRANSLATIONS from "../../packages/presets/translations.json" with { type: "json" };
import { languageNames } from "../../scripts/build/script.js";
import { violations } from "../support/axe.js";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { temporaryFolder } from "../support/temporary-folder.js";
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

test("a preset keeps the site's settings, and its own labels follow the language", async () => {
  const owner = await openBuilder();
  await owner.set("currency", "EUR");
  await owner.set("heading", "Ours");
  await owner.click("[value=car-purchase]");
  await owner.snippet(/mode="loan".*currency="EUR" heading="Ours"[^]*label="Balloon payment"/);
  await owner.set("price label", "Unser Preis");
  await owner.set("locale", "de-DE");
  await owner.snippet(/label="Unser Preis"[^]*name="target" label="Schlussrate"/);
  await owner.set("locale", "en-GB");
  await owner.snippet(/label="Unser Preis"[^]*label="Balloon payment"/);
});

test("every preset has an answer in yen and Japanese, and one has its label in every language", async () => {
  const owner = await openBuilder();
  await owner.set("currency", "JPY");
  await owner.set("locale", "ja");
  for (const { id } of GALLERY) {
    await owner.click(`[name=preset][value=${id}]`);
    assert.doesNotMatch(await owner.snippet(), /label="[A-Za-z ]{4}/, id);
  }
  await owner.click("[value=home-purchase]");
  for (const language of languageNames()) {
    const locale = await owner.page.$eval(
      `[name=locale] [value^=${language}]`,
      ({ value }) => value,
    );
    await owner.set("locale", locale);
    await owner.sees("form", TRANSLATIONS[language]["Home price"]);
  }
});

test("a preset's amounts follow the currency's scale, and the owner's own stay", async () => {
  const owner = await openBuilder("home-purchase");
  await owner.set("home-insurance start", "777");
  await owner.set("currency", "JPY");
  await owner.snippet(/price="40000000" down-payment="20%".*home-insurance="777"/);
  await owner.click("[value=deposit-rates]");
  await owner.set("currency", "KRW");
  await owner.snippet(/principal="10000000"[^]*min-amount="25000000"/);
  await owner.click("[value=all-retirement]");
  await owner.snippet(/principal="25000000" contribution="500000" spending="2500000"/);
  await owner.set("currency", "EUR");
  await owner.snippet(/<fv-calculator mode="retirement" currency="EUR">/);
});

test("a preset that has left the gallery still opens by its address", async () => {
  await (await openBuilder("car-loan")).snippet(/principal="25000" rate="7" years="5"/);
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
    const zip = await fetch(await owner.page.$eval("#download", ({ href }) => href));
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

test("hiding one input takes no other with it, and showing it again restores More options", async () => {
  const owner = await openBuilder("all-retirement");
  await owner.set("solve-for access", "hidden");
  await owner.snippet(/mode="retirement" hide="solve">/);
  await owner.set("rate access", "hidden");
  await owner.sees("form", "Other income and costs");
  for (const id of ["untilAge", "volatility", "fee"]) await owner.find(`#${id}`);
  assert.equal(await owner.read(".form", (form) => form.querySelector("#rate")), null);
  await owner.set("rate access", "open");
  await owner.snippet(/mode="retirement" hide="solve">/);
  await owner.sees("form", "More options");
});

test("the options that come into view with it can be hidden at once", async () => {
  const owner = await openBuilder("all-retirement");
  await owner.set("pension access", "hidden");
  await owner.page.click("[name=hide-options]");
  await owner.snippet(
    /fields="solve-for age retirement-age principal contribution spending pension-age rate inflation incomes flows rate-changes"/,
  );
  await owner.click("[name=all]");
  await owner.snippet(/mode="retirement">/);
});

test("inputs move up and down with the others of their row", async () => {
  const owner = await openBuilder("fixed-deposit");
  await owner.click('[data-input=years] [name=move][value="1"]');
  await owner.snippet(/fields="principal rate years months compounding"/);
  for (let press = 0; press < 2; press++)
    await owner.click('[data-input=rate] [name=move][value="-1"]');
  const user = await paste(await owner.snippet(/fields="rate principal years months compounding"/));
  assert.equal(await user.read(".form input", ({ id }) => id), "rate");
  assert.equal(await owner.page.$eval("[data-input]", ({ dataset }) => dataset.input), "rate");
});

test("the results take the owner's names, and a loan can lead with its saving", async () => {
  const owner = await openBuilder("mortgage");
  await owner.set("answer label", "You pay");
  await owner.set("interest label", "Cost of credit");
  const user = await paste(await owner.snippet());
  await user.sees("answer", "You pay");
  await user.sees("results", "Cost of credit");
  await owner.page.bringToFront();
  await owner.click("[name=lead]");
  await owner.snippet(/lead="saving"/);
});

test("a rate table is built row by row, and a bad row is named", async () => {
  const owner = await openBuilder("all-savings");
  await owner.click("[name=add-rate]");
  await owner.snippet(/^Row 1 of your rates: Give it a rate/);
  await owner.set("0 months", "24");
  await owner.set("0 rate", "4,5");
  await owner.click("[name=add-rate]");
  await owner.set("1 rate", "5");
  await owner.snippet(/^Row 2 of your rates: Either every row has a term/);
  await owner.set("1 months", "24");
  await owner.set("1 min-amount", "10,000");
  const snippet = await owner.snippet(
    /<fv-rate months="24" rate="4.5">.*\s*<fv-rate months="24" min-amount="10000" rate="5">/,
  );
  // 10,000 × 1.05²
  await (await paste(snippet)).sees("future-value", "$11,025.00");
  await owner.page.bringToFront();
  await owner.click('[data-subject="1"] [name=remove-rate]');
  // 10,000 × 1.045²
  await owner.sees("future-value", "$10,920.25");
});

test("the button sends the chosen figures, to an address that gets its https", async () => {
  const owner = await openBuilder("mortgage");
  await owner.set("action", "Apply");
  await owner.set("href", "www.bank.example/apply");
  await owner.set("query", "amount={principle}");
  await owner.snippet(/^The button cannot send {principle}/);
  await owner.set("query", "{principal}");
  await owner.snippet(/^The button needs a name/);
  await owner.set("query", "amount={principal}");
  await owner.set("figure", "term-months");
  const user = await paste(await owner.snippet());
  await eventually(async () =>
    assert.equal(
      await user.page.$eval("a", ({ href }) => href),
      "https://www.bank.example/apply?amount=300000&term-months=360",
    ),
  );
  await owner.page.bringToFront();
  for (const [typed, written] of [
    ["apply.html", "apply.html"],
    ["bank.example:8443", "https://bank.example:8443"],
    ["loans@bank.example", "mailto:loans@bank.example"],
  ]) {
    await owner.set("href", typed);
    await owner.snippet(RegExp(`href="${written}"`));
  }
});

test("the preview has the owner's colour, font and corners, and no slider on a fixed rate", async () => {
  const owner = await openBuilder("mortgage");
  await owner.find("#rate-slider");
  await owner.set("rate access", "fixed");
  await owner.set("action", "Apply");
  await owner.set("href", "/apply");
  await owner.set("theme", "light");
  await owner.set("font", "Georgia, serif");
  await owner.set("radius", "0px");
  await owner.page.$eval("[name=accent]", (input) => {
    input.value = "#b3122f";
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  const styleIn = (user) =>
    user.read(".calculator", (card) => {
      const { fontFamily, borderRadius } = getComputedStyle(card);
      return [fontFamily, borderRadius];
    });
  const snippet = await owner.snippet(/b3122f/);
  assert.equal(await owner.read(".form", (form) => form.querySelector("#rate-slider")), null);
  const colour = await owner.page.$eval("#preview a", (button) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.fillStyle = getComputedStyle(button).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  });
  assert.deepEqual(colour, [0xb3, 0x12, 0x2f, 255]);
  await owner.click("[name=phone]");
  assert.equal(await owner.element(({ offsetWidth }) => offsetWidth), 360);
  await owner.click("[value=frame]");
  const { page } = await paste(await owner.snippet(/<iframe/));
  const framed = visitor(await (await page.$("iframe")).contentFrame());
  for (const user of [owner, framed, await paste(snippet)])
    assert.deepEqual(await styleIn(user), ["Georgia, serif", "0px"]);
});

test("with every group open on a phone, axe finds nothing and nothing overflows", async () => {
  const owner = await openBuilder();
  await owner.click("[value=deposit-rates]");
  await owner.page.setViewport({ width: 390, height: 800 });
  await owner.page.$$eval("#builder details:not(#other-inputs *)", (all) =>
    all.forEach((details) => (details.open = true)),
  );
  await owner.snippet(/<fv-rate/);
  assert.deepEqual(await violations(owner.page, "#builder"), []);
  assert.equal(await owner.overflow(), 0);
});

test("a folder is mended where it can be, and otherwise the builder says why", async () => {
  const owner = await openBuilder();
  for (const [typed, folder] of [
    ["www.myblog.de/fv-calculator", "https://www.myblog.de/fv-calculator/"],
    ["https://myblog.de/js/fv-calculator.js?v=2", "https://myblog.de/js/"],
    ["/js/browser/fv-calculator.js", "/js/"],
    ["fv-calculator", "/fv-calculator/"],
  ]) {
    await owner.set("folder", typed);
    await owner.snippet(RegExp(`^<script src="${folder}fv-calculator.js"`));
  }
  for (const typed of ["C:\\Downloads\\fv-calculator", "/files/fv-calculator.zip"]) {
    await owner.set("folder", typed);
    await owner.snippet(/^Unpack the download/);
  }
  await owner.set("folder", "");
  await owner.click("[value=module]");
  await owner.snippet(/^A module has to come from your own server/);
});

test("the download's sample page has the owner's calculator, and works from a disk", async () => {
  const folder = temporaryFolder();
  const owner = await openBuilder("mortgage");
  await owner.set("locale", "de-DE");
  await owner.type("principal", "200000");
  await owner.click("[value=module]");
  const session = await owner.page.createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: folder });
  await owner.click("#download");
  const files = await eventually(() => unzipSync(readFileSync(join(folder, "fv-calculator.zip"))));
  for (const [file, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), bytes);
  }
  const user = await host.visit(pathToFileURL(join(folder, "sample.html")).href);
  // 200,000 at 6% over 30 years.
  await user.sees("payment", "1.199,10");
  await user.sees("calculator", "Jahre");
  await user.chart();
  assert.deepEqual(
    user.requests.filter((url) => !url.startsWith("file:")),
    [],
  );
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
    `${site.home}frame/?onclick=x&style=display:none&accent=url(x)&font=x;color:red&radius=url(x)&flow=amount:1,onfocus:x&rate=%`,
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
