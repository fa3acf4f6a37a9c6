import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { check, decimal, refusalOf } from "../../../test-support/plans.js";
import { D, simulate } from "../../../test-support/reference.js";
import { amortize, solve } from "../../index.ts";

const today = (unknown, target) => ({ for: unknown, target, targetIn: "today" });

test("a target in today's money rises with prices, for each unknown", () => {
  // 1,000 of today is 1,210 in two years.
  const plan = { principal: 0, rate: 0, years: 2, inflation: 10 };
  assert.equal(solve(plan, today("principal", 1000)).value, "1210.00");
  assert.equal(solve(plan, today("contribution", 1000)).value, "605.00");
  assert.equal(solve({ ...plan, principal: 1000 }, today("rate", 1000)).value, "10.000000");
  // 1.21 / 1.1 = 1.1 a year
  assert.equal(solve({ ...plan, principal: 1000, rate: 21 }, today("years", 1210)).value, "2.0000");
  assert.equal(solve({ ...plan, principal: 1210 }, today("years", 1000)).value, "2.0000");
});

test("a balance that grows more slowly than prices never gets there", () => {
  const plan = { principal: 1000, rate: 2, inflation: 3, contribution: 10 };
  assert.deepEqual(
    refusalOf(() => solve(plan, today("years", 2000))),
    ["unreachable below"],
  );
});

test("the term is the first at which the real balance has reached the target", async () => {
  const plans = fc.record({
    principal: decimal(0, 900, 2),
    rate: decimal(6, 15, 2),
    inflation: decimal(-2, 5, 1),
    contribution: decimal(300, 900, 2),
    contributionFrequency: fc.constantFrom(1, 4),
  });
  await check(
    fc.property(plans, decimal(1000, 3000, 0), (plan, target) => {
      const realAt = (years) => {
        const { balance } = simulate({ ...plan, years: D(years).toFixed() }).at(-1);
        return balance.div(D(plan.inflation).div(100).plus(1).pow(years));
      };
      const { value } = solve(plan, today("years", target));
      assert.ok(realAt(value).gte(target) && realAt(D(value).minus("0.0001")).lt(target), value);
    }),
    15,
  );
});

test("`targetIn` is checked, and a loan has none", () => {
  const plan = { principal: 1, rate: 1, years: 1 };
  assert.deepEqual(
    refusalOf(() => solve(plan, { ...today("rate", 2), targetIn: "now" })),
    ["targetIn unknown-option"],
  );
  assert.deepEqual(
    refusalOf(() => amortize(plan, today("contribution", 0))),
    ["targetIn unknown-field"],
  );
});
