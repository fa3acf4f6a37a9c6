// Each preset, with a published example typed into its own fields, gives the published figure.
import assert from "node:assert/strict";
import { test } from "node:test";
import { markupOf } from "../../docs-site/src/embed/embed.ts";
import { WIDTHS } from "../../docs-site/src/embed/reserved-height.ts";
import { PRESETS } from "../../packages/presets/src/presets.ts";
import { useBrowser } from "../support/host.js";

const host = useBrowser();

const TEXTBOOK = "Math in Society (github.com/eamcalister/FLCMathInSociety), Savings Plans";

/**
 * `shows` is text by part. Where the source prints whole units, so does the check. `link` enters
 * dates and events, and `table` stands in for a preset's example rates.
 */
const PUBLISHED = {
  "compound-interest": {
    source: TEXTBOOK,
    typed: { principal: "1500", rate: "5.5", years: "30", contribution: "150" },
    shows: { "future-value": "$144,822.87" },
  },
  "savings-goal": {
    source: TEXTBOOK,
    typed: { target: "500000", principal: "0", rate: "8", years: "30" },
    shows: { solution: "$335.49" },
  },
  "monthly-investing": {
    source:
      "ICICI's and HDFC's calculators, as quoted at tradingqna.com/t/how-to-calculate-sip-returns/68264",
    typed: { contribution: "5000", rate: "12", years: "1" },
    rounded: { "future-value": 64_047 },
  },
  "fixed-deposit": {
    source: TEXTBOOK,
    typed: { principal: "8500", rate: "1.83", years: "3" },
    shows: { "future-value": "$8,978.57" },
  },
  "recurring-deposit": {
    // The formula is the banks'; the figure is the blog's own.
    source:
      "The Indian Banks' Association's formula, as worked at blog.kbsbng.com/2011/01/maturity-amount-calculation-for.html",
    typed: { contribution: "5000", rate: "7.5", years: "1", months: "6" },
    shows: { "future-value": "$95,502.35" },
  },
  mortgage: {
    // A lender that rounds up prints a cent more than we do: U.S. Bank has 1,058.04 for 1,058.0334.
    source: "Regulation Z's official interpretation, 12 CFR 1026, comment 43(c)(5)(i)-5.i",
    typed: { principal: "200000", rate: "7", years: "30" },
    rounded: { payment: 1331 },
  },
  overpayment: {
    // It prints a saving of 115,843, which is 115,843.06 with nothing rounded. Stepping through the
    // months by a separate calculation, with each one's interest rounded, gives the one below.
    source: "usbank.com/home-loans/mortgage/mortgage-calculators/amortization-calculator.html",
    typed: { principal: "464000", rate: "6.5", years: "30", overpayment: "200" },
    shows: {
      payoff: "301 repayments",
      answer: "Interest saved $115,841.61",
      saving: "$115,841.61",
    },
    rounded: { payment: 2933 },
  },
  "car-loan": {
    source: "The Consumer Financial Protection Bureau's Auto Loan Shopping Sheet",
    typed: { principal: "15800", rate: "3.5", years: "4" },
    shows: { payment: "$353.22" },
    rounded: { withdrawals: 16_955 },
  },
  "card-payoff": {
    // It prints 17.3096 months, for a personal loan: 17 whole payments and a smaller one.
    source: "Microsoft Office training, Plan payments and savings by using financial formulas",
    typed: { principal: "2500", rate: "5", contribution: "150" },
    shows: { payoff: "18 repayments" },
  },
  retirement: {
    // This checks the years of saving. The source has no spending.
    source: TEXTBOOK,
    typed: { age: "45", retirementAge: "65", principal: "0", contribution: "100", rate: "6" },
    shows: { pot: "$46,204.09" },
  },
  "home-purchase": {
    // It prints mortgage insurance and escrow as amounts: 82.35, which is 0.61%, and 206.13.
    source: "The sample Closing Disclosure at slideshare.net/DeanWegner/the-closing-disclosure",
    typed: {
      price: "180000",
      downPayment: "18000",
      rate: "3.875",
      propertyTax: "0",
      homeInsurance: "0",
      mortgageInsurance: "0.61",
      otherCosts: "206.13",
    },
    shows: { payment: "$761.78", "total-payment": "$1,050.26" },
  },
  "car-purchase": {
    // The price and the down payment are ours, and leave its loan of 15,800.
    source: "The Consumer Financial Protection Bureau's Auto Loan Shopping Sheet",
    typed: { downPayment: "3000", price: "18800", rate: "3.5", months: "48" },
    shows: { payment: "$353.22" },
  },
  "card-debt": {
    source: "Microsoft Office training, Plan payments and savings by using financial formulas",
    typed: { principal: "2500", rate: "5", contribution: "150" },
    shows: { payoff: "18 repayments" },
  },
  "flat-rate-loan": {
    source: "GXBank's help page on the monthly repayment of an Instalment Loan, at help.gxbank.my",
    typed: { principal: "70000", rate: "5.5", years: "1" },
    shows: { payment: "$6,154.17", interest: "$3,850.00" },
  },
  "regular-saver": {
    source: "The Regular Saver example at firstdirect.com/savings-and-investments/savings",
    typed: { contribution: "300", rate: "7", months: "12" },
    shows: { interest: "$136.50" },
  },
  "deposit-rates": {
    source: "Regulation DD, 12 CFR 1030, Appendix A, Tiering Method A",
    table: [
      { months: "12", rate: "5.25" },
      { months: "12", "min-amount": "2500.01", rate: "5.5" },
      { months: "12", "min-amount": "15000.01", rate: "5.75" },
    ],
    typed: { principal: "8000" },
    shows: { interest: "$452.29" },
  },
  "investment-return": {
    source: "Microsoft's DAX reference, XIRR",
    link: "start-date=2014-01-01&end-date=2015-04-01&flow=amount:-2750,start:2014-03-01&flow=amount:-4250,start:2014-10-30&flow=amount:-3250,start:2015-02-15",
    typed: { principal: "10000", target: "2750" },
    shows: { solution: "37.49%" },
  },
  "retirement-odds": {
    // This checks the years of saving. The engine's tests check the simulation.
    source: TEXTBOOK,
    typed: { age: "45", retirementAge: "65", principal: "0", contribution: "100", rate: "6" },
    shows: { pot: "$46,204.09", chance: "of 100 simulated markets" },
  },
  drawdown: {
    // It prints 59,777.1458… as the worth of 500 a month for 20 years.
    source: "Microsoft's DAX reference, PV",
    typed: { principal: "59777.14", rate: "8", contribution: "500" },
    shows: { answer: "20 years", "future-value": "$0.00" },
  },
};

const markupFor = ({ attributes, children }) =>
  markupOf({
    name: "fv-calculator",
    attributes,
    children: children.map(({ tag, attributes }) => ({ name: tag, attributes })),
  });

/** The published table has nominal rates. */
const withTable = ({ attributes, children }, table) => ({
  attributes: { ...attributes, "rate-type": "nominal" },
  children: [
    ...children.filter(({ tag }) => tag !== "fv-rate"),
    ...table.map((row) => ({ tag: "fv-rate", attributes: row })),
  ],
});

for (const preset of PRESETS) {
  const { id, heights } = preset;
  const { source, link, table, typed, shows = {}, rounded = {} } = PUBLISHED[id];

  test(`${id} agrees with ${source}`, async () => {
    const warnings = [];
    const prepare = (page) => page.on("console", (message) => warnings.push(message.text()));
    const page = host.servers.page(markupFor(table ? withTable(preset, table) : preset));
    const user = await host.visit(link ? `${page}#fv=1&${link}&end` : page, { prepare });
    for (const [name, value] of Object.entries(typed)) await user.type(name, value);
    for (const [part, text] of Object.entries(shows)) await user.sees(part, text);
    for (const [part, whole] of Object.entries(rounded)) {
      const [, amount] = (await user.text(part)).match(/\$([\d,.]*\d)/);
      assert.equal(Math.round(Number(amount.replaceAll(",", ""))), whole);
    }
    assert.deepEqual(warnings, []);
  });

  test(`${id} has its heights`, async () => {
    const user = await host.open(markupFor(preset));
    const inputHeight = await user.read("[part~=field]", ({ offsetHeight }) => offsetHeight);
    for (const [index, width] of WIDTHS.script.entries()) {
      const right = await user.element(async (element, width) => {
        element.style.width = `${width}px`;
        await element.updateComplete;
        return Math.ceil(element.offsetHeight / 10) * 10;
      }, width);
      // Fonts differ between machines, and wrap differently.
      assert.ok(
        Math.abs(heights[index].height - right) <= inputHeight,
        `At ${width} px it is ${right}.`,
      );
    }
  });
}

test("card-debt sets the plan against the minimum, whether the payment or the term is given", async () => {
  // In cents, month by month: 1% of the balance plus the interest, and at least $25.
  let paidInInterest = 0;
  for (let balance = 500_000; balance > 0;) {
    const interest = Math.round((balance * 22) / 1200);
    paidInInterest += interest;
    balance += interest - Math.max(Math.round(balance / 100) + interest, 2500);
  }
  const cost = (paidInInterest / 100).toLocaleString("en", { style: "currency", currency: "USD" });
  const user = await host.open(markupFor(PRESETS.find(({ id }) => id === "card-debt")));
  await user.sees("comparison", cost);
  await user.press("Monthly payment");
  await user.type("years", "2");
  await user.type("months", "0");
  // 5,000 × i / (1 − (1 + i)^−24), where i is 0.22 / 12
  await user.sees("payment", "$259.39");
  await user.sees("comparison", cost);
});
