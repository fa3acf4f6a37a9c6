// Repayments are the annuity formula's, and balances those of a schedule stepped row by row.
import { expect } from "@open-wc/testing";
import { enter, mount, noteOf, partOf, press, textOf } from "../../../test-support/calculator.js";

const LOAN = 'mode="loan" compounding="monthly" rounding="each-period"';
const SOLVED = `${LOAN} solve-for="contribution"`;
const HOME = `${SOLVED} principal="200000" years="25"`;
const rateChange = (start, rate) =>
  `<fv-rate-change start="${start}" rate="${rate}"></fv-rate-change>`;
const said = async (...markup) => textOf(await mount(...markup), "results");

describe("what is said of a loan", () => {
  it("names a repayment that rises while only interest is paid", async () => {
    const text = await said(`${HOME} rate="3" interest-only-years="25"`, rateChange(2, 7));
    expect(text).to.contain("First repayment $500.00");
    expect(text).to.contain("After 2 years the repayment becomes $1,166.67.");
  });

  it("names a rise that follows a fall", async () => {
    const changes = rateChange(2, 3) + rateChange(5, 8);
    expect(await said(`${HOME} rate="4" after-rate-change="recast"`, changes)).to.contain(
      "After 5 years the repayment becomes $1,440.81.",
    );
  });

  it("gives no time saved where the loan would not have ended", async () => {
    const text = await said(
      `${LOAN} principal="200000" rate="6" years="20" contribution="1100" overpayment="400"`,
    );
    expect(text).to.match(/Without the extra, \$153,79\d\.\d\d would still be owed after 20 years/);
    expect(text).not.to.contain("sooner");
  });

  it("lets the extra end a loan that the repayment alone never would", async () => {
    const calculator = await mount(
      `${LOAN} solve-for="years" principal="5000" rate="22" contribution="80" overpayment="150"`,
    );
    expect(textOf(calculator, "solution")).to.equal("2 years, 4 months");
    await enter(calculator, "overpayment", "0");
    expect(textOf(calculator, "solution")).to.equal("Never");
  });

  it("claims no new repayment where there is none", async () => {
    const markup = `${LOAN} solve-for="years" principal="5000" contribution="80" after-rate-change="recast"`;
    expect(await said(markup, rateChange(2, 7))).not.to.contain("a new repayment");
  });

  it("gives a range of repayments for a range of rates", async () => {
    expect(
      await said(`${HOME} rate="5" variance="1" after-rate-change="recast"`, rateChange(2, 7)),
    ).to.contain("the first repayment is between $1,055.67 and $1,288.60.");
  });

  it("counts a week as a week", async () => {
    const text = await said(
      'mode="loan" solve-for="contribution" compounding="weekly" principal="5200" rate="0" years="1" overpayment="2"',
    );
    expect(text).to.contain("51 repayments over 51 weeks.");
    expect(text).to.contain("1 week sooner");
  });

  it("leads with what is really paid, for as long as it is really paid", async () => {
    const calculator = await mount(`${HOME} rate="5" overpayment="200"`);
    expect(textOf(calculator, "total-payment")).to.equal("$1,369.18");
    expect(textOf(calculator, "payment")).to.equal("$1,169.18");
    expect(textOf(calculator, "results")).to.contain("Allows for $200 extra with each repayment");
    expect(partOf(calculator, "chart").innerHTML).to.contain("over 18 years, 10 months");
  });

  it("says that the days after the last repayment are left out", async () => {
    expect(
      await said(`${SOLVED} principal="6000" start-date="1978-02-10" end-date="1981-03-01"`),
    ).to.contain("The last repayment that fits is on Feb 10, 1981");
  });

  it("says that an extra counts from the past, and offers it from now", async () => {
    const calculator = await mount(
      `${SOLVED} principal="200000" rate="6" years="90" start-date="2016-12-01" overpayment="1"`,
    );
    expect(textOf(calculator, "saving")).to.contain("That counts the extra from January 2017.");
    await press(calculator, "Pay extra from now");
    const { date } = calculator.result.rows.find(({ overpayment }) => Number(overpayment));
    expect(Date.parse(date)).to.be.above(Date.now() - 2 * 86_400_000);
  });

  it("names an interest-only time that is longer than the term", async () => {
    const calculator = await mount(`${HOME} interest-only-years="35"`);
    expect(noteOf(calculator, "interestOnlyYears")).to.contain("longer than the term");
    expect(textOf(calculator, "results")).to.contain("Allows for 25 years of interest only");
  });

  it("gives a scenario one term, and names a stored one whole", async () => {
    const car = `${SOLVED} principal="30000" rate="6" years="5"`;
    const calculator = await mount(car, '<fv-scenario months="72"></fv-scenario>');
    expect(textOf(calculator, "comparison")).to.contain("Term: 11 years");
    await enter(calculator, "scenarios.0.years", "0");
    expect(textOf(calculator, "comparison")).to.contain("$497.19");
    expect(calculator.toCsv()).to.match(/"Scenario 1: Repayment",497\.19/);
  });

  it("repays a loan of 28 days in one sum", async () => {
    const calculator = await mount(
      'mode="loan" principal="250" rate="0.8" rate-per="day" compounding="simple" start-date="2027-01-01" end-date="2027-01-29" day-count="actual/365"',
    );
    await press(calculator, "Work out the repayment");
    // 250 × (1 + 28 × 0.008)
    expect(textOf(calculator, "payment")).to.equal("$306.00");
  });
});
