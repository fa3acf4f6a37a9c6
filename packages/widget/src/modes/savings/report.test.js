import { expect } from "@open-wc/testing";
import { headlineOf, mount, partOf, textOf } from "../../../test-support/calculator.js";

const said = async (...markup) => textOf(await mount(...markup), "results");

describe("the assumptions", () => {
  it("are a sentence", async () => {
    expect(await said('rate="7" compounding="monthly" contribution="500"')).to.contain(
      "Assumes 7% a year, compounded monthly, and $500 paid in at the end of each month. A projection, not a promise.",
    );
  });

  it("name every option in force, though its field is hidden", async () => {
    const text = await said(
      'fields="principal" principal="1000" rate-type="effective" contribution="-5" contribution-frequency="7" timing="begin" contribution-growth="3" contribution-years="4" inflation="2" fee="1" tax="20" convention="pooled" rounding="each-period"',
      '<fv-flow amount="1"></fv-flow>',
    );
    expect(text).to.contain(
      "Assumes 5% annual percentage yield (APY), compounded annually, and $5 taken out at the start of each period (7 times a year). Allows for payments that change by 3% a year, payments that stop after 4 years, 2% inflation, a yearly fee of 1%, 20% tax on interest, the “Pooled payments” convention, rounding every period, and 1 life event.",
    );
  });
});

describe("the fact under the answer", () => {
  // ln 2 / ln 1.05 = 14.207 years.
  it("is the time to double", async () => {
    expect(await said()).to.contain("money doubles in 14 years, 3 months.");
  });

  it("gives way to any other sentence", async () => {
    for (const attributes of ['fee="1"', 'variance="1"', 'solve-for="rate"'])
      expect(await said(attributes)).not.to.match(/doubles|overtakes|get back/);
  });
});

it("a rate band is in points", async () => {
  expect(await said('variance="1"')).to.contain("With rates 1 point lower or higher");
});

it("the APY is given only where it can differ from the rate", async () => {
  const form = async (attributes) => textOf(await mount(attributes), "form");
  for (const same of ["", 'compounding="simple"', 'compounding="daily" rate-type="effective"'])
    expect(await form(same)).not.to.contain("With compounding");
  // 1.025² = 1.050625.
  expect(await form('compounding="semiannually"')).to.contain("5.063% a year (APY)");
});

it("a plan that runs dry leads with when, and with its peak", async () => {
  // 1,000 + 2 × 500, less 400 a year from then on.
  const calculator = await mount(
    'principal="1000" rate="0" contribution="500" contribution-years="2" inflation="2"',
    '<fv-flow amount="-400" frequency="annually" start="2"></fv-flow>',
  );
  expect(headlineOf(calculator)).to.equal("The money lasts 7 years");
  expect(textOf(calculator, "lasts")).to.equal("7 years");
  expect(textOf(calculator, "results")).to.contain("balance is $2,000.00, after 2 years.");
  for (const part of ["future-value", "real-value"]) {
    expect(textOf(calculator, part)).to.equal("$0.00");
    expect(partOf(calculator, part).closest(".answer, .lead")).to.equal(null);
  }
});
