import { expect } from "@open-wc/testing";
import { control, enter, mount } from "../../test-support/calculator.js";

const amountIn = (calculator, id) => Number(control(calculator, id).value.replaceAll(",", ""));

describe("a slider", () => {
  for (const [currency, end] of [
    ["USD", 10_000],
    ["JPY", 1_000_000],
    ["INR", 1_000_000],
    ["KRW", 10_000_000],
    ["IDR", 100_000_000],
  ]) {
    it(`reaches a month's spending of ${end} in ${currency}`, async () => {
      const calculator = await mount(
        `mode="retirement" currency="${currency}" spending="1000" sliders="spending" hide="chart"`,
      );
      await enter(calculator, "spending-slider", control(calculator, "spending-slider").max);
      expect(amountIn(calculator, "spending")).to.equal(end);
    });
  }

  it("stretches to a typed value, and keeps that range while it is moved", async () => {
    const calculator = await mount('sliders="contribution"');
    await enter(calculator, "contribution", "500,000");
    const { value, max } = control(calculator, "contribution-slider");
    await enter(calculator, "contribution-slider", value - 1);
    expect(amountIn(calculator, "contribution")).to.be.within(450_000, 499_999);
    await enter(calculator, "contribution-slider", 1);
    await enter(calculator, "contribution-slider", max);
    expect(amountIn(calculator, "contribution")).to.be.above(500_000);
  });

  it("is not stretched past the owner's bound", async () => {
    const calculator = await mount(
      'sliders="principal"',
      '<fv-field name="principal" max="50000"></fv-field>',
    );
    await enter(calculator, "principal", "500,000");
    await enter(calculator, "principal-slider", control(calculator, "principal-slider").max);
    expect(amountIn(calculator, "principal")).to.equal(50_000);
  });
});
