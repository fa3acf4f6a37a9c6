// What a visitor typed stays through a reload, and through a visit to another page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWER, useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

// 10,000 × 1.06^20 + 2,000 × (1.06^20 − 1) / 0.06
const AT_SIX = "$105,642.54";
// 10,000 + 20 × 2,000
const AT_ZERO = "$50,000.00";

test("a reload, Back and a link back keep it, and leave the address and the scrolling alone", async () => {
  const user = await host.visit(site.home, { height: 720 });
  const { page } = user;
  await user.type("rate", "6");
  await page.reload();
  await user.sees("answer", AT_SIX);
  await page.goto(`${site.home}loan/`);
  await page.goBack();
  await user.sees("answer", AT_SIX);
  await page.goto(`${site.home}loan/`);
  await user.sees("answer", "$1,199.10");
  await page.goto(site.home);
  await user.sees("answer", AT_SIX);
  assert.deepEqual([page.url(), await page.evaluate("scrollY")], [site.home, 0]);
});

test("it outlasts Back and then a link back, where the browser restores the form itself", async () => {
  // An `unload` listener keeps the page out of the back-forward cache.
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => addEventListener("unload", () => undefined));
  const user = await host.visit(site.home, { prepare });
  await user.type("rate", "6");
  await user.page.goto(`${site.home}reference/`);
  await user.page.goBack();
  await user.sees("answer", AT_SIX);
  await user.page.goto(`${site.home}reference/`);
  await user.page.goto(site.home);
  await user.sees("answer", AT_SIX);
});

test("Reset forgets it", async () => {
  const user = await host.visit(site.home);
  await user.type("rate", "6");
  await user.page.reload();
  await user.sees("answer", AT_SIX);
  await user.press("Reset");
  await user.page.reload();
  await user.sees("answer", ANSWER);
});

test("a link that is followed wins, and edits to it outlast a reload", async () => {
  const user = await host.visit(site.home);
  await user.type("years", "3");
  await user.page.goto(`${site.home}loan/`);
  await user.page.goto(`${site.home}#fv=1&rate=6&end`);
  await user.sees("answer", AT_SIX);
  await user.type("rate", "0");
  await user.page.reload();
  await user.sees("answer", AT_ZERO);
});

test("a retirement's goal and incomes, and each small calculator, keep their own", async () => {
  const user = await host.visit(`${site.home}retirement/`);
  const links = () =>
    user.page.$$eval("fv-calculator", (all) => all.map((each) => each.shareUrl()));
  for (const label of ["What to spend", "Other income and costs", "Part-time work"])
    await user.press(label);
  await (await user.page.$$(">>> #pension"))[1].type("7");
  const before = await links();
  assert.match(before[0], /solve-for=spending.*income=/);
  assert.match(before[1], /pension=/);
  await user.page.reload();
  await eventually(async () => assert.deepEqual(await links(), before));
});
