import { expect, nextFrame, oneEvent } from "@open-wc/testing";
import {
  control,
  enter,
  mount,
  noteOf,
  press,
  recordWarnings,
  textOf,
} from "../../test-support/calculator.js";

const DEPOSIT = 'principal="5000" rate-type="effective" compounding="daily"';
const ROWS = `<fv-rate months="6" rate="3.9"></fv-rate><fv-rate months="12" rate="4.1"></fv-rate>
  <fv-rate months="12" min-amount="25000" rate="4.35"></fv-rate>`;

const optionsOf = (calculator, id) => [...control(calculator, id).options].map(({ text }) => text);

describe("an owner's rate table", () => {
  const warnings = recordWarnings();
  afterEach(() => history.replaceState(null, "", location.pathname + location.search));

  it("makes the term a choice, each with its rate for the amount", async () => {
    const deposit = await mount(`${DEPOSIT} years="1"`, ROWS);
    expect(optionsOf(deposit, "months")).to.eql(["6 months: 3.90% APY", "12 months: 4.10% APY"]);
    expect([control(deposit, "rate"), control(deposit, "years")]).to.eql([null, null]);
    expect(textOf(deposit, "future-value")).to.equal("$5,205.00");
    await enter(deposit, "principal", "25000");
    expect([deposit.plan.rate, textOf(deposit, "future-value")]).to.eql(["4.35", "$26,087.50"]);
    await enter(deposit, "months", "6");
    expect(deposit.plan.rate).to.equal("3.9");
  });

  it("starts at the first row where the page's term is not offered", async () => {
    expect((await mount(DEPOSIT, ROWS)).plan).to.include({ years: "0", months: "6" });
  });

  it("names the least amount, and what a little more would earn", async () => {
    const deposit = await mount(
      DEPOSIT,
      '<fv-rate min-amount="500" rate="2"></fv-rate><fv-rate min-amount="10000" rate="3"></fv-rate>',
    );
    await enter(deposit, "principal", "499");
    expect([deposit.result, noteOf(deposit, "principal")]).to.eql([
      null,
      "Rates are offered from $500 up.",
    ]);
    await enter(deposit, "principal", "9500");
    expect(noteOf(deposit, "principal")).to.contain("From $10,000 the rate is 3.00% APY.");
    await press(deposit, "Use $10,000");
    expect(deposit.plan.rate).to.equal("3");
  });

  it("prices a loan by its term, and offers no goal that would move the rate", async () => {
    const loan = await mount(
      'mode="loan" solve-for="contribution" compounding="monthly" principal="30000" years="5"',
      '<fv-rate months="36" rate="5"></fv-rate><fv-rate months="60" rate="6"></fv-rate>',
    );
    expect(textOf(loan, "payment")).to.equal("$579.98");
    expect(optionsOf(loan, "goal")).to.eql(["Balance owed", "Repayment"]);
    expect(optionsOf(loan, "method")).not.to.include("Flat rate");
  });

  it("gives no link or scenario another rate", async () => {
    location.hash =
      "fv=1&rate=9&months=7&rate-type=nominal&rate-change=start:0,rate:9&scenario=rate:9,months:12&end";
    const deposit = await mount(DEPOSIT, `${ROWS}<fv-scenario rate="8"></fv-scenario>`);
    expect(deposit.plan).to.include({ rate: "3.9", months: "6", rateType: "effective" });
    expect(deposit.plan.rateChanges).to.equal(undefined);
    expect(textOf(deposit, "comparison")).to.contain("$5,205.00");
  });

  it("offers the other terms in Compare, and keeps them in a link", async () => {
    const deposit = await mount(DEPOSIT, ROWS);
    await press(deposit, "Compare");
    await press(deposit, "12 months");
    expect(textOf(deposit, "comparison")).to.contain("$5,205.00");
    location.hash = new URL(deposit.shareUrl()).hash;
    deposit.remove();
    expect(textOf(await mount(DEPOSIT, ROWS), "comparison")).to.contain("$5,205.00");
  });

  it("follows rows that are added or changed later", async () => {
    const deposit = await mount(`${DEPOSIT} years="1"`);
    deposit.innerHTML = ROWS;
    await nextFrame();
    expect(deposit.plan.rate).to.equal("4.1");
    deposit.children[1].setAttribute("rate", "5");
    await nextFrame();
    expect(textOf(deposit, "future-value")).to.equal("$5,250.00");
  });

  it("drops the rate that a link set before the rows came", async () => {
    location.hash = "fv=1&principal=1000&rate-type=nominal&rate-change=start:0,rate:9&end";
    const deposit = await mount(`${DEPOSIT} years="1"`);
    deposit.innerHTML = ROWS;
    await nextFrame();
    expect(textOf(deposit, "future-value")).to.equal("$1,041.00");
  });

  it("takes a chosen or linked term as the whole term, after a script has set the years", async () => {
    const deposit = await mount(DEPOSIT, `${ROWS}<fv-rate months="18" rate="5"></fv-rate>`);
    const plan = { principal: 1000, years: 1, rateType: "effective" };
    deposit.plan = plan;
    deposit.children[1].setAttribute("rate", "4");
    await nextFrame();
    expect(textOf(deposit, "future-value")).to.equal("$1,040.00");
    await enter(deposit, "months", "6");
    expect(deposit.plan).to.include({ months: "6", rate: "3.9" });
    deposit.plan = plan;
    location.hash = "fv=1&principal=1000&end";
    await oneEvent(window, "hashchange");
    expect(deposit.plan).to.include({ months: "6", rate: "3.9" });
  });

  it("writes no rate into a link", async () => {
    const deposit = await mount(DEPOSIT, `${ROWS}<fv-scenario months="6"></fv-scenario>`);
    await enter(deposit, "months", "12");
    expect(new URL(deposit.shareUrl()).hash).to.equal("#fv=1&months=12&end");
  });

  it("suggests no term that the amount is too small for", async () => {
    const row = '<fv-rate months="9" min-amount="10000" rate="5"></fv-rate>';
    const deposit = await mount(DEPOSIT, ROWS + row);
    await press(deposit, "Compare");
    expect(textOf(deposit, "comparison")).to.contain("12 months").and.not.to.contain("9 months");
  });

  describe("for a purchase", () => {
    const CAR = 'mode="loan" solve-for="contribution" price="30000" down-payment="20%"';
    const TIERS = `<fv-rate min-amount="5000" rate="7"></fv-rate>
      <fv-rate min-amount="25000" rate="6"></fv-rate>`;

    it("says what borrowing a little more would cost", async () => {
      expect(textOf(await mount(CAR, TIERS), "form")).to.contain("From $25,000 the rate is 6.00%.");
    });

    it("names the least amount at a scenario's down payment", async () => {
      const loan = await mount(CAR, `${TIERS}<fv-scenario down-payment="29000"></fv-scenario>`);
      expect(noteOf(loan, "scenarios.0.downPayment")).to.equal("Rates are offered from $5,000 up.");
    });
  });

  for (const [row, cause] of [
    ['months="24"', "needs a rate"],
    ['months="24" rate="high"', "needs a rate"],
    ['months="1.5" rate="1"', "needs a whole number of months"],
    ['months="24" min-amount="-1" rate="1"', "needs a least amount"],
    ['rate="1"', "differs from the first"],
    ['months="6" rate="1"', "has the same term"],
  ])
    it(`names the row and the cause of ${row}`, async () => {
      const deposit = await mount(DEPOSIT, `${ROWS}<fv-rate ${row}></fv-rate>`);
      expect(deposit.result).to.equal(null);
      for (const text of [textOf(deposit, "error"), warnings.join()])
        expect(text).to.contain(`Row 4 of the rate table ${cause}`);
    });

  it("is ignored in retirement, with a warning", async () => {
    expect((await mount('mode="retirement"', ROWS)).plan.rate).to.equal("6");
    expect(warnings.join()).to.contain("ignored in retirement mode");
  });
});
