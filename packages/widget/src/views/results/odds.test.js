import { expect, waitUntil } from "@open-wc/testing";
import {
  control,
  enter,
  mount,
  noteOf,
  partOf,
  press,
  recordWarnings,
  textOf,
} from "../../../test-support/calculator.js";
import { holdTimers } from "../../../test-support/timers.js";

async function chance(calculator) {
  await waitUntil(() => partOf(calculator, "chance"), "no odds", { timeout: 20_000 });
  return textOf(calculator, "chance");
}

describe("simulated markets", function () {
  this.timeout(30_000);
  const warnings = recordWarnings();

  it("come after the exact answer, and give a lump sum's lognormal range", async () => {
    const calculator = await mount('principal="1000" rate="0" years="1" locked="rate"');
    await press(calculator, "Medium swings");
    expect(control(calculator, "volatility").value).to.equal("10");
    expect(textOf(calculator, "future-value")).to.equal("$1,000.00");
    expect(partOf(calculator, "chance")).to.equal(null);
    // 1,000 × e^(±0.1 × 1.2816) is 880 and 1,137.
    expect(await chance(calculator)).to.match(
      /between about \$8(7[7-9]|8[0-3]) and \$1,1[34]0 in 8 of 10/,
    );
    expect(textOf(calculator, "results")).to.contain("Hypothetical");
  });

  it("give a solved lump sum even odds of its target", async () => {
    const calculator = await mount('solve-for="principal" target="5000" volatility="15"');
    expect(await chance(calculator)).to.match(/Reaches \$5,000 in about (49|50|51) of 100/);
  });

  it("never say 0 or 100, and answer only the latest edit", async () => {
    const calculator = await mount('mode="retirement" volatility="5" spending="1"');
    expect(await chance(calculator)).to.equal(
      "Lasts until 95 in more than 99 of 100 simulated markets.",
    );
    await enter(calculator, "spending", "2000");
    await enter(calculator, "spending", "900000");
    expect(partOf(calculator, "chance")).to.equal(null);
    expect(await chance(calculator)).to.contain("in fewer than 1 of 100");
  });

  it("run on an owner's volatility that has no field, and put it in the file", async () => {
    for (const mode of ["savings", "retirement"]) {
      const calculator = await mount(`mode="${mode}" volatility="12" fields="rate"`);
      expect(control(calculator, "volatility")).to.equal(null);
      await chance(calculator);
      expect(textOf(calculator, "results")).to.contain("with 12% volatility");
      expect(calculator.toCsv()).to.contain('"Ups and downs (%)",12');
      calculator.volatility = 0;
      expect(calculator.toCsv()).not.to.contain("Ups and downs");
    }
  });

  it("give the range of what is left to someone who lives on their pension", async () => {
    const calculator = await mount('mode="retirement" pension="2500" volatility="10"');
    expect(await chance(calculator)).to.match(/^Ends between about/);
  });

  // The runner fails a test in which an error or a rejection goes unhandled.
  it("stop without a word when they are cancelled or removed, and resume on return", async () => {
    const calculator = await mount('mode="retirement" volatility="10"');
    const { parentNode } = calculator;
    await chance(calculator);
    const clock = holdTimers();
    // Edits come before a run has begun, and between its slices.
    for (const timers of [0, 1, 2, 4]) {
      await enter(calculator, "spending", String(1000 + timers));
      await clock.fire(timers);
    }
    calculator.volatility = 15;
    calculator.remove();
    await clock.fire(Infinity);
    clock.restore();
    expect(partOf(calculator, "chance")).to.equal(null);
    parentNode.append(calculator);
    await chance(calculator);
    expect(textOf(calculator, "results")).to.contain("with 15% volatility");
    expect(warnings).to.eql([]);
  });

  it("say why they cannot be run", async () => {
    expect(await chance(await mount('volatility="5" compounding="simple"'))).to.contain(
      "compound interest",
    );
    const calculator = await mount();
    await enter(calculator, "volatility", "101");
    expect(noteOf(calculator, "volatility")).to.equal("Enter 0% to 100%.");
  });
});
