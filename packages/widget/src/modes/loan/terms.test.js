import { expect } from "@open-wc/testing";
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

const LOAN = 'mode="loan" solve-for="contribution" compounding="monthly" rounding="each-period"';
/** The US regulator's sample: 761.78 a month, and 80 premiums of 82.35. */
const HOME = `${LOAN} price="180000" down-payment="10%" rate="3.875" years="30" mortgage-insurance="0.61"`;

const shown = (calculator, selector) =>
  calculator.shadowRoot.querySelector(selector)?.textContent.replace(/\s+/g, " ").trim();

async function explain(calculator, figure) {
  await press(calculator, "How it's worked out");
  await enter(calculator, "figure", figure);
  await press(calculator, "Explain it");
  return noteOf(calculator, "figure");
}

describe("a home's whole payment", () => {
  recordWarnings();

  it("leads with the total, splits it, and says when mortgage insurance ends", async () => {
    const home = await mount(`${HOME} property-tax="1%" start-date="2027-01-01"`);
    expect([textOf(home, "total-payment"), textOf(home, "payment"), home.solution]).to.eql([
      "$994.13",
      "$761.78",
      "-761.78",
    ]);
    expect(shown(home, ".split")).to.match(/Property tax ?\$150.00 ?Mortgage insurance ?\$82.35/);
    expect(textOf(home, "results")).to.contain(
      "ends in September 2033. You then pay $911.78 a month.",
    );
    // 360 × 150 + 80 × 82.35
    expect(textOf(home, "costs")).to.equal("$60,588.00");
    expect(home.toCsv()).to.contain('"Total payment",994.13').and.contain('"Down payment",18000');
  });

  it("puts the price and the down payment in the place of the amount borrowed", async () => {
    const home = await mount(HOME);
    expect(control(home, "principal")).to.equal(null);
    expect(shown(home, ".derived")).to.equal("Amount borrowed $162,000");
    expect(shown(home, "#goal")).not.to.contain("Loan amount");
    await enter(home, "price", "200000");
    expect(home.plan.principal).to.equal("180000");
    await enter(home, "downPayment", "50,000");
    expect(control(home, "downPayment").closest(".box").textContent).to.contain("25%");
    expect(noteOf(home, "mortgageInsurance")).to.contain("None is due");
  });

  it("does not say that 80% or less is borrowed where there is just no repayment to insure", async () => {
    const home = await mount(
      'mode="loan" price="400000" down-payment="10%" mortgage-insurance="0.5"',
    );
    expect(noteOf(home, "mortgageInsurance")).to.equal("This makes no difference to the answer.");
  });

  it("keeps a percent in a link, and offers one for a small number", async () => {
    const home = await mount(HOME);
    await enter(home, "downPayment", "15");
    await press(home, "Use 15%");
    await enter(home, "upfrontFee", "1 %");
    expect(home.shareUrl()).to.contain("upfront-fee=1%25&down-payment=15%25");
    expect([home.plan.principal, home.plan.upfrontFee]).to.eql(["153000", "1530"]);
  });

  it("takes a fee as a percent of a loan that is worked out", async () => {
    const loan = await mount(
      'mode="loan" solve-for="principal" rate="10" years="1" contribution="1100" upfront-fee="2%"',
    );
    expect([loan.solution, loan.plan.upfrontFee]).to.eql(["1000.00", "20"]);
  });

  it("holds a percent to the owner's bounds, and the loan to its lock", async () => {
    const home = await mount(HOME, '<fv-field name="down-payment" min="9000"></fv-field>');
    await enter(home, "downPayment", "4%");
    expect(noteOf(home, "downPayment")).to.equal("Enter $9,000 or more.");
    const locked = await mount(`${LOAN} locked="principal"`);
    expect(control(locked, "price").readOnly).to.equal(true);
  });

  for (const [attributes, id, message] of [
    ['price="4000" down-payment="5000"', "downPayment", "from 0 up to the price"],
    ['price="4000" down-payment="101%"', "downPayment", "from 0 up to the price"],
    ['price="0"', "price", "above 0"],
    ['property-tax="1%"', "propertyTax", "Enter the price"],
    [
      'start-date="2027-03-01" first-payment-date="2027-02-01"',
      "firstPaymentDate",
      "after the start date",
    ],
    [
      'start-date="2027-03-01" first-payment-date="2027-05-01" timing="begin"',
      "timing",
      "first repayment",
    ],
    ['method="flat" overpayment="5"', "overpayment", "does not go with “Flat rate”"],
    ['method="accelerated"', "contributionFrequency", "every week or every two weeks"],
  ])
    it(`names the cause of ${attributes}`, async () => {
      const loan = await mount(`${LOAN} ${attributes}`);
      expect(loan.result).to.equal(null);
      expect(noteOf(loan, id)).to.contain(message);
    });

  it("keeps all of this out of a plain loan's first view", async () => {
    const loan = await mount(LOAN);
    const inView = [...loan.shadowRoot.querySelectorAll(".form input")].filter(
      (input) => !input.closest("details"),
    );
    expect(inView.map(({ id }) => id)).to.eql([
      "principal",
      "rate",
      "years",
      "months",
      "overpayment",
    ]);
    expect(partOf(loan, "total-payment")).to.equal(null);
  });
});

describe("how a repayment is set", () => {
  // OCBC's example: 198.33 a month, an APR of 7.07%, or 7.30% compounded.
  const FLAT = `${LOAN} principal="10000" rate="3.8" years="5"`;

  it("shows the visitor's own APR beside a flat rate", async () => {
    const american = await mount(`${FLAT} method="flat"`);
    expect([textOf(american, "payment"), textOf(american, "apr")]).to.eql(["$198.33", "7.07%"]);
    expect(noteOf(american, "rate")).to.equal("This flat rate is an APR of 7.07%.");
    expect(textOf(american, "results")).not.to.contain("compounded");
    expect(textOf(await mount(`${FLAT} method="flat" locale="en-GB"`), "apr")).to.equal("7.30%");
  });

  it("sets what a method needs when it is chosen", async () => {
    const loan = await mount(`${LOAN} principal="200000" rate="6" years="30"`);
    await enter(loan, "method", "accelerated");
    expect(textOf(loan, "answer")).to.contain("$599.55 every 2 weeks");
    expect(textOf(loan, "saving")).to.match(
      /^Against monthly repayments, this saves \$[\d,.]+ .* 5 years/,
    );
  });

  it("works out how long a card's minimum takes", async () => {
    // People's Trust's example: 151 repayments, and 1,396.76 of interest.
    const card = await mount(
      'mode="loan" solve-for="contribution" compounding="monthly" principal="1000" rate="18"',
    );
    await enter(card, "method", "minimum");
    await enter(card, "contribution", "15");
    expect([textOf(card, "solution"), textOf(card, "interest")]).to.eql([
      "12 years, 7 months",
      "$1,396.76",
    ]);
    expect(textOf(card, "saving")).to.contain("Keep paying $20.00 a month");
  });

  it("offers the goal that a method can answer", async () => {
    const card = await mount(`${LOAN} method="minimum"`);
    await press(card, "Work out: Term");
    expect(card.result.depletedAt).not.to.equal(null);
  });

  it("compares a fixed repayment with a card's minimum", async () => {
    const card = await mount(
      'mode="loan" solve-for="contribution" compounding="monthly" principal="1000" rate="18" years="1"',
      '<fv-scenario method="minimum" contribution="15"></fv-scenario>',
    );
    expect(shown(card, 'label[for="scenarios.0.contribution"]')).to.equal("Lowest amount due");
    expect(textOf(card, "comparison")).to.contain("Lowest amount due: $15");
    expect(control(card, "target")).to.equal(null);
    expect(textOf(card, "comparison")).to.contain("$1,396.76").and.not.contain("not used");
  });

  it("recasts a rate change that a visitor adds", async () => {
    const loan = await mount(LOAN);
    await press(loan, "Rate change");
    expect(loan.plan.afterRateChange).to.equal("recast");
  });

  it("explains a figure by a flat rate or by rounding up, and offers nothing far off", async () => {
    expect(await explain(await mount(FLAT), "198.33")).to.contain("Repayment type: Flat rate");
    // 5,000 at 12.61% is 167.5321.
    const club = await mount(`${LOAN} principal="5000" rate="12.61" years="3"`);
    expect(await explain(club, "167.54")).to.contain("Repayment rounding: Up");
    const far = await explain(await mount(FLAT), "240");
    expect(far).to.contain("often includes tax, insurance").and.not.contain("Use these");
  });
});
