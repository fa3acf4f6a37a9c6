import { expect } from "@open-wc/testing";
import { control, mount, textOf } from "../../../test-support/calculator.js";

describe("an event that is never reached", () => {
  it("leaves a pension that covers the spending enough", async () => {
    const plan =
      'mode="retirement" age="70" retirement-age="70" until-age="78" principal="0" spending="2500" pension="2500" hide="chart"';
    const alone = textOf(await mount(plan), "answer");
    const withdrawal = (start) => `<fv-flow amount="-1000" start="${start}"></fv-flow>`;
    expect(textOf(await mount(plan, withdrawal(20)), "answer")).to.equal(alone);
    expect(textOf(await mount(plan, withdrawal(2)), "answer")).not.to.equal(alone);
  });

  it("says so, where it counts towards what can be borrowed", async () => {
    const calculator = await mount(
      'mode="loan" solve-for="principal" rate="0" years="4" contribution="100" contribution-frequency="monthly" overpayment="500" hide="chart"',
      '<fv-flow amount="-1200" start="3"></fv-flow>',
    );
    // 48 × 100 + 1,200, which 600 a month repays in 10 months.
    expect(calculator.solution).to.equal("6000.00");
    expect(control(calculator, "flows.0").textContent).to.contain("clear the loan before then");
  });
});
