// Each preset, with a published example typed into its own fields, gives the published figure.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { markupOf } from "../../docs-site/src/embed/embed.ts";
import { WIDTHS } from "../../docs-site/src/embed/reserved-height.ts";
import { useBrowser } from "../support/host.js";

const host = useBrowser();

const TEXTBOOK = "Math in Society (github.com/eamcalister/FLCMathInSociety), Savings Plans";

/** `shows` is text by part. Where the source prints whole units, so does the check. */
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
    shows: { payoff: "301 repayments", saving: "$115,841.61" },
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
  drawdown: {
    // It prints 59,777.1458… as the worth of 500 a month for 20 years.
    source: "Microsoft's DAX reference, PV",
    typed: { principal: "59777.14", rate: "8", contribution: "500" },
    shows: { answer: "20 years", "future-value": "$0.00" },
  },
};

for (const { id, attributes, children, heights } of JSON.parse(
  readFileSync("packages/presets/presets.json"),
)) {
  const markup = markupOf({
    name: "fv-calculator",
    attributes,
    children: children.map(({ tag, attributes }) => ({ name: tag, attributes })),
  });
  const { source, typed, shows = {}, rounded = {} } = PUBLISHED[id];

  test(`${id} agrees with ${source}`, async () => {
    const warnings = [];
    const prepare = (page) => page.on("console", (message) => warnings.push(message.text()));
    const user = await host.open(`${markup}\n`, { prepare });
    for (const [name, value] of Object.entries(typed)) await user.type(name, value);
    for (const [part, text] of Object.entries(shows)) await user.sees(part, text);
    for (const [part, whole] of Object.entries(rounded)) {
      const [, amount] = (await user.text(part)).match(/\$([\d,.]*\d)/);
      assert.equal(Math.round(Number(amount.replaceAll(",", ""))), whole);
    }
    assert.deepEqual(warnings, []);
  });

  test(`${id} has its heights`, async () => {
    const user = await host.open(markup);
    for (const [index, width] of WIDTHS.script.entries()) {
      const right = await user.element(async (element, width) => {
        element.style.width = `${width}px`;
        await element.updateComplete;
        return Math.ceil(element.offsetHeight / 10) * 10;
      }, width);
      // Fonts differ between machines, and wrap differently.
      assert.ok(Math.abs(heights[index].height - right) <= 70, `At ${width} px it is ${right}.`);
    }
  });
}
