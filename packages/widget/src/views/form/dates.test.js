import { expect } from "@open-wc/testing";
import { amortize, project } from "@fv-calculator/engine";
import {
  control,
  enter,
  mount,
  noteOf,
  partOf,
  press,
  textOf,
} from "../../../test-support/calculator.js";

const LOAN = 'mode="loan" solve-for="contribution" compounding="monthly" rounding="each-period"';

const heads = (calculator) =>
  [...partOf(calculator, "schedule").querySelectorAll("tbody th")].map((head) =>
    head.textContent.trim(),
  );

describe("dates", () => {
  it("are offered once there is a start date, and name the answer's day", async () => {
    const calculator = await mount('principal="1000" rate="10" years="2"');
    expect(control(calculator, "endDate")).to.equal(null);
    expect(control(calculator, "startDate").type).to.equal("date");
    await enter(calculator, "startDate", "2028-02-29");
    expect(textOf(calculator, "answer")).to.equal("Future value on Feb 28, 2030 $1,210.00");
    await enter(calculator, "endDate", "2029-02-28");
    expect(control(calculator, "years")).to.equal(null);
    expect(project(calculator.plan).futureValue).to.equal("1100.00");
    expect(calculator.shareUrl()).to.contain("start-date=2028-02-29&end-date=2029-02-28");
    expect(textOf(calculator, "form")).to.contain("until Feb 28, 2029");
    await press(calculator, "Use years and months");
    expect(control(calculator, "years").value).to.equal("2");
    expect(calculator.result.futureValue).to.equal("1210.00");
  });

  it("stand where the term does, once the owner shows them", async () => {
    const order = (calculator) =>
      [...partOf(calculator, "form").querySelectorAll("input")].map(({ id }) => id).join(" ");
    const dates = 'start-date="2027-01-01" end-date="2028-01-01"';
    expect(order(await mount(dates))).to.match(/^principal rate endDate contribution /);
    expect(order(await mount(`${dates} fields="rate start-date end-date contribution"`))).to.equal(
      "rate startDate endDate contribution",
    );
  });

  it("name the day of a goal", async () => {
    const calculator = await mount(
      'solve-for="principal" target="1100" rate="10" start-date="2027-01-01" end-date="2028-01-01"',
    );
    expect(textOf(calculator, "results")).to.contain(
      "Start with $1,000.00 to have $1,100 on Jan 1, 2028.",
    );
  });

  it("outlast the start date in an event, which then asks for one", async () => {
    const calculator = await mount(
      'start-date="2027-01-01"',
      '<fv-flow amount="1" start="2028-01-31"></fv-flow><fv-flow amount="1" start="2"></fv-flow>',
    );
    await enter(calculator, "startDate", "");
    expect(noteOf(calculator, "startDate")).to.contain("Give a start date");
    expect(textOf(calculator, "form"))
      .to.contain("Deposit, Jan 31, 2028")
      .and.contain("Deposit, after 2 years");
  });

  it("say why a count of days rules out a frequency", async () => {
    const calculator = await mount(
      'start-date="2027-01-01" day-count="actual/365" compounding="7"',
    );
    expect(noteOf(calculator, "compounding")).to.contain("fits the calendar");
  });

  it("are read from an attribute that can mean only one day", async () => {
    const calculator = await mount(
      'start-date="2027/04/03" end-date="3 April 2030"',
      '<fv-flow amount="1" start="2028-4-3"></fv-flow>',
    );
    expect(calculator.plan).to.include({ startDate: "2027-04-03", endDate: "2030-04-03" });
    expect(calculator.plan.flows[0].start).to.equal("2028-04-03");
  });

  it("are never guessed", async () => {
    for (const text of ["03/04/2027", "3.4.2027", "3 April 27", "3 Ju 2027"]) {
      const calculator = await mount(`start-date="${text}"`);
      expect(noteOf(calculator, "startDate")).to.contain(text).and.contain("2027-04-03");
      expect(calculator.result).to.equal(null);
    }
    expect(noteOf(await mount('start-date="2027-02-30"'), "startDate")).to.contain("a real day");
    const event = await mount(
      'start-date="2027-01-01"',
      '<fv-flow amount="1" start="03/04/2027"></fv-flow>',
    );
    expect(noteOf(event, "flows.0.start")).to.contain("2027-04-03");
  });

  it("ask for a start date where they need one", async () => {
    for (const attributes of ['end-date="2030-01-01"', 'day-count="actual/365"'])
      expect(noteOf(await mount(attributes), "startDate")).to.contain("Give a start date");
  });

  it("time events, which are shown as dates whichever way they were given", async () => {
    const calculator = await mount(
      'principal="0" rate="10" years="2" start-date="2027-01-31"',
      '<fv-flow amount="100" start="2028-01-31"></fv-flow><fv-flow amount="0" start="0.25"></fv-flow>',
    );
    expect(calculator.result.futureValue).to.equal("110.00");
    expect(textOf(calculator, "form"))
      .to.contain("Deposit, Jan 31, 2028")
      .and.contain("Deposit, Apr 30, 2027");
    control(calculator, "flows.0").click();
    await calculator.updateComplete;
    await enter(calculator, "flows.0.start", "2027-01-31");
    expect(calculator.result.futureValue).to.equal("121.00");
  });

  it("let a scenario have a term of its own beside an end date", async () => {
    const calculator = await mount(
      'principal="1000" rate="10" start-date="2027-01-01" end-date="2028-01-01"',
      '<fv-scenario years="2"></fv-scenario><fv-scenario months="36"></fv-scenario>',
    );
    expect(textOf(calculator, "comparison")).to.contain("$1,210.00").and.contain("$1,331.00");
  });

  it("give a loan its payoff month, and a schedule by calendar year", async () => {
    const calculator = await mount(
      `${LOAN} principal="300000" rate="6" years="30" start-date="2026-10-31" day-count="actual/365"`,
    );
    expect(textOf(calculator, "payoff")).to.contain("360 repayments, the last in October 2056.");
    await press(calculator, "Schedule");
    await press(calculator, "2026");
    expect(heads(calculator).slice(0, 4)).to.eql(["2026", "11/30/26", "12/31/26", "2027"]);
    // 300,000 × 0.06 × 30/365
    expect(calculator.toCsv({ per: "monthly" })).to.match(/"11\/30\/2026",2026-11-30,.*,1479\.45,/);
  });

  it("give a loan whose time was worked out a plan that pays it off", async () => {
    const calculator = await mount(
      `solve-for="years" ${LOAN} principal="200000" rate="6" contribution="1500" start-date="2027-01-31" day-count="actual/365"`,
    );
    expect(amortize(calculator.plan)).to.include({ payments: 221, futureValue: "0.00" });
  });

  it("explain a bank's figure by its day count", async () => {
    const calculator = await mount(
      'principal="360000" rate="10" years="1" start-date="2027-01-01"',
    );
    await press(calculator, "How it's worked out");
    // 360,000 × (1 + 0.1 × 365/360)
    await enter(calculator, "figure", "396500.00");
    await press(calculator, "Explain it");
    expect(textOf(calculator, "working")).to.contain("Day count: Actual/360");
  });
});

describe("a rate's unit", () => {
  it("takes the compounding along, and gives the yearly equivalent", async () => {
    const calculator = await mount('principal="1000" rate="1" years="1"');
    await enter(calculator, "ratePer", "month");
    expect(control(calculator, "compounding").value).to.equal("monthly");
    // 1.01^12 = 1.126825…
    expect(textOf(calculator, "future-value")).to.equal("$1,126.83");
    expect(textOf(calculator, "form")).to.contain("That comes to 12.683% a year.");
    expect(textOf(calculator, "results")).to.contain("1% a month, compounded monthly");
    await enter(calculator, "ratePer", "day");
    expect(control(calculator, "compounding").value).to.equal("daily");
    await enter(calculator, "ratePer", "year");
    expect(textOf(calculator, "future-value")).to.equal("$1,010.00");
  });

  it("leaves a compounding that the owner or the visitor chose", async () => {
    const owners = await mount('compounding="annually"');
    await enter(owners, "ratePer", "month");
    expect(owners.plan.compounding).to.equal("annually");
    const visitors = await mount();
    await enter(visitors, "compounding", "quarterly");
    await enter(visitors, "ratePer", "month");
    expect(visitors.plan.compounding).to.equal("quarterly");
  });

  it("is not called APR, and goes unsaid where it is a year and hidden", async () => {
    const monthly = await mount('rate-per="month" fields="rate rate-type"');
    expect(textOf(monthly, "form")).to.contain("a month").and.not.contain("APR");
    expect(monthly.toCsv()).to.contain("nominal").and.not.contain("APR");
    expect(textOf(await mount('fields="rate"'), "form")).not.to.contain("a year");
  });

  it("sizes the slider", async () => {
    const calculator = await mount('sliders="rate"');
    for (const [unit, most] of Object.entries({ month: "5", day: "0.2", year: "20" })) {
      await enter(calculator, "ratePer", unit);
      await enter(calculator, "rate-slider", control(calculator, "rate-slider").max);
      expect(calculator.plan.rate).to.equal(most);
    }
  });

  it("does not make a card's repayments daily", async () => {
    const { plan } = await mount('mode="loan" rate="0.06" rate-per="day" contribution="100"');
    expect(plan).to.include({ compounding: "daily", contributionFrequency: "monthly" });
  });

  it("cannot get around a lock or a bound on the rate", async () => {
    expect(control(await mount('locked="rate"'), "ratePer").disabled).to.equal(true);
    expect(
      control(await mount("", '<fv-field name="rate" max="9"></fv-field>'), "ratePer"),
    ).to.equal(null);
  });
});
