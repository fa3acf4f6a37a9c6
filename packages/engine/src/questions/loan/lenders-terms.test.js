import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../../test-support/plans.js";
import { amortize } from "../../index.ts";

const has = (result, expected) =>
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, result[key]])),
    expected,
  );
const column = ({ rows }, name) => rows.map((row) => row[name]).join(" ");
const goal = (unknown, target = 0) => ({ for: unknown, target });
const monthly = { compounding: "monthly", rounding: "each-period" };
/** Small enough to follow by hand. */
const small = { principal: 1000, rate: 10, years: 2 };

test("the US regulator's sample mortgage has 80 premiums", () => {
  const home = { ...monthly, principal: 162_000, rate: 3.875, years: 30, price: 180_000 };
  const result = amortize({ ...home, mortgageInsurance: 0.61, propertyTax: 1263.6 });
  // 162,000 × 0.61% / 12 = 82.35, and 1,263.60 / 12 = 105.30
  has(result, { payment: "761.78", totalPayment: "949.43", insuredPayments: 80 });
  assert.deepEqual([result.rows[79].costs, result.rows[80].costs], ["187.65", "105.30"]);
  assert.equal(result.costs, (80 * 82.35 + 360 * 105.3).toFixed(2));
  const keen = amortize({ ...home, mortgageInsurance: 0.61, overpayment: 300 });
  assert.equal(keen.insuredPayments, 80);
});

test("mortgage insurance depends on the price", () => {
  const loan = { principal: 1000, rate: 0, years: 10, mortgageInsurance: 1 };
  const insured = (more, wanted) => amortize({ ...loan, ...more }, wanted).insuredPayments;
  assert.equal(insured({}), 10);
  assert.equal(insured({ price: 1250 }), 0);
  // 700 is the first balance at or under 780.
  assert.equal(insured({ price: 1000 }), 3);
  assert.equal(insured({ price: 1000, rate: 5, interestOnlyYears: 10 }), 5);
  assert.equal(insured({ price: 1000 }, goal("contribution", 900)), 10);
});

test("only the lender's own costs count in the APR", () => {
  const loan = { principal: 1000, rate: 8, years: 1 };
  has(amortize({ ...loan, propertyTax: 50, homeInsurance: 20, otherCosts: 1 }), {
    totalPayment: "1162.00",
    apr: "8.0000",
  });
  has(amortize({ ...loan, serviceFee: 1, mortgageInsurance: 0.8 }), { apr: "10.0000" });
  has(amortize({ ...loan, years: 0.25, propertyTax: 50 }), { costs: "12.50" });
});

test("a fee and a tax are charges", () => {
  // 10,000 at 7% for 12 months
  const loan = { ...monthly, principal: 10_000, rate: 6, years: 1 };
  has(amortize({ ...loan, fee: 1 }), { payment: "865.27" });
  has(amortize({ principal: 1000, rate: 10, years: 1, fee: 2, tax: 15 }), {
    payment: "1135.00",
    interest: "100.00",
    fees: "20.00",
    tax: "15.00",
  });
});

test("the first repayment's date moves the interest and the APRs", () => {
  // Regulation Z, Appendix J (c)(1)(ii): 36 repayments of 200 on 6,000 are 11.82%.
  const loan = { principal: 6000, years: 3, compounding: 12, startDate: "1978-02-10" };
  const late = { ...loan, firstPaymentDate: "1978-04-01" };
  const { apr, rows, endDate } = amortize({ ...late, contribution: 200 }, goal("rate"));
  assert.deepEqual(
    [Number(apr).toFixed(2), rows[0].date, endDate],
    ["11.82", "1978-04-01", "1981-03-01"],
  );
  // 6,000 × (1 + 19/30 × 1%) × 1.01 = 6,098.38
  assert.equal(amortize({ ...late, rate: 12 }).rows[0].interest, "98.38");
  // 6,000 × 12% × 50/360
  assert.equal(amortize({ ...late, rate: 12, dayCount: "actual/360" }).rows[0].interest, "100.00");
  assert.deepEqual(
    amortize({ ...loan, rate: 12, firstPaymentDate: "1978-03-10" }),
    amortize({ ...loan, rate: 12 }),
  );
});

test("with a first date, an end date and a solved term count repayments", () => {
  const loan = {
    principal: 900,
    rate: 0,
    compounding: 26,
    startDate: "2027-01-01",
    firstPaymentDate: "2027-02-01",
  };
  assert.equal(
    column(amortize({ ...loan, endDate: "2027-03-14" }), "date"),
    "2027-02-01 2027-02-15 2027-03-01",
  );
  has(amortize({ ...loan, contribution: 35, overpayment: 100 }, goal("years")), {
    solution: "1.0000",
    payments: 7,
  });
});

test("a loan that is paid back in one sum has the regulator's APR", () => {
  const loan = { principal: 115, upfrontFee: 15, rate: 0, startDate: "2027-03-01" };
  // 15% × 365/14, and 1.15^(365/14) - 1
  has(amortize({ ...loan, endDate: "2027-03-15" }), { apr: "391.0714", effectiveApr: "3723.6612" });
  // 15% × 12/3, and 1.15^4 - 1
  has(amortize({ ...loan, endDate: "2027-06-01" }), { apr: "60.0000", effectiveApr: "74.9006" });
  // 1.05 × 1.1 = 1.155
  has(amortize({ principal: 1155, upfrontFee: 155, rate: 0, years: 1.5, contribution: 0 }), {
    apr: "10.0000",
  });
});

const REPAYMENTS = {
  // 576.190
  "rounded up": [{ ...small, paymentRounding: "up" }, "576.20 576.18"],
  "rounded up to a whole unit": [{ ...small, paymentRounding: "up-to-whole" }, "577.00 575.30"],
  "exact already": [{ ...small, rate: 0, paymentRounding: "up-to-whole" }, "500.00 500.00"],
  // (1,000 + 300) / 3
  flat: [{ ...small, years: 3, method: "flat" }, "433.33 433.33 433.34"],
  "flat, for less than a period": [{ ...small, years: 0.5, method: "flat" }, "1050.00"],
  // Half of 1,000 and of 600, and then the floor of 250 on 396, and what is left.
  minimum: [
    { ...small, years: 9, method: "minimum", minimumShare: 50, contribution: 250 },
    "500.00 300.00 250.00 160.60",
  ],
  "minimum plus interest": [
    { ...small, years: 9, method: "minimum-plus-interest", minimumShare: 50, contribution: 250 },
    "600.00 300.00 250.00 27.50",
  ],
};
for (const [name, [loan, expected]] of Object.entries(REPAYMENTS))
  test(`repayments: ${name}`, () => assert.equal(column(amortize(loan), "payment"), expected));

test("accelerated repayments are a half or a quarter of the monthly one", () => {
  // 1,199.101 a month
  const loan = { ...monthly, principal: 200_000, rate: 6, years: 30, method: "accelerated" };
  has(amortize({ ...loan, contributionFrequency: "biweekly" }), { payment: "599.55" });
  has(amortize({ ...loan, contributionFrequency: "weekly" }), { payment: "299.78" });
});

test("a card's term is its number of repayments, or it is never cleared", () => {
  const card = {
    principal: 1000,
    rate: 10,
    method: "minimum",
    minimumShare: 50,
    contribution: 250,
  };
  has(amortize(card, goal("years")), { solution: "4.0000" });
  const endless = { ...card, ...monthly, rate: 30, minimumShare: 2, contribution: 5 };
  assert.deepEqual(
    refusalOf(() => amortize(endless, goal("years"))),
    ["unreachable above"],
  );
  const relieved = { ...endless, rateChanges: [{ start: 40, rate: 0 }] };
  assert.ok(amortize(relieved, goal("years")).solution > 40);
});

test("paying extra never ends a loan later", () => {
  const loan = { principal: 100_000, rate: 9, years: 30, compounding: "weekly", decimals: 0 };
  const keen = { ...loan, rounding: "each-period", overpayment: 10, afterOverpayment: "recast" };
  has(amortize(keen), { paymentsSaved: 0, futureValue: "0" });
});

const dates = { startDate: "2027-03-01", firstPaymentDate: "2027-05-01" };
const card = { method: "minimum", minimumShare: 2, contribution: 25 };
const REFUSALS = [
  [{ firstPaymentDate: "2027-03-01" }, "startDate required"],
  [{ ...dates, firstPaymentDate: "2027-03-01" }, "firstPaymentDate out-of-range"],
  [{ ...dates, firstPaymentDate: "2037-03-02" }, "firstPaymentDate out-of-range"],
  [{ ...dates, years: undefined, endDate: "2027-04-01" }, "firstPaymentDate out-of-range"],
  [{ ...dates, timing: "begin" }, "timing out-of-range"],
  [{ ...dates, convention: "pooled" }, "convention out-of-range"],
  [{ ...dates, contributionFrequency: 5 }, "contributionFrequency unknown-option"],
  [{ price: 0 }, "price out-of-range"],
  [{ mortgageInsurance: 101 }, "mortgageInsurance out-of-range"],
  [{ minimumShare: 2 }, "minimumShare out-of-range"],
  [{ method: "flat", overpayment: 1 }, "overpayment out-of-range"],
  [{ method: "flat", tax: 1 }, "tax out-of-range"],
  [{ method: "flat", contribution: 600 }, "contribution out-of-range"],
  [{ method: "flat" }, "target out-of-range", goal("contribution", 1)],
  [{ method: "flat", contribution: 600 }, "for out-of-range", goal("rate")],
  [{ method: "accelerated" }, "contributionFrequency out-of-range"],
  [{ ...card, contribution: undefined }, "contribution required"],
  [{ ...card, contribution: 0 }, "contribution out-of-range"],
  [{ ...card, minimumShare: undefined }, "minimumShare required"],
  [{ ...card, flows: [{ amount: 5 }] }, "flows out-of-range"],
  [{ ...card, afterOverpayment: "recast" }, "afterOverpayment out-of-range"],
  [card, "for out-of-range", goal("contribution")],
];
for (const [keys, issue, wanted] of REFUSALS)
  test(`refuses ${JSON.stringify({ ...keys, ...wanted })}`, () =>
    assert.deepEqual(
      refusalOf(() => amortize({ ...small, ...keys }, wanted)),
      [issue],
    ));

test("a key at its default is never refused", () => {
  const defaults = {
    flows: [],
    overpayment: 0,
    timing: "end",
    afterRateChange: "level",
    fee: 0,
    contribution: 0,
  };
  has(amortize({ ...small, ...defaults, method: "flat" }), { payment: "600.00" });
});
