import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../../test-support/plans.js";
import { amortize } from "../../index.ts";
import { runToEnd } from "../../common/pausable.ts";
import { pausableAmortize } from "./amortize.ts";

const mortgage = {
  principal: 200000,
  rate: 6,
  years: 30,
  compounding: "monthly",
  rounding: "each-period",
};
/** Small enough to follow by hand. */
const small = { principal: 1000, rate: 10, years: 2 };

const has = (result, expected) =>
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, result[key]])),
    expected,
  );
const column = ({ rows }, name) => rows.map((row) => row[name]).join(" ");
const goal = (unknown, target = 0) => ({ for: unknown, target });

test("a mortgage ends at exactly zero, by its last repayment", () => {
  const result = amortize(mortgage);
  has(result, { payment: "1199.10", lastPayment: "1200.14", payments: 360, interest: "231677.04" });
  has(result, {
    futureValue: "0.00",
    depletedAt: "30.0000",
    apr: "6.0000",
    effectiveApr: "6.1678",
  });
  assert.deepEqual(result.rows[0], {
    ...{ number: 1, time: "0.0834", opening: "200000.00", borrowed: "0.00", payment: "1199.10" },
    ...{ overpayment: "0.00", interest: "1000.00", principal: "199.10", balance: "199800.90" },
    costs: "0.00",
  });
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
});

const REPAYMENTS = {
  // 1210 / 2.1 = 576.190
  level: [small, "576.19 576.19"],
  // 1100 / 2.1 = 523.810
  "in advance": [{ ...small, timing: "begin" }, "523.81 523.81"],
  "equal principal": [{ ...small, method: "equal-principal" }, "600.00 550.00"],
  "interest only at first": [{ ...small, years: 3, interestOnlyYears: 1 }, "100.00 576.19 576.19"],
  "interest only throughout": [{ ...small, interestOnlyYears: 2 }, "100.00 1100.00"],
  // 1210 / (1.1 + 1.1) = 550
  growing: [{ ...small, contributionGrowth: 10 }, "550.00 605.00"],
  // 1320 / 2.2 = 600
  "level across a rate change": [
    { ...small, rateChanges: [{ start: 1, rate: 20 }] },
    "600.00 600.00",
  ],
  // 523.81 × 1.2 = 628.572
  "recast at a rate change": [
    { ...small, rateChanges: [{ start: 1, rate: 20 }], afterRateChange: "recast" },
    "576.19 628.57",
  ],
  // (1210 - 110) / 2.1 = 523.810
  "with an agreed lump sum": [{ ...small, flows: [{ amount: -100, start: 1 }] }, "623.81 523.81"],
  "too small to round to a cent": [{ principal: 0.01, rate: 0, years: 3 }, "0.00 0.00 0.01"],
  "given, and more than is owed": [{ ...small, years: 9, contribution: 700 }, "700.00 440.00"],
  "given with the other sign": [{ ...small, years: 9, contribution: -700 }, "700.00 440.00"],
};
for (const [name, [loan, expected]] of Object.entries(REPAYMENTS))
  test(`repayments: ${name}`, () => assert.equal(column(amortize(loan), "payment"), expected));

test("a target above 0 is left as a balloon", () => {
  // (1210 - 370) / 2.1 = 400
  has(amortize(small, goal("contribution", 370)), {
    payment: "400.00",
    futureValue: "370.00",
    depletedAt: null,
    apr: "10.0000",
  });
});

test("an overpayment shortens the loan, or lowers the repayment", () => {
  const loan = { ...small, overpayments: [{ amount: 300, start: 0.5 }] };
  // 223.81 is left after a year, and 22.38 of interest falls on it in place of 52.38.
  has(amortize(loan), { lastPayment: "246.19", interestSaved: "30.00", paymentsSaved: 0 });
  has(amortize({ ...small, overpayment: 900 }), {
    payments: 1,
    paymentsSaved: 1,
    interestSaved: "52.38",
  });
  const free = { principal: 1200, rate: 0, years: 4, overpayments: loan.overpayments };
  assert.equal(column(amortize(free), "payment"), "300.00 300.00 300.00");
  assert.equal(
    column(amortize({ ...free, afterOverpayment: "recast" }), "payment"),
    "300.00 200.00 200.00 200.00",
  );
});

test("the principal, the rate and the term can each be solved for", () => {
  const loan = { principal: 2100, rate: 10, years: 2, contribution: 1210 };
  const solved = (unknown) => amortize({ ...loan, [unknown]: undefined }, goal(unknown)).solution;
  assert.deepEqual(["principal", "rate", "years"].map(solved), ["2100.00", "10.000000", "2.0000"]);
});

test("a term just short of a repayment date still includes it", () => {
  assert.equal(amortize({ ...mortgage, years: "2.0833" }).payments, 25);
  assert.equal(amortize({ ...mortgage, years: "2.08" }).payments, 24);
});

test("with no repayment a loan runs to its term, whatever is solved for", () => {
  const idle = { principal: 1000, rate: 21, years: 1.5, contribution: 0 };
  const [times, owed] = ["1.0000 1.5000", 1331];
  assert.equal(column(amortize(idle), "time"), times);
  has(amortize(idle, goal("rate", owed)), { solution: "21.000000", futureValue: "1331.00" });
  has(amortize(idle, goal("principal", owed)), { solution: "1000.00" });
  assert.equal(column(amortize(idle, goal("years", owed)), "time"), times);
  has(amortize({ ...idle, years: 0.5 }, goal("rate", 1100)), {
    solution: "21.000000",
  });
});

test("rows go on past a balance of 0 only while more is to be borrowed", () => {
  const loan = { principal: 100, rate: 0, years: 9, contribution: 100 };
  const withFlow = (flow) =>
    column(amortize({ ...loan, flows: [{ amount: 50, ...flow }] }), "payment");
  assert.equal(withFlow({ start: 2.5 }), "100.00 0.00 50.00");
  assert.equal(withFlow({ start: 8.5, frequency: "annually" }), "100.00");
});

test("repayments that stop early pay off the loan as soon as nothing more is due", () => {
  const loan = { principal: 101, rate: 0, years: 9, contributionYears: 3 };
  const withLumpAt = (start) =>
    column(amortize({ ...loan, flows: [{ amount: -1, start }] }), "payment");
  assert.equal(withLumpAt(1), "34.33 33.33 33.34");
  assert.equal(withLumpAt(4), "33.33 33.33 33.33 1.01");
});

test("a lender rounds a growing repayment from the first year", () => {
  const loan = { principal: 100, rate: 0, years: 1, contributionFrequency: 4, contribution: 10.4 };
  has(amortize({ ...loan, contributionGrowth: 5, decimals: 0, rounding: "each-period" }), {
    futureValue: "60",
  });
});

test("a pooled repayment that stops early is worked out for the date on which it is made", () => {
  // Half a year's worth is paid at the first year's end, when 1,100 is owed: 2,200 a year.
  const loan = { ...small, convention: "pooled", contributionYears: 0.5 };
  assert.equal(runToEnd(pausableAmortize(loan)).solution, "-2200.00");
});

test("fractions of a minor unit never make a repayment negative", () => {
  const loan = { principal: 100, rate: 0, years: 2, contribution: 0.6, contributionYears: 1 };
  const result = amortize({ ...loan, overpayment: 0.3, decimals: 0 });
  assert.deepEqual([column(result, "payment"), column(result, "overpayment")], ["1 0", "0 0"]);
});

test("recasting under simple interest matches compounding, where repayments clear the interest", () => {
  const loan = { ...mortgage, years: 5, overpayment: 100, afterOverpayment: "recast" };
  const simple = { ...loan, compounding: "simple", contributionFrequency: "monthly" };
  assert.deepEqual(amortize(simple).rows, amortize(loan).rows);
});

test("an upfront fee changes only the APR, and an overpayment does not change it", () => {
  const loan = { principal: 1000, rate: 8, years: 1 };
  // 1080 / 900
  assert.deepEqual(amortize({ ...loan, upfrontFee: 100 }), {
    ...amortize(loan),
    apr: "20.0000",
    effectiveApr: "20.0000",
  });
  const charged = { ...mortgage, upfrontFee: 4000 };
  assert.equal(amortize({ ...charged, overpayment: 500 }).apr, amortize(charged).apr);
});

test("the APR counts each flow from its own date", () => {
  const loan = { principal: 100000, rate: 21, years: 2 };
  for (const flow of [
    { amount: 100000 },
    { amount: 50000, start: 0.5 },
    { amount: -50000, start: 0.5 },
  ])
    assert.equal(amortize({ ...loan, flows: [flow] }).apr, "21.0000");
  const later = { ...loan, principal: 0, contribution: 0, flows: [{ amount: 1000, start: 0.5 }] };
  assert.equal(amortize(later).apr, "21.0000");
});

test("there is no APR where nothing is lent for any time", () => {
  const none = { apr: null, effectiveApr: null };
  has(amortize({ ...small, principal: 0, contribution: 5 }), none);
  has(amortize({ ...small, years: 0, contribution: 5 }), none);
  has(amortize({ ...small, years: 1, timing: "begin" }), none);
});

const REFUSALS = [
  [{ method: "bullet" }, "method unknown-option"],
  [{ afterRateChange: "shorten" }, "afterRateChange unknown-option"],
  [{ afterOverpayment: "level" }, "afterOverpayment unknown-option"],
  [{ interestOnlyYears: -1 }, "interestOnlyYears out-of-range"],
  [{ overpayment: -1 }, "overpayment out-of-range"],
  [{ overpayment: "some" }, "overpayment not-a-number"],
  [{ overpayments: [{ start: 1 }] }, "overpayments.0.amount required"],
  [{ overpayments: [{ amount: 1, growth: 2 }] }, "overpayments.0.growth unknown-field"],
  [{ overpayments: [{ amount: 1, start: 2, end: 1 }] }, "overpayments.0.end out-of-range"],
  [{ upfrontFee: 1000 }, "upfrontFee out-of-range"],
  [{ balloon: 1 }, "balloon unknown-field"],
  [{ years: 0 }, "unreachable no-effect"],
  [{ years: 1000, compounding: "daily" }, "too-large work"],
  [{ rate: 10000, years: 100, contribution: 1 }, "too-large size"],
  [{ method: "equal-principal", contribution: 500 }, "method out-of-range", goal("rate")],
  [{ interestOnlyYears: 1, contribution: 500 }, "interestOnlyYears out-of-range", goal("years")],
  [{ contribution: 10, upfrontFee: 50 }, "upfrontFee out-of-range", goal("principal")],
  [{ contribution: 100 }, "unreachable above", goal("years")],
  [{}, "unreachable below", goal("contribution", 2000)],
  [{ interestOnlyYears: 1 }, "unreachable below", goal("contribution", 2000)],
  [{ interestOnlyYears: 2 }, "unreachable below", goal("contribution", 1101)],
];
for (const [keys, issue, wanted] of REFUSALS) {
  test(`refuses ${JSON.stringify({ ...keys, ...wanted })}`, () => {
    assert.deepEqual(
      refusalOf(() => amortize({ ...small, ...keys }, wanted)),
      [issue],
    );
  });
}

test("one refusal lists every problem", () => {
  assert.deepEqual(refusalOf(() => amortize({ years: 1, method: "x" }, { for: "rate" })).sort(), [
    "method unknown-option",
    "target required",
  ]);
});

test("the element meets a high target by borrowing more", () => {
  // (1420 - 1210) / 2.1
  const { amortization, solution } = runToEnd(pausableAmortize(small, goal("contribution", 1420)));
  assert.deepEqual(
    [solution, column(amortization, "borrowed"), amortization.futureValue],
    ["100.00", "100.00 100.00", "1420.00"],
  );
});

test("the element meets a goal that needs the time after the last repayment", () => {
  // Nothing is owed until after the only repayment, and 1,000 then grows by a tenth in half a year.
  const loan = { years: 1.75, contribution: 5, flows: [{ amount: 1000, start: 1.25 }] };
  const wanted = goal("rate", 1100);
  assert.deepEqual(
    refusalOf(() => amortize(loan, wanted)),
    ["unreachable no-effect"],
  );
  has(runToEnd(pausableAmortize(loan, wanted)).amortization, {
    solution: "21.000000",
    futureValue: "1100.00",
  });
});

test("the element gets the rows without overpayments too", () => {
  assert.deepEqual(
    runToEnd(pausableAmortize({ ...small, overpayment: 900 })).agreedRows,
    amortize(small).rows,
  );
});
