import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { check, plansWithShares, refusalOf } from "../../test-support/plans.js";
import { D, referenceProjection, referenceSchedule } from "../../test-support/reference.js";
import { amortize, futureValue, project, reconcile, schedule, solve } from "../index.ts";

const noInterest = { principal: 1000, rate: 0, years: 1 };
const yearly = (share) => ({ share, frequency: "annually" });

const KNOWN = [
  // 1000 (1.05 × 0.96)^2 = 1016.064
  ["4% a year", { ...noInterest, rate: 5, years: 2, flows: [yearly(4)] }, "1016.06"],
  // 1000 × 0.9^4
  ["in equal parts", { ...noInterest, flows: [{ share: 40, frequency: "quarterly" }] }, "656.10"],
  [
    "never pooled",
    { ...noInterest, convention: "pooled", flows: [{ share: 40, frequency: "quarterly" }] },
    "656.10",
  ],
  ["two in turn", { ...noInterest, flows: [{ share: 50 }, { share: 50 }] }, "250.00"],
  // (1000 + 300 - 100) / 2
  [
    "after the fixed sums of its date",
    { ...noInterest, contribution: 300, flows: [yearly(50), { amount: -100, start: 1 }] },
    "600.00",
  ],
  // 1000 / 2 + 300
  [
    "once, before payments at the beginning",
    { ...noInterest, contribution: 300, timing: "begin", flows: [{ share: 50 }] },
    "800.00",
  ],
  ["an exact half cent", { ...noInterest, principal: 0.05, flows: [{ share: 50 }] }, "0.03"],
  [
    "rounded when each period is",
    { ...noInterest, principal: 0.05, rounding: "each-period", flows: [{ share: 50 }] },
    "0.02",
  ],
  // 0.125 (1 - 0.2^200)
  [
    "a sum that decays towards a half",
    { rate: 0, years: 200, contribution: 0.5, flows: [yearly(80)] },
    "0.12",
  ],
];

for (const [name, plan, expected] of KNOWN) {
  test(`share: ${name}`, () => assert.equal(futureValue(plan), expected));
}

test("a share runs the money out only by taking the last of it", () => {
  const depletedAt = (plan) => project({ ...noInterest, years: 1000, ...plan }).depletedAt;
  assert.equal(depletedAt({ flows: [yearly(99)] }), null);
  assert.equal(depletedAt({ flows: [yearly(100)] }), "1.0000");
  assert.equal(depletedAt({ principal: 0, flows: [yearly(100)] }), null);
});

test("projections and schedules with shares agree with the step-by-step reference", async () => {
  await check(
    fc.property(plansWithShares, fc.constantFrom("annually", "monthly", 5), (plan, per) => {
      assert.deepEqual(project(plan), referenceProjection(plan));
      assert.deepEqual(schedule(plan, { per }), referenceSchedule(plan, per));
    }),
    150,
  );
});

test("a share alone never brings the balance to 0", () => {
  const plan = { principal: 1e6, rate: 2, flows: [{ share: 10, frequency: "monthly" }] };
  assert.deepEqual(
    refusalOf(() => solve(plan, { for: "years", target: 0 })),
    ["unreachable above"],
  );
});

test("the time is found where a share is taken from a pooled part payment", () => {
  // The balance is 1200 t, but half that for a term of exactly 0.5.
  const plan = { rate: 0, contribution: 1200, convention: "pooled" };
  const dipping = {
    ...plan,
    principal: 1000,
    contribution: -1200,
    flows: [{ share: 50, start: 0.5 }],
  };
  // (1000 - 600) / 2 at 0.5 exactly; just after, 500 - 600 is nothing.
  assert.equal(solve(dipping, { for: "years", target: 200 }).value, "0.5000");
  const rising = { ...plan, flows: [{ share: 50, start: 0.5 }] };
  assert.equal(solve(rising, { for: "years", target: 600 }).value, "0.5001");
  // It ends each month nearer to 100 × 0.99 / 0.01, and is under 100 more in between.
  const levelling = {
    ...plan,
    contribution: 100,
    compounding: "monthly",
    flows: [{ share: 12, frequency: "monthly" }],
  };
  assert.deepEqual(
    refusalOf(() => solve(levelling, { for: "years", target: 20000 })),
    ["unreachable below"],
  );
});

test("reconcile tries the other timing where only a share recurs", () => {
  const plan = { principal: 1000, rate: 10, years: 1.5, flows: [yearly(10)] };
  // Taken at 0 and 1, not at 1 alone.
  const figure = D("1.1").pow(1.5).times(810).toFixed(2);
  assert.deepEqual(reconcile(plan, figure)[0].changes, { timing: "begin" });
});

test("a bad share is refused by name", () => {
  const why = (flow) => refusalOf(() => project({ ...noInterest, flows: [flow] }));
  for (const share of [0, -1, "100.01"])
    assert.deepEqual(why({ share }), ["flows.0.share out-of-range"]);
  assert.deepEqual(why({ share: "4%" }), ["flows.0.share not-a-number"]);
  assert.deepEqual(why({ share: 4, amount: 1, growth: 2 }), [
    "flows.0.amount out-of-range",
    "flows.0.growth out-of-range",
  ]);
  assert.deepEqual(why({ share: undefined }), ["flows.0.amount required"]);
  assert.deepEqual(
    refusalOf(() => amortize({ ...noInterest, flows: [{ share: 4 }] })),
    ["flows.0.share unknown-field", "flows.0.amount required"],
  );
});

test("too many shares are refused, and a century of daily ones is not", () => {
  const plan = { ...noInterest, principal: 1e6, flows: [{ share: 1, frequency: "daily" }] };
  assert.deepEqual(
    refusalOf(() => project({ ...plan, years: 302 })),
    ["too-large work"],
  );
  const left = D(36499).div(36500).pow(36500).times(1e6);
  assert.equal(futureValue({ ...plan, years: 100 }), left.toFixed(2));
});
