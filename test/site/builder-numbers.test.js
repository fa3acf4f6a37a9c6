// A snippet's numbers mean the same on a page in any language.
import assert from "node:assert/strict";
import { test } from "node:test";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";

const host = useBrowser();
const site = useSite();

const onGermanPage = (snippet) => host.open(snippet, { head: "", root: 'lang="de"' });
const hasNoAnswer = (user) =>
  user.page.waitForFunction(() => !document.querySelector("fv-calculator").result);

test("a starting value and a limit are written as they were understood", async () => {
  const owner = await builderOf(host, site, "car-loan");
  await owner.set("principal start", "20,000");
  await owner.set("principal max", "50,000");
  await owner.set("rate start", "7,0 %");
  await owner.set("start-date start", "3 April 2027");
  assert.equal(await owner.shown("principal start"), "20000");
  const user = await onGermanPage(await owner.snippet(/start-date="2027-04-03"[^]*max="50000"/));
  // 20,000 i / (1 - (1 + i)^-60), where i = 0.07 / 12.
  await user.sees("payment", "396,02");
  await user.type("principal", "50001");
  await hasNoAnswer(user);
});

test("a term in months and an amount with three decimals keep their meaning", async () => {
  const owner = await builderOf(host, site, "all-savings");
  await owner.set("years start", "1 year 7 months");
  await owner.set("principal start", "1.1250");
  const user = await onGermanPage(await owner.snippet());
  await user.sees("answer", "Monate");
  const { years, months, principal } = await user.element(({ plan }) => plan);
  assert.deepEqual([years, months, principal].map(Number), [1, 7, 1.125]);
});

test("a number or a limit that cannot be used gives a message, and no snippet", async () => {
  const owner = await builderOf(host, site, "car-purchase");
  for (const [name, typed, message] of [
    ["price max", "50.000", /^Car price: “50.000” could be 50000 or 50\./],
    ["price min", "lots", /“lots” is not a number/],
    ["price step", "0", /The step must be above 0/],
    ["months min", "120", /The least is above the most/],
    ["down-payment max", "20%", /not a percent/],
    ["upfront-fee start", "1.500", /could be 1500 or 1.5\./],
    ["end-date start", "03/04/2030", /is not a date/],
  ]) {
    await owner.set(name, typed);
    await owner.snippet(message);
    assert.equal(await owner.page.$eval("#copy", ({ disabled }) => disabled), true);
    await owner.set(name, "");
    await owner.snippet();
  }
  await owner.set("price max", "50.000");
  await owner.set("locale", "de-DE");
  await owner.snippet(/max="50000"/);
});

test("so it is for a pasted snippet, and each of its children", async () => {
  const owner = await builderOf(host, site);
  await owner.paste(`<fv-calculator principal="20,000"><fv-flow amount="1,500" start="1"></fv-flow>
    <fv-scenario principal="30,000"></fv-scenario></fv-calculator>`);
  await owner.snippet(/principal="20000"[^]*amount="1500"[^]*principal="30000"/);
  await owner.paste(
    '<fv-calculator><fv-scenario principal="30.000"></fv-scenario></fv-calculator>',
  );
  await owner.snippet(/^<fv-scenario> in your snippet: “30.000” could be/);
});

test("a withdrawal and its limits are typed as the visitor sees them", async () => {
  const owner = await builderOf(host, site, "drawdown");
  assert.equal(await owner.shown("contribution start"), "2500");
  await owner.set("contribution max", "5000");
  await owner.set("contribution min", "500");
  await owner.set("contribution start", "3000");
  assert.equal(await owner.shown("contribution max"), "5000");
  const user = await host.open(await owner.snippet(/contribution="-3000"/), { head: "" });
  for (const amount of ["9000", "400"]) {
    await user.type("contribution", "5000");
    await user.page.waitForFunction(() => document.querySelector("fv-calculator").result);
    await user.type("contribution", amount);
    await hasNoAnswer(user);
  }
  await owner.page.bringToFront();
  await owner.set("contribution min", "");
  await owner.snippet(/min="-5000" max="0"/);
});
