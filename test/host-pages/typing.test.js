import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWER, CALCULATOR, ENTRY, useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();

const shown = (user, id = "principal") => user.read(`[id="${id}"]`, ({ value }) => value);
const principal = (user) => user.element(({ plan }) => plan.principal);

async function press({ page: { keyboard } }, ...chords) {
  for (const chord of chords) {
    const keys = chord.split("+");
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  }
}

async function editing(locale) {
  const user = await host.open(`<fv-calculator locale="${locale}"></fv-calculator>`);
  await (await user.find("#principal")).focus();
  await press(user, "End");
  return user;
}

test("an input method: the text is not rewritten while it is composed", async () => {
  const user = await editing("ja");
  const session = await user.page.createCDPSession();
  const compose = (text) =>
    session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  for (const text of ["５", "", "５", "５５", "５"]) await compose(text);
  await session.send("Input.insertText", { text: "５" });
  assert.deepEqual([await shown(user), await principal(user)], ["10,000５", "100005"]);
});

for (const locale of ["en", "de", "fr", "de-CH", "ar-EG"]) {
  test(`undo, ${locale}: each text keeps its meaning`, async () => {
    const user = await editing(locale);
    const first = await shown(user);
    await press(user, "0");
    assert.deepEqual([await shown(user), await principal(user)], [`${first}0`, "100000"]);
    await press(user, "Control+z");
    assert.deepEqual([await shown(user), await principal(user)], [first, "10000"]);
    await press(user, "End", "Backspace", "Backspace");
    const shortened = await shown(user);
    assert.equal(await principal(user), "100");
    const typed = locale === "de" ? "1.5" : "1,5";
    await press(user, "Control+a", ...typed);
    assert.equal(await principal(user), "1.5");
    for (const [chord, text, meant] of [
      ["Control+z", shortened, "100"],
      ["Control+Shift+Z", typed, "1.5"],
    ]) {
      // The browser decides whether three keys are one step or three.
      for (let step = 0; step < 3 && (await shown(user)) !== text; step++) await press(user, chord);
      assert.deepEqual([await shown(user), await principal(user)], [text, meant]);
    }
  });
}

test("a slip offers two readings, and each can be typed", async () => {
  const user = await editing("en");
  await user.type("principal", "250,1250");
  await user.sees("error", "Is this 2,501,250 or 250.1250?");
  for (const [text, meant] of [
    ["2,501,250", "2501250"],
    ["250.1250", "250.125"],
  ]) {
    await user.type("principal", text);
    assert.equal(await user.element(({ plan, result }) => result && plan.principal), meant);
  }
});

test("months are taken under months, and as the whole term under years", async () => {
  const user = await editing("en");
  await user.type("months", "18 months");
  assert.equal(await user.element(({ plan, result }) => result && plan.months), "18");
  await user.type("years", "20 months");
  const term = await user.element(({ plan, result }) => result && [plan.years, plan.months]);
  assert.deepEqual(term, ["1", "8"]);
});

/** Leaves and comes back. An unload listener keeps the page out of the page cache. */
async function leaveAndReturn({ page }) {
  await page.evaluate(() => {
    window.isOld = true;
    addEventListener("unload", () => {});
  });
  await page.goto(host.servers.serve("<p>Elsewhere"));
  await page.goBack();
  assert.equal(await page.evaluate(() => window.isOld), undefined);
}

const NO_CACHE = { headers: { "cache-control": "no-store" } };
const WITH_FLOW =
  '<fv-calculator name="fv"><fv-flow amount="100" start="1"></fv-flow></fv-calculator>';

for (const attribute of new Set([ENTRY.attribute, ENTRY.attribute.replace("defer", "")])) {
  test(`Back keeps unreadable text, lists and the goal, over a link (script ${attribute})`, async () => {
    const head = `<script src="${host.servers.script}" ${attribute}></script>`;
    const url = host.servers.page(`<form>${WITH_FLOW}</form>${CALCULATOR}`, { ...NO_CACHE, head });
    const user = await host.visit(`${url}#fv=1&principal=777&years=12&end`);
    await user.press("Rate");
    await user.press("$100");
    await user.type("flows.0.amount", "250");
    await user.type("principal", "5 apples");
    await leaveAndReturn(user);
    await eventually(async () => assert.equal(await shown(user), "5 apples"));
    await leaveAndReturn(user);
    await eventually(async () => assert.equal(await shown(user), "5 apples"));
    await user.press("$250");
    assert.equal(await shown(user, "flows.0.amount"), "250");
    assert.equal(await shown(user, "years"), "12");
    // 777 × 1.05^12 + 100 × 1.05^11, the answer when the goal was changed
    assert.equal(await shown(user, "target"), "1,566.41");
    const rest = await user.page.evaluate(() => [
      document.querySelectorAll("fv-calculator")[1].plan.principal,
      [...new FormData(document.forms[0]).keys()],
      localStorage.length + sessionStorage.length,
    ]);
    assert.deepEqual(rest, ["10000", ["fv"], 0]);
  });
}

test("a disabled fieldset disables the calculator, and a form's reset leaves one with no name alone", async () => {
  const user = await host.open(`<form><fieldset disabled>${CALCULATOR}</fieldset></form>`);
  await user.type("principal", "500");
  assert.equal(await principal(user), "10000");
  await user.page.$eval("fieldset", (fieldset) => (fieldset.disabled = false));
  await user.type("principal", "500");
  await user.page.evaluate(() => document.forms[0].reset());
  assert.equal(await principal(user), "500");
  await user.press("Reset");
  await user.sees("future-value", ANSWER);
  await user.press("Rate");
  await user.find("#target");
});

test("a browser without ElementInternals", async () => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => delete HTMLElement.prototype.attachInternals);
  const user = await host.open(CALCULATOR, { prepare });
  await user.type("principal", "500");
  assert.equal(await principal(user), "500");
});
