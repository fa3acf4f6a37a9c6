// A retirement as a visitor has it, with either tag.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";

const host = useBrowser();

const RETIREMENT = '<fv-calculator mode="retirement"></fv-calculator>';

test("a remedy and the odds come back from a link", async () => {
  const user = await host.open(RETIREMENT);
  for (const label of ["Save $", "More options", "Balanced"]) await user.press(label);
  await user.sees("answer", "lasts beyond age 95");
  // Just enough at the typical return is an even chance.
  assert.match(await user.text("chance"), /about (4[89]|5[0-2]) of 100/);
  const other = await host.visit(await user.element((calculator) => calculator.shareUrl()));
  await other.sees("chance", await user.text("chance"));
  assert.equal(await other.text("pot"), await user.text("pot"));
});

test("someone who types an age past retirement is treated as retired", async () => {
  const user = await host.open(RETIREMENT, { width: 360 });
  await user.type("age", "70");
  await user.sees("results", "the plan treats you as retired");
});

test("on a phone the chart comes straight after the form", async () => {
  const user = await host.open(RETIREMENT, { width: 360 });
  const edge = (part, side) =>
    user.read(`[part=${part}]`, (box, name) => box.getBoundingClientRect()[name], side);
  const formEnd = await edge("form", "bottom");
  assert.ok((await edge("chart", "top")) - formEnd < 40);
});
