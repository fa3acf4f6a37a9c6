import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import * as fc from "fast-check";
import { check, plans, refusalOf } from "../../../test-support/plans.js";
import { D, referenceProjection } from "../../../test-support/reference.js";
import { futureValue, project } from "../../index.ts";

const monthly500 = { rate: 7, years: 30, contribution: 500, contributionFrequency: "monthly" };

const KNOWN = [
  ["simple interest", { principal: 1000, rate: 5, years: 3, compounding: "simple" }, "1150.00"],
  ["annual compounding", { principal: 2000, rate: 6, years: 5 }, "2676.45"],
  [
    "monthly compounding",
    { principal: 5000, rate: 8, years: 10, compounding: "monthly" },
    "11098.20",
  ],
  [
    "yearly contributions",
    { principal: 10000, rate: 7, years: 20, contribution: 2000 },
    "120687.83",
  ],
  ["an exact half cent", { principal: 1000, rate: 6.5, years: 2 }, "1134.23"],
  [
    "a half through a repeating rate",
    { principal: 1.2, rate: 5, months: 1, compounding: "monthly" },
    "1.21",
  ],
  ["a half through a root", { principal: 0.05, rate: 21, years: 0.5 }, "0.06"],
  [
    "a half through a logarithm",
    { principal: 1000, rate: 6.5, years: 2, compounding: "continuous", rateType: "effective" },
    "1134.23",
  ],
  ["a miss by 10^-100 below a half", { principal: "0.005", rate: "-1e-100", years: 1 }, "0.00"],
  // 0.125 (1 - 0.2^200)
  ["a sum that decays towards a half", { rate: -80, years: 200, contribution: 0.1 }, "0.12"],
  [
    "18 digits",
    { principal: "999999999999999999.99", rate: 100, years: 1 },
    "1999999999999999999.98",
  ],
  ["a zero rate", { rate: 0, years: 10, compounding: "monthly", contribution: 100 }, "12000.00"],
  ["nothing, at a rate that overflows doubles", { rate: 10000, years: 1000 }, "0.00"],
  [
    "interest only, for 1,000 years",
    { principal: 1000, rate: 100, years: 1000, contribution: -1000 },
    "1000.00",
  ],
  [
    "simple losses stop at zero",
    { principal: 1000, rate: -10, years: 20, compounding: "simple" },
    "0.00",
  ],
  ["the equivalent convention", monthly500, "584726.30"],
  ["the prorated convention", { ...monthly500, convention: "prorated" }, "584948.42"],
  ["the pooled convention", { ...monthly500, convention: "pooled" }, "566764.72"],
  ["a 1% fee", { principal: 100000, rate: 4, years: 20, fee: 1 }, "179213.48"],
  [
    "a small daily balance that never grows",
    { principal: 10, rate: 5, years: 5, compounding: "daily", rounding: "each-period" },
    "10.00",
  ],
];

for (const [name, plan, expected] of KNOWN) {
  test(`future value: ${name}`, () => {
    assert.equal(futureValue(plan), expected);
    assert.equal(project(plan).futureValue, expected);
  });
}

test("a withdrawal that leaves exactly nothing counts as running out", () => {
  const plan = { principal: 1200, rate: 0, years: 2, compounding: "monthly", contribution: -100 };
  assert.equal(project(plan).depletedAt, "1.0000");
  assert.equal(project({ ...plan, principal: "1200.000000000000000000001" }).depletedAt, "1.0834");
});

test("every figure agrees with the step-by-step reference", async () => {
  await check(
    fc.property(plans, (plan) => {
      const expected = referenceProjection(plan);
      assert.deepEqual(project(plan), expected);
      assert.equal(futureValue(plan), expected.futureValue);
    }),
    250,
  );
});

test("the printed figures add up", async () => {
  await check(
    fc.property(plans, (plan) => {
      const { principal, contributions, withdrawals, interest, fees, tax, futureValue } =
        project(plan);
      assert.ok(
        D.sum(principal, contributions, interest).eq(D.sum(futureValue, withdrawals, fees, tax)),
      );
    }),
    200,
  );
});

test("a host's Decimal.set changes nothing, and is left as it was", (t) => {
  t.after(() => Decimal.set({ defaults: true }));
  const plan = { principal: "123456789012345678", rate: 7, years: 10.5, inflation: 2 };
  Decimal.set({ precision: 3, rounding: Decimal.ROUND_DOWN, maxE: 5 });
  assert.deepEqual(project(plan), referenceProjection(plan));
  assert.equal(Decimal.precision, 3);
});

test("a result of 10^100 is refused, and one just under it is not", () => {
  assert.equal(futureValue({ principal: 0.999, rate: 900, years: 100 }), `999${"0".repeat(97)}.00`);
  assert.deepEqual(
    refusalOf(() => futureValue({ principal: 1, rate: 900, years: 100 })),
    ["too-large size"],
  );
  assert.deepEqual(
    refusalOf(() => project({ principal: 1, rate: 0, years: 60, inflation: -99 })),
    ["too-large size"],
  );
});

test("a plan over the work limit is refused, and a similar ordinary one is not", () => {
  const statement = { principal: 10000, rate: 5, compounding: "daily", rounding: "each-period" };
  assert.deepEqual(
    refusalOf(() => project({ ...statement, years: 1000 })),
    ["too-large work"],
  );
  assert.equal(futureValue({ ...statement, years: 100 }), "1483616.96");
});
