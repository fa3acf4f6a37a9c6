import { expect, fixtureSync } from "@open-wc/testing";
import { enter, mount, partOf, press, textOf } from "../../test-support/calculator.js";

// The clock is made to race, so that every pause of the engine ends a slice on any machine.
describe("long work", function () {
  this.timeout(30_000);
  const { now } = Performance.prototype;
  beforeEach(() => {
    let time = 0;
    Performance.prototype.now = () => (time += 100);
  });
  afterEach(() => (Performance.prototype.now = now));

  const LONG =
    'principal="100" rate="0" years="1" compounding="daily" rounding="each-period" contribution="1" hide="chart"';

  /** Types, and waits only for the first update. */
  async function start(calculator, id, value) {
    const done = enter(calculator, id, value);
    await new Promise(queueMicrotask);
    await new Promise(queueMicrotask);
    return { done };
  }

  it("says that it is busy, lets the page run, and then answers", async () => {
    const calculator = await mount(LONG);
    let turns = 0;
    const timer = setInterval(() => turns++);
    const { done } = await start(calculator, "years", "100");
    expect(textOf(calculator, "answer")).to.contain("Working it out");
    expect(partOf(calculator, "results").getAttribute("aria-busy")).to.equal("true");
    await done;
    clearInterval(timer);
    expect(turns).to.be.above(3);
    expect(textOf(calculator, "future-value")).to.equal("$36,600.00");
  });

  it("has drawn the answer when its update is complete, though the work ended earlier", async () => {
    const calculator = await mount(LONG);
    await start(calculator, "years", "100");
    expect(calculator.result.futureValue).to.equal("36600.00");
    await calculator.updateComplete;
    expect(textOf(calculator, "future-value")).to.equal("$36,600.00");
  });

  it("pauses in the page's own plan too", async () => {
    const page = fixtureSync(
      `<div lang="en"><fv-calculator years="100" ${LONG}></fv-calculator></div>`,
    );
    const calculator = page.firstElementChild;
    await new Promise((resolve) => setTimeout(resolve));
    expect(textOf(calculator, "answer")).to.contain("Working it out");
    await calculator.updateComplete;
    expect(textOf(calculator, "future-value")).to.equal("$36,600.00");
  });

  it("is not what an ordinary mortgage is, however slow the machine", async () => {
    const page = fixtureSync(
      `<div lang="en"><fv-calculator mode="loan" solve-for="contribution" principal="200000" rate="6"
        years="30" compounding="monthly" rounding="each-period" hide="chart"></fv-calculator></div>`,
    );
    await new Promise((resolve) => setTimeout(resolve));
    // PMT(6%/12, 360, 200000)
    expect(textOf(page.firstElementChild, "answer")).to.contain("$1,199.10");
  });

  it("is dropped at the next edit", async () => {
    const calculator = await mount(LONG);
    const reported = [];
    calculator.addEventListener("fv-change", ({ detail }) =>
      reported.push(detail.result.futureValue),
    );
    await start(calculator, "years", "100");
    await enter(calculator, "years", "2");
    expect(reported).to.eql(["830.00"]);
  });

  it("still gives a script its result at once", async () => {
    const calculator = await mount(LONG);
    calculator.years = 100;
    expect(calculator.result.futureValue).to.equal("36600.00");
    await calculator.updateComplete;
  });

  it("keeps the answer while a panel is worked out", async () => {
    const calculator = await mount(`years="50" ${LONG}`);
    await press(calculator, "Schedule");
    expect(textOf(calculator, "schedule")).to.contain("$18,350.00");
  });
});

it("a long list of events is shown a part at a time, with the one that is wrong", async () => {
  const flow = (start) => `<fv-flow amount="1" start="${start}"></fv-flow>`;
  const calculator = await mount("", flow(1).repeat(69) + flow(-1));
  const count = () => calculator.shadowRoot.querySelectorAll(".event").length;
  expect(count()).to.equal(31);
  await press(calculator, "Show more (39 left)");
  expect(count()).to.equal(61);
});
