import assert from "node:assert/strict";
import { test } from "node:test";
import { amortize } from "../../index.ts";

const repaymentsOf = (...parameters) =>
  amortize(...parameters).rows.map(({ date, time, payment, balance }) => [
    date ?? time,
    payment,
    balance,
  ]);

// 250 × (1 + 0.008 × 28) = 306
const payday = {
  principal: 250,
  rate: 0.8,
  ratePer: "day",
  compounding: "simple",
  startDate: "2027-03-01",
  endDate: "2027-03-29",
  dayCount: "actual/365",
};

test("a term shorter than one period has one repayment, at its end", () => {
  for (const more of [{}, { timing: "begin" }, { method: "equal-principal" }])
    assert.deepEqual(repaymentsOf({ ...payday, ...more }), [["2027-03-29", "306.00", "0.00"]]);
  // 1,000 × 1.21^0.5 = 1,100
  const halfAYear = { principal: 1000, rate: 21, months: 6 };
  assert.deepEqual(repaymentsOf(halfAYear), [["0.5000", "1100.00", "0.00"]]);
  assert.deepEqual(repaymentsOf(halfAYear, { for: "contribution", target: 400 }), [
    ["0.5000", "700.00", "400.00"],
  ]);
});

test("the amount and the rate are found from that one repayment", () => {
  const solution = (unknown) =>
    amortize({ ...payday, contribution: 306 }, { for: unknown, target: 0 }).solution;
  assert.deepEqual([solution("principal"), solution("rate")], ["250.00", "0.800000"]);
});

test("a loan's only repayment falls on its end date", () => {
  // 250 × (1 + 0.008 × 40) = 330, with no interest added when the month ends.
  const longer = { ...payday, endDate: "2027-04-10", contributionFrequency: "monthly" };
  for (const compounding of ["simple", "annually"])
    assert.deepEqual(repaymentsOf({ ...longer, compounding }), [["2027-04-10", "330.00", "0.00"]]);
  assert.deepEqual(repaymentsOf({ ...longer, contribution: 300 }), [
    ["2027-04-10", "300.00", "30.00"],
  ]);
});

test("without a goal, a short term has no repayment", () => {
  assert.deepEqual(repaymentsOf({ ...payday, contribution: 100 }), [
    ["2027-03-29", "0.00", "306.00"],
  ]);
});
