import { expect, waitUntil } from "@open-wc/testing";
import {
  control,
  enter,
  headlineOf,
  mount,
  noteOf,
  partOf,
  press,
  suggestionsOf,
  textOf,
} from "../../../test-support/calculator.js";

const NEAR =
  'mode="retirement" age="58" retirement-age="62" principal="600000" spending="4000" pension="2400" pension-age="67"';
/** Small enough to follow by hand: 1,200 a year, with no return and no inflation. */
const SMALL =
  'mode="retirement" age="60" retirement-age="60" until-age="70" rate="0" inflation="0" spending="100"';

async function chanceOf(calculator) {
  await waitUntil(() => partOf(calculator, "chance"), "no odds", { timeout: 9000 });
  return Number(/(\d+) of 100/.exec(textOf(calculator, "chance"))[1]);
}

describe("the odds of a retirement", function () {
  this.timeout(40_000);

  it("stand in the answer's box, which is no good news below 75", async () => {
    const plan = await mount(`${NEAR} volatility="10"`);
    await chanceOf(plan);
    expect(textOf(plan, "answer")).to.match(
      /^With steady returns.* 8\d of 100 .* poor market .* runs out at \d\d\.$/,
    );
    expect(partOf(plan, "answer").matches(".doubtful")).to.equal(false);
    await enter(plan, "spending", "4900");
    expect(await chanceOf(plan)).to.be.below(75);
    expect(partOf(plan, "answer").matches(".doubtful")).to.equal(true);
  });

  it("are at least the stated confidence once a remedy is pressed", async () => {
    const attributes = `${NEAR.replace("4000", "4900")} volatility="10" confidence="80"`;
    const first = await mount(attributes);
    const remedies = await suggestionsOf(first);
    expect(remedies).to.have.length(3);
    expect(textOf(first, "results")).to.contain("in at least 80 of 100 simulated markets");
    await press(first, remedies[2]);
    expect(await chanceOf(first)).to.be.within(80, 81);
  });

  it("are one press away from remedies that assume steady returns", async () => {
    const plan = await mount(NEAR);
    expect(textOf(plan, "results")).to.contain("assume steady returns, and leave nothing to spare");
    await press(plan, "Show the odds");
    expect(await chanceOf(plan)).to.be.above(50);
  });

  it("are what a goal aims at, only with the confidence attribute", async () => {
    const plan = await mount(`${NEAR} solve-for="spending" volatility="10"`);
    expect(plan.solution).to.equal((await mount(`${NEAR} solve-for="spending"`)).solution);
    await press(plan, (await suggestionsOf(plan))[0]);
    expect(textOf(plan, "solution")).to.match(/^\$\d,\d\d0\.00$/);
    expect(await chanceOf(plan)).to.be.within(85, 86);
    await enter(plan, "confidence", "100");
    expect([plan.result, noteOf(plan, "confidence")]).to.eql([null, "Enter 50% to 99%."]);
  });

  it("come with a return in each example mix, unless the rate is locked", async () => {
    const plan = await mount(NEAR);
    await press(plan, "Cautious");
    expect([plan.plan.rate, control(plan, "volatility").value]).to.eql(["4", "5"]);
    const locked = await mount(`${NEAR} locked="rate"`);
    await press(locked, "Large swings");
    expect([locked.plan.rate, control(locked, "volatility").value]).to.eql(["6", "15"]);
  });
});

describe("incomes and costs by age", () => {
  const income = (attributes) => `<fv-income ${attributes}></fv-income>`;

  it("are named, kept in a link, and free of the bounds on the visitor's own age", async () => {
    const plan = await mount(
      `${SMALL} principal="2000"`,
      '<fv-field name="age" max="61"></fv-field>',
    );
    await press(plan, "Extra cost");
    await enter(plan, "incomes.0.age", "69");
    expect(control(plan, "incomes.0").textContent).to.contain("Extra cost, from age 69");
    expect(plan.shareUrl()).to.contain("income=label:Extra%20cost,amount:-1000,age:69");
    expect(plan.plan.flows.at(-1)).to.include({ amount: "-1000.00", start: "9" });
  });

  it("that cover the spending are said to, for as long as they do", async () => {
    const both = `${SMALL} principal="0" pension="60"`;
    const covered = await mount(both, income('amount="40" age="60"'));
    expect(headlineOf(covered)).to.equal(
      "Your income covers your spending, up to and beyond age 70",
    );
    const until = await mount(both, income('amount="40" age="60" until-age="65"'));
    expect(textOf(until, "lasts")).to.equal("age 65");
  });

  it("show in the schedule with savings and any shortfall", async () => {
    const plan = await mount(
      `${SMALL} principal="1500" pension="30" pension-age="61"`,
      income('amount="10" age="60" until-age="62"'),
    );
    const lines = plan.toCsv().split("\r\n");
    const head = lines.findIndex((line) =>
      line.endsWith('"From the pension","From other income","From savings","Shortfall"'),
    );
    expect(lines[head + 2]).to.match(/,360.00,120.00,420.00,300.00$/);
  });

  it("leave the pension's age empty until it is set", async () => {
    const { value, placeholder } = control(await mount('mode="retirement"'), "pensionAge");
    expect([value, placeholder]).to.eql(["", "When you retire"]);
  });
});
