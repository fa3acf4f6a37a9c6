import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { referenceCashFlows, referenceRows } from "../../../test-support/dated-loan-reference.js";
import { datedLoans, DAY_COUNTS } from "../../../test-support/dated-plans.js";
import { presentValue } from "../../../test-support/loan-reference.js";
import { withFirstDate } from "../../../test-support/loans.js";
import { check } from "../../../test-support/plans.js";
import { D } from "../../../test-support/reference.js";
import { amortize } from "../../index.ts";

test("rows agree with the day-by-day reference", async () => {
  await check(
    fc.property(fc.oneof(datedLoans, withFirstDate(datedLoans)), (loan) => {
      const rows = amortize(loan).rows.map(({ date, borrowed, payment, overpayment, balance }) => {
        return { date, borrowed, repaid: D(payment).plus(overpayment).toFixed(2), balance };
      });
      assert.deepEqual(rows, referenceRows(loan));
    }),
    30,
  );
});

test("the APR discounts each repayment by whole periods", async () => {
  await check(
    fc.property(datedLoans, (loan) => {
      const { apr } = amortize(loan);
      const { q, cashFlows } = referenceCashFlows(loan);
      fc.pre(cashFlows.filter(({ amount }) => !amount.isZero()).length > 2);
      const worthAt = (edge) =>
        presentValue(
          cashFlows,
          D(apr)
            .plus(edge)
            .div(100 * q)
            .plus(1)
            .pow(q),
        );
      assert.ok(worthAt("-0.000050001").gt(0), `${apr} is high`);
      assert.ok(worthAt("0.000050001").lt(0), `${apr} is low`);
    }),
    15,
  );
});

const dated = { principal: 1000, startDate: "2027-01-31", dayCount: "actual/365" };

test("interest is added on each repayment date, but never under simple interest", () => {
  // 0.1% a day: 28 days on 1,000, and then 31 on 1,018 or on the 1,000 alone.
  const loan = { ...dated, rate: 36.5, months: 2, contribution: 10, contributionFrequency: 12 };
  const interestOf = (compounding) =>
    amortize({ ...loan, compounding }).rows.map((row) => row.interest);
  assert.deepEqual(interestOf("annually"), ["28.00", "31.56"]);
  assert.deepEqual(interestOf("simple"), ["28.00", "31.00"]);
});

test("a solved term ends with the repayment that clears the debt", () => {
  const loan = { ...dated, rate: 0, contribution: 100, contributionFrequency: "biweekly" };
  const lastOf = (changes) => {
    const { payments, depletedOn } = amortize({ ...loan, ...changes }, { for: "years", target: 0 });
    return [payments, depletedOn];
  };
  assert.deepEqual(lastOf({}), [10, "2027-06-20"]);
  assert.deepEqual(lastOf({ timing: "begin" }), [10, "2027-06-06"]);
  assert.deepEqual(lastOf({ contributionFrequency: "daily" }), [10, "2027-02-10"]);
  assert.deepEqual(lastOf({ contributionFrequency: "daily", timing: "begin" }), [10, "2027-02-09"]);
});

test("a long loan can be recast every week", () => {
  for (const dayCount of DAY_COUNTS) {
    const loan = { ...dated, dayCount, principal: 300_000, rate: 6, years: 50, compounding: 52 };
    const { payments, futureValue } = amortize({
      ...loan,
      overpayment: 0.05,
      afterOverpayment: "recast",
    });
    assert.deepEqual([payments, futureValue], [2600, "0.00"]);
  }
});

test("a long loan with further borrowing and lump sums can be recast at every repayment", () => {
  const loan = {
    ...{ ...dated, principal: 300_000, rate: 5, years: 30, compounding: "monthly" },
    ...{ overpayment: 10, afterOverpayment: "recast" },
    flows: [
      { amount: 10_000, start: 2 },
      { amount: -500, frequency: "annually", end: 20 },
    ],
  };
  for (const [more, count] of [
    [{ method: "equal-principal" }, 360],
    [{ contributionFrequency: "weekly" }, 1560],
    [{ contributionFrequency: "weekly", compounding: "simple" }, 1560],
  ]) {
    const { payments, futureValue } = amortize({ ...loan, ...more });
    assert.deepEqual([payments, futureValue], [count, "0.00"]);
  }
});
