import { expect } from "@open-wc/testing";
import { control, enter, mount, press } from "../../test-support/calculator.js";

const PLAN = 'principal="10000" rate="12" compounding="monthly"';

async function leave(calculator, id) {
  control(calculator, id).dispatchEvent(new Event("blur"));
  await calculator.updateComplete;
}

describe("a term in words", () => {
  // 10,000 × 1.01 ^ months
  for (const [text, years, months, futureValue] of [
    ["5 years 6 months", "5", "6", "19284.60"],
    ["18 months", "1", "6", "11961.47"],
    ["75 months", "6", "3", "21091.28"],
    ["7 months", "0", "7", "10721.35"],
  ]) {
    it(`reads ${text}, typed or as an attribute`, async () => {
      const typed = await mount(PLAN);
      await enter(typed, "years", text);
      expect(control(typed, "years").value).to.equal(text);
      await leave(typed, "years");
      for (const calculator of [typed, await mount(`${PLAN} years="${text}"`)]) {
        expect(calculator.result.futureValue).to.equal(futureValue);
        expect(control(calculator, "years").value).to.equal(years);
        expect(control(calculator, "months").value).to.equal(months);
      }
    });
  }

  it("puts the months back when the text no longer names them", async () => {
    const calculator = await mount('years="1" months="2"');
    for (const text of ["18 months", "19 months", "19"]) await enter(calculator, "years", text);
    expect(calculator.plan).to.include({ years: "19", months: "2" });
  });

  it("sets a scenario's term, and leaves the plan's alone", async () => {
    const calculator = await mount(PLAN, '<fv-scenario years="3"></fv-scenario>');
    if (!control(calculator, "scenarios.0.years")) await press(calculator, "Compare");
    await enter(calculator, "scenarios.0.years", "7 months");
    await leave(calculator, "scenarios.0.years");
    expect(control(calculator, "scenarios.0.months").value).to.equal("7");
    expect(calculator.shadowRoot.textContent).to.contain("$10,721.35");
    expect(calculator.plan.years).to.equal("10");
  });

  it("is not rounded where the owner offers only years", async () => {
    const calculator = await mount(`${PLAN} fields="years"`);
    await enter(calculator, "years", "18 months");
    expect(calculator.result.futureValue).to.equal("11961.47");
    await enter(calculator, "years", "7 months");
    expect(calculator.result).to.equal(null);
  });
});

it("a term's inputs are named without saying their unit twice", async () => {
  for (const [mode, label] of Object.entries({ savings: "Time", loan: "Term" })) {
    const calculator = await mount(`mode="${mode}" contribution="500" years="1" months="2"`);
    for (const unit of ["years", "months"])
      expect(control(calculator, unit).ariaLabel).to.equal(`${label} (${unit})`);
  }
});
