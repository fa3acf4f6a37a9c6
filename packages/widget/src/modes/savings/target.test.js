import { expect } from "@open-wc/testing";
import { control, enter, mount, press, textOf } from "../../../test-support/calculator.js";

/** 1,000 of today is 1,210 in two years. */
const GOAL =
  'solve-for="contribution" principal="0" rate="0" years="2" contribution-frequency="annually" target="1000"';

describe("a target in today's money", () => {
  it("is a choice only beside inflation, and is given in both moneys", async () => {
    const goal = await mount(GOAL);
    expect(control(goal, "targetIn")).to.equal(null);
    await enter(goal, "inflation", "10");
    expect(textOf(goal, "results")).to.contain(
      "The target is $826.45 in today's money, which is $1,000 by then.",
    );
    await enter(goal, "targetIn", "today");
    expect(textOf(goal, "solution")).to.equal("$605.00");
    expect(textOf(goal, "results")).to.contain(
      "The target is $1,000 in today's money, which is $1,210.00 by then.",
    );
    expect(goal.shareUrl()).to.contain("target-in=today");
    expect(goal.toCsv()).to.contain(`"The target is","In today's money"`);
  });
});

describe("the rate of a plan", () => {
  it("is given as one overall rate where it changes", async () => {
    const stepped = await mount(
      'principal="1000" rate="7" compounding="daily" start-date="2027-01-01" end-date="2028-01-01" day-count="actual/365"',
      '<fv-rate-change start="2027-04-02" rate="5"></fv-rate-change>',
    );
    expect(textOf(stepped, "overall-rate")).to.equal("5.65%");
  });

  it("has its abbreviation spelt out once, as the country does", async () => {
    const american = textOf(await mount('rate-type="effective"'), "results");
    expect(american.match(/annual percentage yield \(APY\)/g)).to.have.length(1);
    const british = textOf(await mount('rate-type="effective" locale="en-GB"'), "calculator");
    expect(british).to.contain("annual equivalent rate (AER)").and.not.contain("APY");
  });
});

describe("changing what to work out", () => {
  it("keeps the answer just found", async () => {
    const plan = await mount('principal="1000" rate="10" years="2"');
    await enter(plan, "goal", "rate");
    expect([control(plan, "target").value, plan.solution]).to.eql(["1,210", "10.000000"]);
    await enter(plan, "target", "1440");
    await enter(plan, "goal", "years");
    expect([control(plan, "rate").value, plan.solution]).to.eql(["20", "2.0000"]);
    await enter(plan, "target", "1728");
    await enter(plan, "goal", "future-value");
    expect([control(plan, "years").value, textOf(plan, "future-value")]).to.eql(["3", "$1,728.00"]);
  });
});

describe("Compare", () => {
  const suggested = (calculator) =>
    [...calculator.shadowRoot.querySelectorAll(".suggested")].map((each) =>
      each.textContent.trim(),
    );

  for (const [attributes, labels] of [
    [
      'years="20" contribution="500" contribution-frequency="monthly"',
      ["Start 5 years later", "Save $50 a month more", "With a 1% fee"],
    ],
    [
      'years="1" compounding="daily"',
      ["Save $2 a day more", "With a 1% fee", "A rate one point lower"],
    ],
    ['years="20" locked="years,contribution,rate"', ["With a 1% fee", "Start with $1,000 more"]],
    [
      'mode="loan" solve-for="contribution" principal="200000" rate="6" years="30" compounding="monthly"',
      ["Over 15 years", "A rate one point higher", "Pay $100 a month extra"],
    ],
    [
      'mode="retirement"',
      ["Retire 2 years later", "Save $50 a month more", "Spend $200 a month less"],
    ],
  ])
    it(`offers scenarios that suit ${attributes}`, async () => {
      const calculator = await mount(attributes);
      await press(calculator, "Compare");
      expect(suggested(calculator)).to.eql(labels);
    });

  it("starts a blank scenario as a copy of the plan", async () => {
    const plan = await mount('rate="7"');
    await press(plan, "Compare");
    await press(plan, "Add a scenario");
    expect(control(plan, "scenarios.0.rate").value).to.equal("7");
  });

  it("does not offer a scenario's name again after the plan has changed", async () => {
    const plan = await mount('years="20"');
    await press(plan, "Compare");
    await press(plan, "Start 5 years later");
    await enter(plan, "years", "30");
    expect(suggested(plan)).not.to.include("Start 5 years later");
  });

  it("adds one in one press, and does not offer it again", async () => {
    const plan = await mount('principal="1000" rate="10" years="10"');
    await press(plan, "Compare");
    await press(plan, "Start 5 years later");
    // 1,000 × 1.1^5
    expect(textOf(plan, "comparison")).to.contain("$1,610.51");
    expect(suggested(plan)).not.to.include("Start 5 years later");
  });
});
