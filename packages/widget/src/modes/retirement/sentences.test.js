import { expect, waitUntil } from "@open-wc/testing";
import { control, mount, partOf, press, textOf } from "../../../test-support/calculator.js";

const retirement = (attributes, children) => mount(`mode="retirement" ${attributes}`, children);
const sum = (amount, start) => `<fv-flow amount="${amount}" start="${start}"></fv-flow>`;

describe("what is said of a retirement", () => {
  it("says that an event falls after the end, and offers the age meant", async () => {
    const calculator = await retirement("", sum(5000, 70));
    expect(textOf(calculator, "results")).to.contain("falls after the end");
    await press(calculator, "Use age 70");
    expect(calculator.plan.flows[0].start).to.equal("35");
  });

  it("says how much is short before retirement", async () => {
    // 10,000 + 144 × 100 is there after 12 years.
    const calculator = await retirement(
      'principal="10000" contribution="100" rate="0"',
      sum(-100000, 12),
    );
    expect(textOf(calculator, "results")).to.contain("$75,600.00 short at 47");
  });

  it("gives the odds of a withdrawal that cannot be paid, though the pension covers the spending", async () => {
    const calculator = await retirement(
      'age="60" retirement-age="65" principal="50000" spending="2000" pension="2000" volatility="15"',
      sum(-80000, 4),
    );
    await waitUntil(() => partOf(calculator, "chance"), "No odds", { timeout: 9000 });
    expect(textOf(calculator, "chance")).to.match(/cannot all be paid in about 3[0-2] of 100/);
  });

  it("says beyond, where higher returns outlast the plan", async () => {
    expect(textOf(await retirement('contribution="800" variance="2"'), "results")).to.contain(
      "with higher ones beyond 95",
    );
  });

  for (const access of ["", 'locked="retirement-age"', 'fields="age spending"']) {
    it(`treats someone past the retirement age as retired ${access}`, async () => {
      const calculator = await retirement(`age="72" ${access}`);
      expect(textOf(calculator, "pot")).to.equal("$25,000.00");
      expect(control(calculator, "contribution")).to.equal(null);
    });
  }

  it("shows the return in force at retirement", async () => {
    const calculator = await retirement(
      "",
      '<fv-rate-change start="10" rate="4"></fv-rate-change>',
    );
    expect(control(calculator, "retiredRate").value).to.equal("4");
  });

  it("shows no returns on an empty account", async () => {
    const calculator = await retirement('pension="500"');
    await press(calculator, "Schedule");
    expect(textOf(calculator, "schedule")).to.contain("$0.00");
    expect(textOf(calculator, "schedule")).not.to.contain("$0.01");
  });
});
