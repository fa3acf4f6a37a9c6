import { expect } from "@open-wc/testing";
import { mount, textOf } from "../../../test-support/calculator.js";

describe("a loan's last repayment", () => {
  const loan = 'mode="loan" principal="1000" rate="10" years="2" compounding="annually"';
  for (const [name, attributes, amount] of [
    // 1,100 - 576.19 = 523.81, which grows to 576.191.
    ["where the rounding leaves nothing", 'solve-for="contribution"', "$576.19"],
    // 1,000 - 600 = 400, which grows to 440.
    ["at the start of a period", 'contribution="600" timing="begin"', "$440.00"],
    // 1,100 - 700 = 400, which grows to 440.
    ["where the loan ends early", 'contribution="700" solve-for="years"', "$440.00"],
  ]) {
    it(name, async () => {
      expect(textOf(await mount(`${loan} ${attributes}`), "results")).to.contain(
        `The last repayment is ${amount}`,
      );
    });
  }
});

describe("the results", () => {
  it("name a last part period's pooled repayment", async () => {
    // 600 in the first year leaves 400.
    const calculator = await mount(
      'mode="loan" solve-for="years" principal="1000" rate="0" contribution="50" contribution-frequency="monthly" convention="pooled"',
    );
    expect(textOf(calculator, "results")).to.contain("The last repayment is $400.00");
  });

  it("do not put a large miss down to rounding", async () => {
    // At 2,600% a week's interest is the whole withdrawal; any less, and nothing is left.
    const calculator = await mount(
      'solve-for="rate" target="0" years="3" compounding="simple" contribution="-5000" contribution-frequency="weekly"',
    );
    expect(textOf(calculator, "results"))
      .to.contain("No figure lands on $0 exactly. With 2,600% APR, the balance ends at $10,000.00.")
      .and.not.contain("brings the balance");
  });

  it("say when a drawdown from nothing ends, or that it never does, with every day rounded", async () => {
    const drawdown = (rate) =>
      mount(
        `solve-for="years" target="0" principal="0" rate="${rate}" compounding="daily" rounding="each-period"`,
        '<fv-flow amount="1200" start="1"></fv-flow><fv-flow amount="-10" frequency="monthly" start="1"></fv-flow>',
      );
    expect((await drawdown(0)).solution).to.equal("11.0000");
    expect(textOf(await drawdown(12), "results")).to.contain("never falls");
  });

  it("say that a scenario's own value for the unknown is not used", async () => {
    const calculator = await mount('solve-for="rate"', '<fv-scenario rate="9"></fv-scenario>');
    expect(textOf(calculator, "comparison"))
      .to.contain("Interest rate: not used, as it is being worked out")
      .and.not.contain("Interest rate: 9%");
  });

  it("give today's money and the range of the rate band", async () => {
    const calculator = await mount(
      'principal="100" rate="10" years="2" inflation="10" variance="5"',
    );
    expect(textOf(calculator, "real-value")).to.equal("$100.00");
    expect(textOf(calculator, "results")).to.contain("between $110.25 and $132.25");
  });

  it("round a time up to whole months", async () => {
    const calculator = await mount('principal="1" rate="7" solve-for="years" target="2"');
    expect(textOf(calculator, "solution")).to.equal("10 years, 3 months");
    expect(textOf(calculator, "results")).not.to.contain("10.2448");
    expect(calculator.solution).to.equal("10.2448");
  });

  it("keep every digit of a huge figure", async () => {
    const calculator = await mount('principal="999999999999999999.99" rate="100" years="1"');
    expect(textOf(calculator, "future-value")).to.equal("$1,999,999,999,999,999,999.98");
  });
});
