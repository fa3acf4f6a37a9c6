// The formula under "In a spreadsheet" must give the figure on show, in a real spreadsheet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { useGnumeric } from "./gnumeric.js";
import { markupOf } from "./plans.js";

const host = useBrowser();
const gnumeric = useGnumeric();

const USUAL = { principal: 12345.67, rate: 6.25, years: 12, compounding: "annually" };
const MONTHLY = { contribution: 150.5, "contribution-frequency": "monthly" };
const YEARLY = { contribution: 2000, "contribution-frequency": "annually" };
const COSTS = { fee: 0.75, tax: 26.375 };
const APY = { "rate-type": "effective" };
const monthly = { compounding: "monthly", ...MONTHLY };
const simple = { compounding: "simple" };
const continuous = { compounding: "continuous" };
const loan = { ...monthly, mode: "loan", principal: 200000, rate: 6, contribution: 1199.1 };

const WITH_A_FORMULA = {
  "a lump sum": {},
  "yearly payments": YEARLY,
  "payments alone": { ...monthly, principal: 0 },
  "payments at the beginning": { ...monthly, timing: "begin" },
  withdrawals: { ...monthly, contribution: -50 },
  "payments that stop with the term": { ...monthly, "contribution-years": 12 },
  "payments more often than compounding": MONTHLY,
  "payments less often than compounding": { ...YEARLY, compounding: "daily", timing: "begin" },
  "360 days, with weekly payments": {
    ...MONTHLY,
    compounding: 360,
    "contribution-frequency": "weekly",
  },
  "APY, annually": { ...APY, ...YEARLY },
  "APY, monthly": { ...APY, ...monthly },
  "APY with costs and another payment frequency": {
    ...APY,
    ...COSTS,
    ...MONTHLY,
    compounding: "quarterly",
  },
  "a fee": { ...monthly, fee: 1 },
  tax: { ...monthly, tax: 30 },
  "a fee and tax": { ...YEARLY, ...COSTS },
  "a fee above the rate": { ...monthly, fee: 9 },
  "inflation, which leaves the figure alone": { ...monthly, inflation: 3 },
  "a zero rate": { ...monthly, rate: 0 },
  "a zero rate, with another payment frequency": { ...MONTHLY, rate: 0 },
  "a negative rate": { ...monthly, rate: -1.5 },
  "a negative APY, on which there is no tax": { ...monthly, ...APY, ...COSTS, rate: -1.5 },
  "a zero term": { ...monthly, years: 0 },
  "a part year": { years: 2.7 },
  "years and months": { ...monthly, months: 7 },
  "months alone, compounded annually": { years: 0, months: 5 },
  "prorated, over whole periods": { ...monthly, convention: "prorated" },
  "pooled, over whole periods": { ...monthly, convention: "pooled", timing: "begin" },
  continuous,
  "continuous, with yearly payments": { ...continuous, ...YEARLY },
  "continuous, with monthly payments": { ...continuous, ...MONTHLY, timing: "begin", months: 3 },
  "continuous APY": { ...continuous, ...APY, ...MONTHLY },
  "continuous, with costs": { ...continuous, ...COSTS, ...MONTHLY },
  "continuous, at a negative rate": { ...continuous, ...MONTHLY, rate: -2, fee: 1 },
  "continuous, whatever the convention": { ...continuous, ...MONTHLY, convention: "pooled" },
  simple,
  "simple, whatever the rate type": { ...simple, ...APY },
  "simple, with payments": { ...simple, ...MONTHLY },
  "simple, with payments at the beginning": { ...simple, ...YEARLY, timing: "begin" },
  "simple, with tax and months": { ...simple, ...MONTHLY, tax: 20, months: 5 },
  "simple, with yearly payments over 24 months": { ...simple, ...YEARLY, years: 0, months: 24 },
  "a rate by the month": { ...monthly, rate: 0.6, "rate-per": "month" },
  "a rate by the week, compounded monthly": { ...monthly, rate: 0.1, "rate-per": "week" },
  "an effective rate by the quarter": { ...monthly, ...APY, rate: 2, "rate-per": "quarter" },
  "an effective rate by the month, compounded yearly": {
    ...APY,
    rate: 1,
    "rate-per": "month",
    compounding: "annually",
  },
  "an effective rate by the month, continuous": {
    ...continuous,
    ...APY,
    rate: 1,
    "rate-per": "month",
  },
  "a simple rate by the day": { ...simple, ...MONTHLY, rate: 0.02, "rate-per": "day" },
  "a loan part of the way": loan,
  "a loan with its odd cents left": { ...loan, years: 30 },
  "a solved rate": { ...monthly, "solve-for": "rate" },
  "a solved starting amount": { ...monthly, "solve-for": "principal" },
  "a solved time": { "solve-for": "years" },
  "yen, without decimals": { ...YEARLY, currency: "JPY", principal: 1000000 },
  "German, with semicolons": { ...monthly, ...COSTS, timing: "begin", locale: "de" },
  "German simple interest": { ...simple, ...MONTHLY, locale: "de" },
};

const WITHOUT = {
  "a one-off sum": [{}, '<fv-flow amount="500" start="2"></fv-flow>'],
  "a rate change": [{}, '<fv-rate-change start="2" rate="3"></fv-rate-change>'],
  "rounding every period": [{ rounding: "each-period" }],
  "money that runs out": [{ ...monthly, contribution: -500 }],
  "rising payments": [{ ...monthly, "contribution-growth": 2 }],
  "payments that stop early": [{ ...monthly, "contribution-years": 5 }],
  "a term that ends between payments": [{ ...YEARLY, months: 6 }],
  "simple, with withdrawals": [{ ...simple, ...MONTHLY, contribution: -10 }],
  "simple, at a negative rate": [{ ...simple, rate: -1 }],
  "simple, with a fee": [{ ...simple, fee: 1 }],
  "prorated, over a part period": [{ convention: "prorated", months: 6 }],
  "pooled, with another payment frequency": [{ ...MONTHLY, convention: "pooled" }],
};

async function working(changes, children) {
  const user = await host.open(
    markupOf({ hide: "chart schedule", ...USUAL, ...changes }, children),
  );
  // By place, as its label depends on the language.
  await user.read(".tabs button", (button) => button.click());
  await user.find('[part~="working"]');
  return user;
}

for (const [name, changes] of Object.entries(WITH_A_FORMULA)) {
  test(`Gnumeric agrees: ${name}`, async () => {
    const user = await working(changes);
    const formula = await user.read("code", (code) => code.textContent);
    const figure = await user.element(({ result }) => result.futureValue);
    // Gnumeric takes German separators, but has only the English names.
    const value = gnumeric.evaluate(formula.replace("=ZW(", "=FV("), changes.locale);
    const places = figure.split(".")[1]?.length ?? 0;
    assert.equal(Number(value).toFixed(places), figure, `${formula} gives ${value}, not ${figure}`);
    if (changes["solve-for"]) return;
    const digits = (text) => text.replace(/\D/g, "");
    assert.equal(digits(await user.text("future-value")), digits(figure));
  });
}

const repayment = { ...loan, years: 30, "solve-for": "contribution" };

/** Each with the figure that its formula gives. */
const LOANS = {
  "a repayment": [repayment, "payment"],
  "a repayment in advance": [{ ...repayment, timing: "begin" }, "payment"],
  "a repayment with a balloon": [{ ...repayment, target: 50000 }, "payment"],
  "a Canadian repayment": [{ ...repayment, ...MONTHLY, compounding: "semiannually" }, "payment"],
  "a repayment at an effective rate": [{ ...repayment, ...APY }, "payment"],
  "a repayment without interest": [{ ...repayment, rate: 0 }, "payment"],
  "the first of equal parts": [{ ...repayment, method: "equal-principal" }, "payment"],
  "a flat rate": [{ ...repayment, method: "flat", rate: 3.8, years: 7 }, "payment"],
  "a flat rate by the month": [
    { ...repayment, method: "flat", rate: 0.79, "rate-per": "month", years: 3, months: 5 },
    "payment",
  ],
  "a repayment without its costs": [
    { ...repayment, price: 250000, "down-payment": "10%", "property-tax": "1.2%" },
    "payment",
  ],
  "what can be borrowed": [{ ...repayment, "solve-for": "principal", target: 9000 }, "principal"],
};

for (const [name, [changes, key]] of Object.entries(LOANS)) {
  test(`Gnumeric agrees: ${name}`, async () => {
    const user = await working(changes);
    const formula = await user.read("code", (code) => code.textContent);
    const result = await user.element((calculator) => calculator.result);
    assert.equal(Number(gnumeric.evaluate(formula)).toFixed(2), result[key], formula);
  });
}

test("Gnumeric agrees: the number of repayments", async () => {
  const user = await working({ ...loan, contribution: 1500, "solve-for": "years" });
  const formula = await user.read("code", (code) => code.textContent);
  const payments = await user.element(({ result }) => result.payments);
  assert.equal(Math.ceil(gnumeric.evaluate(formula)), payments, formula);
});

for (const [name, plan] of Object.entries(WITHOUT)) {
  test(`no formula is offered: ${name}`, async () => {
    const text = await (await working(...plan)).text("working");
    assert.match(text, /No single formula/);
    assert.doesNotMatch(text, /In a spreadsheet/);
  });
}
