import { expect } from "@open-wc/testing";
import { enter, mount, noteOf, press, textOf } from "../../../test-support/calculator.js";

const said = async (...markup) => textOf(await mount(...markup), "results");
const sum = (amount, start) => `<fv-flow amount="${amount}" start="${start}"></fv-flow>`;
const GOAL = 'solve-for="contribution" principal="0" target="100000" rate="5"';

async function reconciled(calculator, figure) {
  await press(calculator, "How it's worked out");
  await enter(calculator, "figure", figure);
  await press(calculator, "Explain it");
  return textOf(calculator, "working");
}

describe("what is said of savings", () => {
  it("says why a goal ends above its target", async () => {
    const calculator = await mount(`${GOAL} years="20" compounding="monthly"`, sum(-50000, 3));
    // 50,000 × i / ((1 + i)^36 - 1) is 1,290.2115, for i = 0.05 / 12.
    expect(textOf(calculator, "solution")).to.equal("$1,290.22");
    expect(textOf(calculator, "results")).to.contain("would not pay every withdrawal in full");
  });

  it("names the amount that reaches a target which the rounded one misses", async () => {
    expect(await said(`${GOAL} years="10" contribution-frequency="monthly"`)).to.contain(
      "it ends at $99,999.54. $647.83 reaches the target.",
    );
  });

  it("names a withdrawal that is cut short", async () => {
    // 10,000 × 1.07^5 + 2,000 × (1.07^5 - 1) / 0.07
    const text = await said('rate="7" years="20" contribution="2000"', sum(-30000, 5));
    expect(text).to.contain("Only $25,527.00 of the $30,000.00 due after 5 years can be paid.");
    expect(text).not.to.contain("runs out");
  });

  it("says that an event falls after the end, and offers the year meant", async () => {
    const year = new Date().getFullYear() + 4;
    const calculator = await mount("", sum(5000, year));
    expect(textOf(calculator, "results")).to.contain("falls after the end");
    expect(textOf(calculator, "results")).not.to.contain("life event");
    await press(calculator, `Use ${year}`);
    expect(calculator.result.contributions).to.equal("5000.00");
  });

  it("gives real figures in the money of the year in which the plan starts", async () => {
    // 10,000 × (1.05 / 1.03)^20
    expect(await said('inflation="3" start-date="2006-12-24" years="20"')).to.contain(
      "$14,690.67 in 2006 money",
    );
  });

  it("names the limit of a nominal rate, and offers the effective one", async () => {
    const calculator = await mount(
      'solve-for="rate" target="9000" months="1" compounding="monthly"',
    );
    expect(textOf(calculator, "results")).to.contain("the limit of -100%");
    // 0.9^12 - 1
    await press(calculator, "Work out the APY (-71.76%)");
    expect(textOf(calculator, "solution")).to.equal("-71.76%");
  });

  it("says that a target is already met", async () => {
    expect(await said('solve-for="years" target="8000" contribution="100"')).to.contain(
      "You already have it",
    );
  });

  it("adds months to years, and names a term of 0", async () => {
    expect(await said('years="2" months="18"')).to.contain("Future value in 3 years, 6 months");
    expect(noteOf(await mount(`${GOAL} years="0"`), "years")).to.contain("above 0");
  });

  it("checks a figure from elsewhere against the solved value", async () => {
    const calculator = await mount(`${GOAL} years="10" contribution-frequency="monthly"`);
    expect(await reconciled(calculator, "647.82")).to.contain("That is the same result");
  });

  it("finds the assumption that is a cent away", async () => {
    const calculator = await mount(
      'principal="0" rate="7" years="30" contribution="500" contribution-frequency="monthly"',
    );
    // 500 × ((1 + 0.07 / 12)^360 - 1) / (0.07 / 12) is 609,985.4979.
    expect(await reconciled(calculator, "609,985.49")).to.match(/Compounding: Monthly/);
  });

  it("compares what differs", async () => {
    const calculator = await mount('inflation="5"', '<fv-scenario inflation="0"></fv-scenario>');
    // 10,000 × (1.05^10 - 1)
    expect(textOf(calculator, "comparison")).to.contain("+$6,288.95 in today's money");
  });

  it("does not offer to draw down where that would change a hidden goal", async () => {
    const form = async (hide) => textOf(await mount(`${GOAL} hide="${hide}"`), "form");
    expect(await form("chart")).to.contain("Then draw down");
    expect(await form("solve")).not.to.contain("Then draw down");
  });
});
