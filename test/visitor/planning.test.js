// Expected figures are from the textbook formulas, worked at 60 digits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWER, CALCULATOR, useBrowser } from "../support/host.js";

const host = useBrowser();

async function fill(values, markup = "<fv-calculator></fv-calculator>") {
  const user = await host.open(markup);
  for (const [id, value] of Object.entries(values)) await user.type(id, value);
  return user;
}

test("how much a month for 1,000,000 in 30 years at 7%", async () => {
  const user = await fill({ principal: "0", rate: "7%", years: "30" });
  await user.press("Contribution");
  await user.type("target", "1m");
  await user.choose("compounding", "monthly");
  await user.sees("answer", "Contribution needed $819.69 a month");
  await user.sees("calculator", "With this rounded figure it ends at $999,998.03.");
});

test("how long 500,000 lasts at 3,000 a month", async () => {
  const user = await fill({ principal: "500,000", contribution: "3,000" });
  await user.choose("contribution-direction", "out");
  await user.choose("compounding", "monthly");
  await user.press("Time");
  await user.press("Use $0");
  await user.sees("answer", "The money lasts 23 years, 10 months");
});

test("what a 1% fee costs on 100,000 at 4% over 20 years", async () => {
  const user = await fill({ principal: "100k", rate: "4", years: "20" });
  await user.press("Compare");
  await user.press("Add a scenario");
  await user.type("scenarios.0.label", "With a fee");
  await user.press("Remove Interest rate");
  await user.choose("change-0", "fee");
  await user.type("scenarios.0.fee", "1");
  await user.sees("comparison", "Your plan $219,112.31");
  await user.sees("comparison", "$179,213.48 -$39,898.83");
  await user.sees("chart", "With a fee");
  for (const label of ["Add a scenario", "Add a scenario"]) await user.press(label);
  assert.doesNotMatch(await user.text("comparison"), /Add a scenario/);
});

test("the repayment on 200,000 at 6% over 30 years", async () => {
  const user = await fill(
    { principal: "200000", rate: "6", years: "30" },
    '<fv-calculator mode="loan"></fv-calculator>',
  );
  await user.press("Compound monthly");
  await user.sees("answer", "Balance owed after 30 years $1,204,515.04");
  await user.press("Repayment");
  await user.sees("answer", "Repayment $1,199.10 a month");
  await user.sees("calculator", "The last repayment is $1,200.16");
  await user.sees("interest", "$231,677.06");
  await user.press("Schedule");
  await user.sees("schedule", "Year Repaid Interest Principal Balance owed");
  await user.press("Term");
  await user.type("contribution", "2000");
  await user.sees("answer", "Time to repay 11 years, 7 months");
});

test("the starting amount and the rate, and a goal out of reach", async () => {
  const user = await fill({ rate: "10", years: "2" });
  await user.press("Starting amount");
  await user.type("target", "12,100");
  await user.sees("calculator", "Start with $10,000.00 to have $12,100 after 2 years.");
  await user.press("Rate");
  await user.type("target", "14,400");
  await user.sees("solution", "20%");
  await user.type("principal", "0");
  await user.sees("error", "makes no difference");
});

test("each of the further options", async () => {
  const user = await fill({ principal: "1000", rate: "10", years: "3", contribution: "100" });
  await user.choose("contributionFrequency", "annually");
  await user.press("More options");
  for (const [id, value, part, expected] of [
    ["contributionGrowth", "10", "future-value", "$1,694.00"],
    ["contributionYears", "1", "future-value", "$1,452.00"],
    ["tax", "100", "future-value", "$1,100.00"],
    ["fee", "50", "future-value", "$150.00"],
    ["inflation", "100", "real-value", "$18.75"],
    ["variance", "2", "chart", "Rate range"],
  ]) {
    await user.type(id, value);
    await user.sees(part, expected);
  }
  await user.press("Reset");
  await user.choose("compounding", "monthly");
  await user.sees("form", "5.116% a year (APY)");
  await user.choose("rateType", "effective");
  await user.sees("future-value", "$16,288.95");
  await user.type("principal", "1");
  await user.choose("rounding", "each-period");
  await user.sees("future-value", "$1.00");
});

test("one-off sums and rate changes are added and removed", async () => {
  const user = await fill({ principal: "100", rate: "10", years: "2" });
  await user.press("Life events");
  await user.press("One-off sum");
  await user.type("flows.0.amount", "50");
  await user.sees("future-value", "$176.00");
  await user.press("Rate change");
  await user.type("rateChanges.0.rate", "20");
  await user.sees("future-value", "$192.00");
  await user.press("Remove One-off sum");
  await user.sees("future-value", "$132.00");
});

test("saving for 30 years and then drawing down says when the money runs out", async () => {
  const user = await fill({ principal: "0", rate: "0", years: "30", contribution: "500" });
  await user.press("Life events");
  await user.press("Then draw down");
  await user.type("flows.0.amount", "1,000");
  await user.sees("lasts", "45 years");
});

test("drawing down keeps the contribution that was worked out", async () => {
  const user = await fill({ principal: "0", rate: "0", years: "30" });
  await user.press("Contribution");
  await user.type("target", "180k");
  await user.sees("solution", "$500.00");
  for (const label of ["Life events", "Then draw down"]) await user.press(label);
  await user.type("flows.0.amount", "1,000");
  await user.sees("lasts", "45 years");
});

test("a pot that starts from nothing lasts until it runs out", async () => {
  const user = await fill({ principal: "0", rate: "0", years: "30", contribution: "500" });
  for (const label of ["Life events", "Then draw down"]) await user.press(label);
  await user.type("flows.0.amount", "1,000");
  await user.sees("answer", "The money lasts 45 years");
  await user.sees("future-value", "$0.00");
  await user.press("Time");
  await user.type("target", "5,000");
  await user.press("Use $0");
  await user.sees("solution", "45 years");
  await user.sees("answer", "The money lasts 45 years");
});

test("a fee's whole cost is stated", async () => {
  const user = await host.open(
    '<fv-calculator principal="100000" rate="4" years="20" fee="1"></fv-calculator>',
  );
  await user.sees("calculator", "Without the fee it would be $219,112.31, or $39,898.83 more.");
});

test("a figure from a site that compounds monthly is explained", async () => {
  const user = await fill({ principal: "5000", rate: "8", years: "10" });
  await user.press("How it's");
  await user.type("figure", "11,098.20\n");
  await user.sees("working", "Compounding: Monthly");
  await user.press("Use these");
  await user.sees("future-value", "$11,098.20");
});

for (const locale of ["en", "de", "fr"]) {
  test(`${locale}: editing a grouped amount never turns its grouping into a decimal mark`, async () => {
    const user = await host.open(`<fv-calculator locale="${locale}"></fv-calculator>`);
    for (const [keys, principal] of [
      [["End", "0"], "100000"],
      [["End", "Backspace"], "10000"],
      [["End", "ArrowLeft", "5", "7"], "1000570"],
      [["Home", "Delete"], "570"],
    ]) {
      const input = await user.find("#principal");
      await input.focus();
      for (const key of keys) await user.page.keyboard.press(key);
      await input.evaluate((element) => element.blur());
      assert.equal(await user.element(({ plan }) => plan.principal), principal);
    }
  });
}

test("a long schedule is paged, with only the columns in use", async () => {
  const user = await host.open(
    '<fv-calculator principal="0" rate="0" years="100" compounding="daily" contribution="1"></fv-calculator>',
  );
  await user.press("Schedule");
  await user.sees("schedule", "Year Contributions Interest Balance 1 $365.00 $0.00 $365.00");
  await user.press("Month");
  await user.sees("schedule", "Rows 1 to 60 of 1,200");
  await user.press("Payment");
  await user.press("Last page");
  await user.sees("schedule", "36,500 $1.00 $0.00 $36,500.00");
  assert.ok((await user.read(".calculator", (card) => card.querySelectorAll("*").length)) < 1500);
});

test("the working has the visitor's numbers, or words where there is no one formula", async () => {
  const user = await host.open(CALCULATOR);
  await user.press("How it's worked out");
  for (const step of [
    "10,000 × (1 + 7%)20 = 38,696.84",
    "= 81,990.98",
    `= ${ANSWER.slice(1)}`,
    "=FV(7%,20,-2000,-10000,0)",
    "APR is a nominal rate",
  ]) {
    await user.sees("working", step);
  }
  await user.press("More options");
  await user.type("contributionGrowth", "2");
  await user.sees("working", "No single formula");
});

test("a different number from elsewhere is explained, and its assumption applied", async () => {
  const user = await fill({ principal: "0", rate: "7", years: "30", contribution: "500" });
  await user.press("How it's worked out");
  await user.type("figure", "600,000\n");
  await user.sees("working", "No usual assumption gives that figure");
  await user.type("figure", "$566,764.72");
  await user.press("Explain it");
  await user.sees("working", "Convention: Pooled payments");
  await user.press("Use these assumptions");
  await user.sees("future-value", "$566,764.72");
});

test("Enter calculates where there is a button", async () => {
  const user = await fill({ rate: "0" }, '<fv-calculator calculate="button"></fv-calculator>');
  await user.sees("answer", "The inputs have changed");
  await user.page.keyboard.press("Enter");
  await user.sees("answer", "Future value in 10 years $10,000.00");
});

test("the page does not jump while a field passes through unreadable text", async () => {
  const user = await host.open(CALCULATOR);
  await user.press("Schedule");
  await user.chart();
  const heights = () =>
    user.read(".calculator", (card) =>
      [".results", "#panel"].map((each) => card.querySelector(each).offsetHeight),
    );
  const before = await heights();
  await user.type("principal", "1,000,");
  await user.sees("future-value", "—");
  assert.deepEqual(await heights(), before);
});

test("on a phone the goal is chosen from a list, which the tabs then agree with", async () => {
  const user = await host.open(
    '<fv-calculator principal="100" rate="10" years="2"></fv-calculator>',
    { width: 360 },
  );
  const visible = (selector) => user.read(selector, (each) => each.checkVisibility());
  assert.deepEqual([await visible("#goal"), await visible(".goals .segmented")], [true, false]);
  await user.choose("goal", "rate");
  await user.type("target", "144");
  await user.sees("solution", "20");
  await user.page.setViewport({ width: 1000, height: 900 });
  assert.equal(await visible("#goal"), false);
  assert.equal(await user.read(".goals input:checked", ({ value }) => value), "rate");
  await user.press("Future value");
  assert.equal(await user.read("#goal", ({ value }) => value), "future-value");
});
