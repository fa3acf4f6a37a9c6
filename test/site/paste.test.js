// Pasting a snippet into the builder to edit it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { GALLERY } from "../../packages/presets/src/presets.ts";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { visitor } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();
const read = (file) => JSON.parse(readFileSync(file));
const NOTHING_LEFT_OUT = "All of it is below, ready to edit.";

async function assertRoundTrip(owner, snippet) {
  await owner.paste("<fv-calculator></fv-calculator>");
  assert.equal(await owner.paste(snippet), NOTHING_LEFT_OUT);
  assert.equal(await owner.snippet(), snippet);
}

for (const kind of ["script", "module", "frame"]) {
  test(`a ${kind} snippet with every setting is unchanged by pasting it back`, async () => {
    const owner = await builderOf(host, site, "overpayment");
    for (const label of ["Lump sums", "Extra lump sum", "Compare", "Add a scenario"])
      await owner.press(label);
    await owner.type("scenarios.0.label", 'A & "B", é: 1');
    for (const [name, value] of Object.entries({
      currency: "KWD",
      locale: "ja",
      heading: "<返済> =“a”",
      action: "Apply & <b>go</b>",
      href: "https://bank.example/apply?a=1&b=2",
      note: "Taux fixe\u00a0: 5\u00a0%",
      query: "amount={principal}&a b={answer}",
      font: "'Trebuchet MS', sans-serif",
      radius: "6px",
      "answer label": "Yours",
      folder: "/my files/",
      theme: "dark",
      calculate: "button",
      "rate access": "fixed",
      "principal label": "Owed, in all: 100%",
      "principal min": "1000",
      "day-count start": "actual/365",
    }))
      await owner.set(name, value);
    await owner.page.$eval("[name=accent]", (input) => {
      input.value = "#c2185b";
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await owner.click("[name=part][value=share]");
    await owner.click(`[value=${kind}]`);
    await assertRoundTrip(owner, await owner.snippet(/c2185b/));
  });
}

test("each preset is unchanged by pasting it back, as a script and as a frame", async () => {
  const owner = await builderOf(host, site);
  for (const { id } of GALLERY) {
    await owner.click(`[name=preset][value=${id}]`);
    for (const kind of ["script", "frame"]) {
      await owner.click(`[value=${kind}]`);
      await assertRoundTrip(owner, await owner.snippet());
    }
  }
});

test("rates, incomes, the hand-off, names and the lead are read back into their controls", async () => {
  const owner = await builderOf(host, site);
  const loan = `<fv-calculator mode="loan" solve-for="contribution" lead="saving" fields="years principal">
    <fv-rate months="36" min-amount="500" rate="6"></fv-rate><fv-field name="answer" label="Ours"></fv-field>
    <a slot="action" href="/go" data-query="pay={answer}">Go</a></fv-calculator>`;
  assert.equal(await owner.paste(loan), NOTHING_LEFT_OUT);
  for (const [name, value] of Object.entries({
    "0 months": "36",
    "0 min-amount": "500",
    "0 rate": "6",
    "answer label": "Ours",
    query: "pay={answer}",
  }))
    assert.equal(await owner.shown(name), value);
  assert.ok(await owner.page.$("[name=lead]:checked"));
  assert.ok(await owner.page.$("[data-input=years] + [data-input=principal]"));

  const income = '<fv-income label="Rent" amount="400" age="70" rises="never"></fv-income>';
  const retirement = `<fv-calculator mode="retirement">${income}</fv-calculator>`;
  assert.equal(await owner.paste(retirement), NOTHING_LEFT_OUT);
  await owner.snippet(RegExp(income));
  await owner.click("[value=frame]");
  await assertRoundTrip(owner, await owner.snippet(/income=label:Rent,amount:400,age:70/));
});

test("a pasted preset's labels follow the language", async () => {
  const snippet = await (await builderOf(host, site, "card-payoff")).snippet();
  const owner = await builderOf(host, site);
  await owner.paste(snippet);
  await owner.set("locale", "de-DE");
  await owner.snippet(/label="Kartensaldo"/);
  await owner.set("locale", "en-GB");
  await owner.snippet(/label="Card balance"/);
});

// These snippets are in people's pages. Add to the fixture; never change what is in it.
for (const [index, { snippet, shows }] of read("test/fixtures/snippets.json").entries()) {
  test(`released snippet ${index + 1} works, and so does what the builder makes of it`, async () => {
    const old = snippet.replace("https://example.com/", site.home);
    const owner = await builderOf(host, site);
    assert.equal(await owner.paste(old), NOTHING_LEFT_OUT);
    const renewed = await owner.snippet();
    assert.equal(renewed.includes("c2185b"), old.includes("c2185b"));
    for (const markup of [old, renewed]) {
      const { page } = await host.open(markup, { head: "" });
      const user = visitor((await (await page.$("iframe"))?.contentFrame()) ?? page);
      for (const text of shows) await user.sees("calculator", text);
    }
  });
}

test("nothing in it runs or loads, and all that is left out is named", async () => {
  const owner = await builderOf(host, site);
  const at = `${site.home}pasted`;
  const report = await owner.paste(`<script src="${at}.js"></script><script>ran = 1</script>
    <link rel="stylesheet" href="${at}.css"><img src="${at}.png" onerror="ran = 1"><iframe src="${at}"></iframe>
    <script src="/fv-calculator.fr.js"></script>
    <fv-calculator rate=“7” yeras="5" onclick="ran = 1" style="background: url(${at}.gif)">
      <fv-flow amount="5" colour="red"></fv-flow> Loading <!-- ours -->
      <a slot="action" href="javascript:ran = 1" target="_top">Go</a><p slot="note">See <em>terms</em></p>
    </fv-calculator><fv-calculator rate="9"></fv-calculator>`);
  for (const name of "pasted.js <link> <img> frame fr.js yeras onclick background colour Loading ours javascript target <em> first".split(
    " ",
  ))
    assert.ok(report.includes(name), `${name} is not in: ${report}`);
  await owner.set("href", "/go");
  assert.equal(
    (await owner.snippet()).replace(/<script.*\n|<span.*|\n */g, ""),
    '<fv-calculator rate="7"><fv-flow amount="5"></fv-flow><a slot="action" href="/go">Go</a><p slot="note">See terms</p></fv-calculator>',
  );
  assert.equal(await owner.page.evaluate("window.ran"), undefined);
  assert.deepEqual(
    owner.requests.filter((url) => /pasted|\.fr\./.test(url)),
    [],
  );

  const frame =
    '<iframe src="https://old.example/frame/?rat=5&flow=amount:1,when:2" sandbox></iframe>';
  for (const name of ["“rat”", "“when”", "old.example", "sandbox"])
    assert.ok((await owner.paste(frame)).includes(name), name);
});

test("text that is not a snippet is refused, and changes nothing", async () => {
  const owner = await builderOf(host, site, "mortgage");
  assert.match(await owner.paste("<p>Hello</p>"), /no <fv-calculator>/);
  assert.match(await owner.paste("<fv-calculator> ".repeat(13_000)), /over 200,000 characters/);
  await owner.snippet(/Mortgage amount/);
});
