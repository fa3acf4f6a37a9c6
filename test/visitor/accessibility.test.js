import assert from "node:assert/strict";
import { test } from "node:test";
import { languageNames } from "../../scripts/build/script.js";
import { violations } from "../support/axe.js";
import { CALCULATOR, useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();

const EVERYTHING = `heading="Plan" years="70" contribution="50" inflation="2" fee="1" tax="9" variance="1">
  <fv-flow amount="-40" frequency="monthly" start="9"></fv-flow><fv-rate-change start="3" rate="4"></fv-rate-change>
  <fv-scenario label="Other" contribution="9" timing="begin"></fv-scenario`;

const LOAN = `mode="loan" solve-for="contribution" principal="200000" rate="6" years="30"
  compounding="monthly" rounding="each-period"`;

const RETIREMENT = 'mode="retirement" pension="900" pension-age="70" volatility="10"';

const STATES = {
  "the first view": [""],
  "everything in use": [EVERYTHING],
  "the schedule": [EVERYTHING, "Schedule"],
  "the working, with a bad figure": ['contribution="50"', "How it's", "Explain it"],
  "errors and hints": ['principal="x" rate="0.07" years="240" timing="x"'],
  "a loan with a locked rate": ['mode="loan" solve-for="contribution" locked="rate compounding"'],
  "a loan's schedule, unfolded": [`${LOAN} overpayment="200" upfront-fee="900"`, "Schedule", "2"],
  "a retirement that falls short": ['mode="retirement"', "More options", "How it's"],
  "a retirement in simulated markets": [RETIREMENT, "Compare", "Add a scenario"],
  "a retirement's goal, and its months": [RETIREMENT, "When to retire", "Schedule", "Month"],
  "a retirement with its ages out of order": ['mode="retirement" age="70"'],
  "a retirement in Arabic": [`locale="ar-EG" ${RETIREMENT}`],
  "a rate table, just under a better rate": [
    'principal="900"><fv-rate months="6" rate="3"></fv-rate><fv-rate months="6" min-amount="1000" rate="4"></fv-rate><fv-rate months="9" rate="5"></fv-rate',
    "Compare",
    "9 months",
  ],
  "a target in today's money": [
    'solve-for="contribution" inflation="2" target-in="today"',
    "Compare",
  ],
  "a share of the balance": ['volatility="15"><fv-flow share="4" frequency="annually"></fv-flow'],
  "a result left behind": ['calculate="button"', "Rate"],
  "a pale accent": ['style="--fv-accent:#fd0"'],
  Arabic: [`locale="ar-EG" ${EVERYTHING}`],
};

for (const [name, [attributes, ...presses]] of Object.entries(STATES)) {
  test(`axe finds nothing, and nothing overflows: ${name}`, async () => {
    const user = await host.open(
      `<main><h1>Host</h1><fv-calculator ${attributes}></fv-calculator></main>`,
    );
    for (const label of presses) await user.press(label);
    if (attributes.includes("volatility")) await user.find("[part=chance]");
    // 296 px is also a 600 px window at 200% zoom.
    for (const [theme, width] of [
      ["light", 1200],
      ["dark", 296],
    ]) {
      await user.page.setViewport({ width, height: 3000 });
      await user.element(
        (calculator, value) => Object.assign(calculator, { theme: value }).updateComplete,
        theme,
      );
      assert.deepEqual(await violations(user.page), []);
      assert.equal(await user.overflow(), 0);
    }
  });
}

for (const locale of languageNames()) {
  test(`in ${locale} the errors are translated and nothing overflows a phone`, async () => {
    const user = await host.open(
      `<fv-calculator locale="${locale}" ${EVERYTHING}></fv-calculator>`,
      { width: 296 },
    );
    await eventually(async () =>
      assert.equal(await user.read(".calculator", (card) => card.lang), locale),
    );
    assert.equal(await user.overflow(), 0);
    await user.type("rate", "x");
    assert.doesNotMatch(await user.text("error"), /Enter/);
  });
}

test("a loan's schedule fits a phone, and a wider one keeps its years in view", async () => {
  const user = await host.open(`<fv-calculator ${LOAN}></fv-calculator>`, { width: 360 });
  for (const label of ["Schedule", "30"]) await user.press(label);
  const scrollToEnd = () =>
    user.read(".scroller", (box) => {
      box.scrollLeft = box.scrollWidth;
      const left = (element) => element.getBoundingClientRect().left;
      return [box.scrollLeft > 0, left(box.querySelector("tbody th")) - left(box)];
    });
  assert.deepEqual(await scrollToEnd(), [false, 0]);
  await user.type("overpayment", "2000");
  await user.sees("schedule", "Extra");
  assert.deepEqual(await scrollToEnd(), [true, 0]);
});

test("Tab reaches every control, and each shows its focus", async () => {
  const user = await host.open(`<fv-calculator ${EVERYTHING}></fv-calculator>`);
  const count = await user.read(
    ".calculator",
    (card) =>
      [
        ...card.querySelectorAll(
          "input:not([type=radio]), :checked:not(option), select, button, summary, [tabindex='0']",
        ),
      ].filter((each) => each.checkVisibility()).length,
  );
  for (let stop = 0; stop < count; stop++) {
    await user.page.keyboard.press("Tab");
    const outlined = await user.element(({ shadowRoot: { activeElement } }) =>
      [activeElement, activeElement.parentElement, activeElement.nextElementSibling].some(
        (each) => each && getComputedStyle(each).outlineStyle === "solid",
      ),
    );
    assert.ok(outlined, `stop ${stop}`);
  }
});

test("the focus is never lost as events are added and removed by keyboard", async () => {
  const user = await host.open(CALCULATOR);
  const focused = () => user.element((calculator) => calculator.shadowRoot.activeElement?.id);
  await (await user.find("details:last-of-type summary")).press("Enter");
  for (const key of ["Tab", "Enter"]) await user.page.keyboard.press(key);
  assert.equal(await focused(), "flows.0.amount");
  await (await user.find(".event .icon")).press("Enter");
  assert.equal(await focused(), "add-flows");
});

test("a new result is announced once, after typing settles, and an error is tied to its field", async () => {
  const user = await host.open(CALCULATOR);
  await user.read("[role=status]", (region) => {
    window.spoken = [];
    new MutationObserver(() => window.spoken.push(region.textContent)).observe(region, {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  await user.type("principal", "10000");
  await user.type("rate", "0.00");
  await eventually(async () =>
    assert.deepEqual(await user.page.evaluate("spoken"), ["Future value in 20 years: $50,000.00."]),
  );
  await user.type("rate", "x");
  const { description, invalid } = await user.page.accessibility.snapshot({
    root: await user.find("#rate"),
  });
  assert.deepEqual([description, invalid], ["Enter a number, such as 7.5.", "true"]);
});

test("nothing is animated, so reduced motion has nothing to stop", async () => {
  const user = await host.open(CALCULATOR);
  await user.chart();
  const moving = await user.read(
    ".calculator",
    (card) =>
      [...card.querySelectorAll("*")]
        .map((each) => getComputedStyle(each))
        .filter(
          (style) => style.animationName !== "none" || parseFloat(style.transitionDuration) > 0.001,
        ).length,
  );
  assert.equal(moving, 0);
});
