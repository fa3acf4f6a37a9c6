import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const SLIDERS =
  '<fv-calculator sliders="principal rate years" rate="10" years="2"></fv-calculator>';

test("a slider answers to keys and to the pointer, and the chart follows", async () => {
  const user = await host.open(SLIDERS);
  const before = await user.chart();
  const years = await user.find("#years-slider");
  await years.press("ArrowRight");
  await user.sees("future-value", "$13,310.00");
  assert.notEqual((await user.chart()).picture, before.picture);
  const { x, y, width } = await years.boundingBox();
  await user.page.mouse.click(x + width - 2, y + 10);
  await user.sees("answer", "40 years");
});

test("right to left, the far end is on the left", async () => {
  const user = await host.open(SLIDERS, { root: 'lang="en" dir="rtl"' });
  const { x, y } = await (await user.find("#years-slider")).boundingBox();
  await user.page.mouse.click(x + 2, y + 10);
  await user.sees("answer", "40 years");
});

test("a swipe that begins on a slider scrolls the page and changes nothing", async () => {
  const user = await host.open(SLIDERS, { width: 360, height: 640, touch: true });
  const { x, y, width } = await (await user.find("#rate-slider")).boundingBox();
  const finger = await user.page.touchscreen.touchStart(x + width - 30, y + 15);
  for (let moved = 20; moved <= 200; moved += 20) await finger.move(x + width - 30, y - moved);
  await finger.end();
  await eventually(async () => assert.ok(await user.page.evaluate(() => scrollY > 50)));
  await user.sees("future-value", "$12,100.00");
});

for (const width of [320, 1200]) {
  test(`nothing in the form moves while someone types, at ${width} px`, async () => {
    const user = await host.open(
      '<fv-calculator compounding="monthly" solve-for="contribution"></fv-calculator>',
      { width },
    );
    const tops = () =>
      user.read(".form", (form) =>
        [...form.querySelectorAll(".box, summary")].map(
          (box) => box.getBoundingClientRect().top + scrollY,
        ),
      );
    const before = await tops();
    const rate = await user.find("#rate");
    await rate.click({ count: 3 });
    for (const key of ["0", ".", "0", "7", "x", "Backspace", "e", "9"]) {
      await rate.press(key);
      assert.deepEqual(await tops(), before, `after ${key}`);
    }
    await user.sees("error", "at most");
  });
}

test("beside a form with sliders, the results end where the form does", async () => {
  const user = await host.open(SLIDERS, { width: 1200 });
  const foot = (selector) => user.read(selector, (box) => box.getBoundingClientRect().bottom);
  assert.equal(await foot(".results"), await foot(".form"));
  assert.ok((await foot(".form")) - (await foot(".stage")) < 40);
});

test("a carousel around the calculator hears no press on a slider or the chart", async () => {
  const user = await host.open(`<div id="carousel">${SLIDERS}</div>`, { touch: true });
  await user.chart();
  await user.page.$eval("#carousel", (carousel) => {
    window.heard = new Set();
    for (const type of ["pointerdown", "mousedown", "touchstart"])
      carousel.addEventListener(type, () => window.heard.add(type));
  });
  const heardFrom = async (selector) => {
    const target = await user.find(selector);
    await target.tap();
    await target.click();
    return user.page.evaluate(() => window.heard.size);
  };
  assert.equal(await heardFrom("#years-slider"), 0);
  assert.equal(await heardFrom('[role="slider"]'), 0);
  assert.equal(await heardFrom('[part~="answer"]'), 3);
});

for (const lang of ["ar", "he", "fa", "ur", "en"]) {
  test(`on a right-to-left page in ${lang}, a slider fills from the right`, async () => {
    const user = await host.open(SLIDERS, { root: `lang="${lang}" dir="rtl"` });
    const sides = await user.read("#years-slider", (slider) => {
      const style = getComputedStyle(slider);
      return [style.direction, style.getPropertyValue("--toward")];
    });
    assert.deepEqual(sides, ["rtl", "left"]);
  });
}
