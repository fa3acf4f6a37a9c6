// Pages and programs rely on every name in the fixture. Add to it; never take from it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";

const host = useBrowser();
const read = (file) => readFileSync(file, "utf8");
const promised = JSON.parse(read("test/fixtures/public-surface.json"));
const { declarations } = JSON.parse(read("dist/custom-elements.json")).modules[0];
const [calculator] = declarations;

/** Both ways: nothing has gone, and nothing has become public by accident. */
const assertSame = (found, names) =>
  assert.deepEqual([...new Set(found)].sort(), names.split(" ").sort());
const namesOf = (entries) => entries.map(({ name }) => name);

test("exports, types and the keys of messages", async () => {
  for (const [entry, names] of Object.entries(promised.exports))
    assertSame(Object.keys(await import(entry)), names);
  for (const [entry, names] of Object.entries(promised.types))
    assertSame(read(`dist/${entry}.d.ts`).match(/(?<=\btype )\w+/g), names);
  // A key joins the fixture when it is released, so the languages may have more.
  for (const entry of Object.keys(promised.exports).filter((name) => name.includes("languages"))) {
    const { default: messages } = await import(entry);
    assert.deepEqual(
      promised.messages.split(" ").filter((key) => !(key in messages)),
      [],
      entry,
    );
  }
});

test("the presets' ids", () => {
  const ids = JSON.parse(read("packages/presets/presets.json")).map(({ id }) => id);
  assertSame(ids, promised.presets);
});

test("the manifest", () => {
  assertSame(
    declarations.map(({ tagName }) => tagName),
    Object.keys(promised.attributes).join(" "),
  );
  for (const { tagName, attributes } of declarations)
    assertSame(namesOf(attributes), promised.attributes[tagName]);
  for (const [attribute, choices] of Object.entries(promised.choices)) {
    assertSame(
      calculator.attributes.find(({ name }) => name === attribute).type.text.match(/[\w/-]+/g),
      choices,
    );
  }
  for (const kind of ["members", "events", "slots", "cssParts", "cssProperties"])
    assertSame(namesOf(calculator[kind]), promised[kind]);
});

test("the built element has the attributes and members", async () => {
  const user = await host.open("<fv-calculator></fv-calculator>");
  assertSame(
    await user.element((element) => element.constructor.observedAttributes),
    promised.attributes["fv-calculator"],
  );
  const missing = (element, names) =>
    names.filter((name) => !(name in element || name in element.constructor));
  assert.deepEqual(await user.element(missing, promised.members.split(" ")), []);
});

test("the built element shows each part, and reads each CSS property", async () => {
  const user =
    await host.open(`<fv-calculator heading="All" sliders="rate" inflation="2" fee="1" tax="5" contribution="9">
    <fv-flow amount="-1"></fv-flow><fv-rate-change start="1" rate="3"></fv-rate-change></fv-calculator>`);
  const parts = [];
  const pressing = (label) => () => user.press(label);
  const becoming = (properties, part) => async () => {
    await user.page.$eval(
      "fv-calculator",
      (element, given) => void Object.assign(element, given),
      properties,
    );
    await user.find(`[part~="${part}"]`);
  };
  for (const step of [
    ...["Schedule", "How it's", "Compare"].map(pressing),
    () => user.type("contribution", "-9000"),
    pressing("Rate"),
    () => user.type("years", "x"),
    becoming(
      { mode: "loan", solveFor: "contribution", years: 9, overpayment: 5, upfrontFee: 9 },
      "saving",
    ),
    becoming({ homeInsurance: 600 }, "costs"),
    becoming(
      { mode: "retirement", solveFor: "future-value", contribution: 5, volatility: 5 },
      "chance",
    ),
  ]) {
    await step();
    parts.push(
      ...(await user.element(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll("[part]")].flatMap(({ part }) => [...part]),
      )),
    );
  }
  assertSame(parts, promised.cssParts);
  assertSame(read("dist/fv-calculator.js").match(/(?<=var\()--fv-[\w-]+/g), promised.cssProperties);
});
