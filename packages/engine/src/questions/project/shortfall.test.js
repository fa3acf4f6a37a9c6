import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { assertEnough, check, plans, plansWithShares } from "../../../test-support/plans.js";
import { referenceShortfall } from "../../../test-support/reference.js";
import { pausableShortfall, runToEnd } from "../../internal.ts";

const shortfall = (plan) => runToEnd(pausableShortfall(plan));

test("a withdrawal that finds too little is named, though the plan recovers", () => {
  // 10,000 × 1.07^5 + 2,000 × (1.07^5 - 1) / 0.07 = 25,526.995
  const plan = { principal: 10000, rate: 7, years: 20, contribution: 2000 };
  assert.deepEqual(shortfall({ ...plan, flows: [{ amount: -30000, start: 5 }] }), {
    time: "5.0000",
    due: "30000.00",
    paid: "25527.00",
    missing: "4473.00",
  });
  assert.equal(shortfall({ ...plan, flows: [{ amount: -25000, start: 5 }] }), null);
});

test("taking exactly what is there is no shortfall, but the next withdrawal is", () => {
  const plan = { principal: 300, rate: 0, contribution: -100 };
  assert.equal(shortfall({ ...plan, years: 3 }), null);
  assert.deepEqual(shortfall({ ...plan, years: 90 }), {
    time: "4.0000",
    due: "100.00",
    paid: "0.00",
    missing: "100.00",
  });
});

test("an account that is emptied every month is short only when its income stops", () => {
  const flows = [
    { amount: 500, frequency: "monthly", end: 40 },
    { amount: -500, frequency: "monthly" },
  ];
  assert.equal(shortfall({ rate: 5, years: 40, flows }), null);
  assert.equal(shortfall({ rate: 5, years: 60, flows }).time, "40.0834");
});

test("under a day count the shortfall falls on a day, and sums that day's withdrawals", () => {
  // 1,000 × (1 + 0.0365 × 14 / 365) = 1,001.40
  const plan = {
    principal: 1000,
    rate: 3.65,
    years: 2,
    startDate: "2027-03-01",
    dayCount: "actual/365",
    flows: [
      { amount: -900, start: "2027-03-15" },
      { amount: -200, frequency: "biweekly" },
    ],
  };
  assert.deepEqual(shortfall(plan), {
    time: "0.0377",
    date: "2027-03-15",
    due: "1100.00",
    paid: "1001.40",
    missing: "98.60",
  });
});

test("the shortfall is the reference's", async () => {
  let short = 0;
  await check(
    fc.property(fc.oneof(plans, plansWithShares), (plan) => {
      const expected = referenceShortfall(plan);
      assert.deepEqual(shortfall(plan), expected);
      if (expected) short++;
    }),
    200,
  );
  assertEnough(short, 20);
});
