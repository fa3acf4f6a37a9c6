// Expected figures are from the textbook formulas, worked at 60 digits. One file holds both
// browsers, so that they run one after the other.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ANSWER, CALCULATOR } from "../support/host.js";
import { eventually } from "../support/visitor.js";
import { launchFirefox } from "./firefox.js";
import { usePage } from "./use-page.js";
import { launchWebKit } from "./webkit.js";

describe("Firefox", () => flows(usePage(launchFirefox)));
describe("WebKit", () => flows(usePage(launchWebKit)));

function flows(host) {
  async function fill(values, markup = "<fv-calculator></fv-calculator>") {
    const user = await host.open(markup);
    for (const [id, value] of Object.entries(values)) await user.type(id, value);
    return user;
  }

  test("a plain script tag and attributes give the answer", async () => {
    const user = await host.open(CALCULATOR, { cors: false });
    await user.sees("future-value", ANSWER);
    await user.sees("interest", "$70,687.83");
  });

  test("half a cent rounds up", async () => {
    const user = await fill({ principal: "1000", rate: "6.5", years: "2" });
    await user.sees("future-value", "$1,134.23");
  });

  test("an 18-digit amount keeps every digit", async () => {
    const user = await fill({ principal: "123456789012345678", rate: "10", years: "1" });
    await user.sees("future-value", "$135,802,467,913,580,245.80");
    assert.equal(await user.read("#principal", ({ value }) => value), "123,456,789,012,345,678");
  });

  test("the answer follows what is typed and chosen", async () => {
    const user = await fill({ principal: "5k", rate: "8%" });
    await user.sees("future-value", "$10,794.62");
    await user.choose("compounding", "monthly");
    await user.sees("future-value", "$11,098.20");
  });

  test("bad input gets a message and no answer, until it is corrected", async () => {
    const user = await fill({ rate: "abc" }, CALCULATOR);
    await user.page.keyboard.press("Tab");
    await user.sees("error", "Enter a number");
    assert.equal(await user.text("future-value"), "—");
    assert.deepEqual(
      await user.read("#rate", (input) => [input.value, input.getAttribute("aria-invalid")]),
      ["abc", "true"],
    );
    await user.type("rate", "7");
    await user.sees("future-value", ANSWER);
  });

  test("how much a month for 1,000,000 in 30 years at 7%", async () => {
    const user = await fill({ principal: "0", rate: "7", years: "30" });
    await user.press("Contribution");
    await user.type("target", "1m");
    await user.choose("compounding", "monthly");
    await user.sees("answer", "Contribution needed $819.69 a month");
  });

  test("the repayment on 200,000 at 6% over 30 years", async () => {
    const user = await fill(
      { principal: "200,000", rate: "6", years: "30" },
      '<fv-calculator mode="loan"></fv-calculator>',
    );
    await user.press("Compound monthly");
    await user.press("Work out the repayment");
    await user.sees("answer", "Repayment $1,199.10 a month");
  });

  test("the schedule runs from the first year to the answer, and turns its pages", async () => {
    const user = await host.open(CALCULATOR);
    await user.press("Schedule");
    await user.sees("schedule", "1 $2,000.00 $700.00 $12,700.00");
    await user.sees("schedule", ANSWER);
    await user.press("Month");
    await user.press("Last page");
    await user.sees("schedule", "Rows 181 to 240 of 240");
    await user.sees("schedule", ANSWER);
  });

  test("the chart is drawn, and is read with the keyboard", async () => {
    const user = await host.open(CALCULATOR);
    await user.chart();
    await user.read(".reader", (reader) => reader.focus());
    for (const [key, balance] of [
      ["Home", "$10,000.00"],
      ["ArrowRight", "$12,700.00"],
      ["End", ANSWER],
    ]) {
      await user.page.keyboard.press(key);
      await user.sees("chart", `Balance ${balance}`);
      const spoken = await user.read(".reader", (reader) => reader.getAttribute("aria-valuetext"));
      assert.ok(spoken.includes(`Balance: ${balance}`), spoken);
    }
  });

  test("a shared link opens the same inputs and result", async () => {
    const user = await fill({ principal: "1000", rate: "6.5", years: "2" });
    const reader = await host.visit(await user.element((calculator) => calculator.shareUrl()));
    await reader.sees("future-value", "$1,134.23");
    assert.equal(await reader.read("#rate", ({ value }) => value), "6.5");
  });

  test("a German page gets its language file, and takes a decimal comma", async () => {
    const user = await host.open(CALCULATOR, { root: 'lang="de"', cors: false });
    await user.sees("form", "Zinssatz");
    await user.sees("future-value", "120.687,83 $");
    await user.type("rate", "6,5");
    await user.sees("future-value", "112.887,07 $");
  });

  test("Arabic runs from right to left", async () => {
    const user = await host.open(CALCULATOR.replace(">", ' locale="ar">'));
    await eventually(async () => assert.match(await user.text("form"), /\p{Script=Arabic}{4}/u));
    assert.equal(await user.read(".calculator", (card) => getComputedStyle(card).direction), "rtl");
    const box = (part) =>
      user.read(`[part~="${part}"]`, (each) => each.getBoundingClientRect().toJSON());
    assert.ok(
      (await box("form")).left >= (await box("answer")).right,
      "The form is not on the right",
    );
    assert.equal(await user.overflow(), 0);
  });

  test("a dark page gets a dark calculator, and the chart follows the page's toggle", async () => {
    const user = await host.open(CALCULATOR, {
      root: 'lang="en" class="night"',
      extraHead: "<style>.night body{background:#111;color:#eee}</style>",
    });
    const { picture } = await user.chart();
    assert.equal(await user.isDark(), true);
    await user.page.evaluate(() => document.documentElement.classList.remove("night"));
    await eventually(async () => {
      assert.equal(await user.isDark(), false);
      assert.ok((await user.chart()).picture !== picture, "The chart kept its colours");
    });
  });

  test("an owner's rate reaches their button and their form, which can reset and disable it", async () => {
    const user = await host.open(`<form><fieldset>
      <fv-calculator name="plan" principal="1000">
        <fv-rate months="12" rate="4"></fv-rate><fv-rate months="24" rate="5"></fv-rate>
        <a slot="action" href="/apply" data-query="total={answer}">Apply</a>
      </fv-calculator></fieldset></form>`);
    await user.choose("months", "24");
    await user.sees("future-value", "$1,102.50");
    assert.equal(await user.page.$eval("a", ({ search }) => search), "?total=1102.50");
    const submitted = await user.page.$eval("form", (form) => new FormData(form).get("plan"));
    assert.equal(new URL(submitted).hash, "#fv=1&months=24&end");
    await user.type("principal", "x");
    await eventually(async () => assert.ok(await user.element(({ validity }) => !validity.valid)));
    await user.page.$eval("form", (form) => form.reset());
    await user.sees("future-value", "$1,040.00");
    await user.page.$eval("fieldset", (fieldset) => (fieldset.disabled = true));
    await eventually(async () =>
      assert.ok(await user.read("#principal", (input) => input.matches(":disabled"))),
    );
  });

  test("in one column, the answer stays in view while an input is edited", async () => {
    const user = await host.open(
      `<div style="width:340px;margin-bottom:200vh">${CALCULATOR}</div>`,
    );
    await user.type("contribution", "5");
    await user.read("#contribution", (input) => input.scrollIntoView());
    const top = await user.read('[part~="answer"]', (answer) => answer.getBoundingClientRect().top);
    assert.ok(top >= 0, `The answer's top is at ${top}`);
  });

  test("nothing scrolls sideways in a container of 280 px", async () => {
    const user = await host.open(`<div style="width:280px">${CALCULATOR}</div>`);
    const excess = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth;
    await user.read(".plot", (plot) => plot.scrollIntoView());
    assert.ok((await user.chart()).width <= 280);
    await user.press("More options");
    for (const [label, part] of [
      ["Schedule", "schedule"],
      ["How it's worked out", "working"],
      ["Compare", "comparison"],
    ]) {
      await user.press(label);
      await user.text(part);
      assert.equal(await user.page.$eval("div", excess), 0, label);
      assert.equal(await user.read(".calculator", excess), 0, label);
    }
  });
}
