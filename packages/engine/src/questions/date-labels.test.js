import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../test-support/plans.js";
import { firstPaymentOf } from "../internal.ts";

test("a series first pays one period after its start", () => {
  const dated = { startDate: "2026-12-24" };
  assert.deepEqual(firstPaymentOf({}, "2", "quarterly"), { time: 2.25 });
  assert.deepEqual(firstPaymentOf(dated, "2027-03-24", "annually"), {
    time: 1.25,
    date: "2028-03-24",
  });
  // 1/26 year is 12/26 of February's 28 days, which is 13. A day count steps by 14 days.
  const february = { startDate: "2027-02-01" };
  assert.equal(firstPaymentOf(february, "0", "biweekly").date, "2027-02-14");
  assert.deepEqual(firstPaymentOf({ ...february, dayCount: "actual/365" }, "0", "biweekly"), {
    time: 1 / 24,
    date: "2027-02-15",
  });
});

test("a series with a bad start or frequency has no first payment", () => {
  const refusal = (...parameters) => refusalOf(() => firstPaymentOf(...parameters));
  assert.deepEqual(refusal({}, "2027-03-24", "monthly"), ["startDate required"]);
  assert.deepEqual(refusal({}, "1", "once"), ["frequency unknown-option"]);
});
