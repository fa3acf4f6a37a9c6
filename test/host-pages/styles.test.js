import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWER, CALCULATOR, useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const styled = (css, body = CALCULATOR, options = {}) =>
  host.open(body, { extraHead: `<style>${css}</style>`, ...options });

test("resets and inherited styles change nothing", async () => {
  const picture = async (css) => {
    const user = await styled(`body{margin:0} ${css}`);
    await user.chart();
    return (await user.find(".calculator")).screenshot({ encoding: "base64" });
  };
  const hostile = `html{font-size:62.5%} *{margin:0;padding:0;border:0;box-sizing:content-box}
    body{font:italic 700 30px/3 serif;color:#400;text-transform:uppercase;text-align:center;letter-spacing:4px;
    word-spacing:9px;white-space:pre;text-indent:40px;text-shadow:1px 1px red;font-variant:small-caps}`;
  assert.ok((await picture(hostile)) === (await picture("")), "The pictures differ");
});

test("hidden on the element hides it", async () => {
  const user = await host.open(CALCULATOR.replace(">", " hidden>"));
  assert.equal(await user.element((calculator) => calculator.checkVisibility()), false);
});

for (const [name, body, reveal] of [
  ["tab", `<div hidden>${CALCULATOR}</div>`, () => (document.querySelector("div").hidden = false)],
  [
    "details",
    `<details>${CALCULATOR}</details>`,
    () => (document.querySelector("details").open = true),
  ],
  ["dialog", `<dialog>${CALCULATOR}</dialog>`, () => document.querySelector("dialog").showModal()],
]) {
  test(`in a closed ${name} it draws when shown`, async () => {
    const user = await host.open(body);
    await user.page.evaluate(reveal);
    assert.ok((await user.chart()).width > 300);
  });
}

test("a chart that is off screen is not drawn until it is near", async () => {
  const user = await host.open(`${CALCULATOR}<div style="height:4000px"></div>${CALCULATOR}`);
  await user.chart();
  const drawn = () =>
    user.page.$$eval("fv-calculator", (all) =>
      all.map((each) => !!each.shadowRoot.querySelector("canvas")),
    );
  assert.deepEqual(await drawn(), [true, false]);
  await user.page.evaluate(() => scrollTo(0, 9000));
  await eventually(async () => assert.deepEqual(await drawn(), [true, true]));
});

for (const display of ["flex", "grid"]) {
  test(`it follows a ${display} parent both ways`, async () => {
    const user = await styled(
      `main{display:${display}} section{flex:1}`,
      `<main><section>${CALCULATOR}</section></main>`,
    );
    const wide = (await user.chart()).width;
    const resize = (width) =>
      user.page.$eval("main", (main, value) => (main.style.width = value), width);
    await resize("280px");
    await eventually(async () => assert.ok((await user.chart()).width < 280));
    assert.equal(await user.element((calculator) => calculator.scrollWidth), 280);
    await resize("");
    await eventually(async () => assert.equal((await user.chart()).width, wide));
  });
}

for (const css of ["transform:scale(0.6);transform-origin:0 0", "zoom:0.7"]) {
  test(`under ${css.split(";")[0]} the chart reads the point under the pointer`, async () => {
    const user = await styled(`body{${css}}`);
    await user.chart();
    const { x, y, width } = await (await user.find(".u-over")).boundingBox();
    await user.page.mouse.move(x + 0.75 * width, y + 50);
    await user.sees("chart", "15 years");
    const line = await (await user.find(".cursor")).boundingBox();
    assert.ok(Math.abs(line.x - (x + 0.75 * width)) < 2);
  });
}

for (const [name, css] of [
  ["a dark background", "body{background:#111}"],
  ["a dark background in oklch", "html{background:oklch(0.2 0.02 250)}"],
  ["color-scheme", "html{color-scheme:dark}"],
  ["light text on a picture", "body{background:linear-gradient(#000,#123);color:#eee}"],
]) {
  test(`it is dark on a page with ${name}`, async () =>
    assert.equal(await (await styled(css)).isDark(), true));
}

test("it stays light on a light page, whatever the system prefers, and obeys theme", async () => {
  const prepare = (page) =>
    page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
  const user = await styled("", CALCULATOR, { prepare });
  assert.equal(await user.isDark(), false);
  await user.element((calculator) => calculator.setAttribute("theme", "dark"));
  assert.equal(await user.isDark(), true);
});

for (const [name, change] of [
  ["a theme toggle", () => document.documentElement.classList.add("night")],
  [
    "a swapped style sheet",
    () => (document.querySelector("style").textContent = "body{background:#111;color:#eee}"),
  ],
  ["a new accent", () => (document.querySelector("style").textContent = "body{--fv-accent:#c03}")],
]) {
  test(`the chart redraws after ${name}`, async () => {
    const user = await styled("body{transition:background .2s} .night body{background:#111}");
    const { picture } = await user.chart();
    await user.page.evaluate(change);
    await eventually(async () => assert.ok((await user.chart()).picture !== picture));
    assert.equal(await user.isDark(), name !== "a new accent");
  });
}

test("the chart redraws in forced colours", async () => {
  const user = await host.open(CALCULATOR);
  const { picture } = await user.chart();
  const session = await user.page.createCDPSession();
  await session.send("Emulation.setEmulatedMedia", {
    features: [{ name: "forced-colors", value: "active" }],
  });
  await eventually(async () => assert.ok((await user.chart()).picture !== picture));
});

test('dir="rtl" mirrors the layout, but not the figures or the time axis', async () => {
  const user = await host.open('<fv-calculator rate="-5"></fv-calculator>', {
    root: 'lang="en" dir="rtl"',
  });
  await user.chart();
  const left = async (selector) => (await (await user.find(selector)).boundingBox()).x;
  assert.ok((await left(".form")) > (await left(".results")));
  for (const selector of ["[part=interest] bdi", "#rate", ".plot"]) {
    assert.equal(
      await user.read(selector, (element) => getComputedStyle(element).direction),
      "ltr",
      selector,
    );
  }
});

test("on a phone: no zoom, no sideways scroll, a minus for the keypad, and the answer in view", async () => {
  const user = await host.open(CALCULATOR, { width: 296, height: 420, touch: true });
  await user.press("More options");
  const sizes = await user.read(".form", (form) =>
    [...form.querySelectorAll("input, select")].map((each) => getComputedStyle(each).fontSize),
  );
  assert.deepEqual([...new Set(sizes)], ["16px"]);
  assert.equal(await user.overflow(), 0);
  await user.type("tax", "0");
  await user.sees("future-value", ANSWER);
  assert.ok(
    await (await user.find("[part=future-value]")).isIntersectingViewport({ threshold: 1 }),
  );
  await user.type("rate", "2,5");
  await user.press("Switch between plus and minus");
  assert.equal(await user.element((calculator) => calculator.plan.rate), "-2.5");
});

test("on a phone the chart answers to touch and lets the page scroll", async () => {
  const user = await host.open(CALCULATOR, { width: 360, height: 640, touch: true });
  const reader = await user.find(".reader");
  await reader.scrollIntoView();
  await user.chart();
  const { x, y, width } = await (await user.find(".u-over")).boundingBox();
  await user.page.touchscreen.tap(x + width / 2, y + 60);
  await user.sees("chart", "10 years");
  assert.match(await reader.evaluate((element) => getComputedStyle(element).touchAction), /pan-y/);
});

test("in print: the assumptions, a chart that fits, and the whole schedule", async () => {
  const user = await host.open('<fv-calculator years="100" theme="dark" fee="1"></fv-calculator>');
  await user.chart();
  await user.page.emulateMediaType("print");
  await user.page.setViewport({ width: 500, height: 800 });
  await user.sees("calculator", "Assumptions");
  assert.equal(await user.read("tbody", (body) => body.rows.length), 100);
  assert.equal(await user.read(".scroller", (box) => box.scrollHeight - box.clientHeight), 0);
  assert.ok((await user.chart()).width <= 500);
  assert.equal(await user.isDark(), false);
});
