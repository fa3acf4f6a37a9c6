import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { assertEnough, check, plans, refusalOf } from "../../test-support/plans.js";
import { futureValue, PlanError, project, reconcile, schedule, solve } from "../index.ts";

const REFUSED = {
  "principal not-a-number": [
    "",
    " 1",
    "1,000",
    "0x10",
    "NaN",
    ".",
    "1e101",
    "9".repeat(101),
    NaN,
    Infinity,
    null,
    true,
  ].map((principal) => ({ principal })),
  "principal out-of-range": [{ principal: -1 }, { principal: "1e18" }],
  "rate out-of-range": [{ rate: -100 }, { rate: 10000.1 }],
  "rate required": [{ rate: undefined }],
  "years required": [{ years: undefined }],
  "years out-of-range": [{ years: -1 }, { years: 1000, months: 1 }],
  "fee out-of-range": [{ fee: 100 }],
  "decimals out-of-range": [{ decimals: 9 }, { decimals: 1.5 }],
  "compounding unknown-option": [0, 367, 1.5, "Monthly", "constructor"].map((compounding) => ({
    compounding,
  })),
  "contributionFrequency unknown-option": [{ contributionFrequency: "continuous" }],
  "toString unknown-field": [{ toString: 1 }],
  "flows out-of-range": [{ flows: "none" }, { flows: Array(1201).fill({ amount: 1 }) }],
  "flows.0.amount required": [{ flows: [null] }],
  "flows.0.end out-of-range": [{ flows: [{ amount: 1, start: 5, end: 2 }] }],
  "rateChanges.0.when unknown-field": [{ rateChanges: [{ start: 1, rate: 1, when: 2 }] }],
};

for (const [issue, faults] of Object.entries(REFUSED)) {
  test(`refuses ${issue}`, () => {
    for (const fault of faults) {
      assert.deepEqual(
        refusalOf(() => futureValue({ principal: 1, rate: 5, years: 1, ...fault })),
        [issue],
      );
    }
  });
}

test("one error lists every problem", () => {
  assert.deepEqual(
    refusalOf(() => project({ principal: "x", tax: 101 })),
    ["principal not-a-number", "tax out-of-range", "rate required", "years required"],
  );
});

test("exponents, undefined keys, frozen inputs and dates after the term are accepted", () => {
  const flows = Object.freeze([Object.freeze({ amount: 5, start: 2000, frequency: "daily" })]);
  assert.equal(
    futureValue(
      Object.freeze({ principal: "1E3", rate: "+.1e2", years: 1, other: undefined, flows }),
    ),
    "1100.00",
  );
});

test("any input gives a plain result or a PlanError", async () => {
  const extreme = fc.constantFrom(
    "1e-100",
    "-1e-100",
    "-99.99999999999999999999",
    "10000",
    "1000",
    "99.9",
    "9.9e17",
    -0,
  );
  const key = fc.constantFrom(
    "principal",
    "rate",
    "years",
    "contribution",
    "contributionGrowth",
    "inflation",
    "fee",
    "flows",
    "timing",
  );
  const damaged = fc
    .tuple(
      plans,
      fc.dictionary(key, fc.oneof({ weight: 6, arbitrary: extreme }, fc.anything()), {
        maxKeys: 2,
      }),
    )
    .map(([plan, damage]) => ({ ...plan, ...damage }));
  const goal = fc.record({
    for: fc.constantFrom("principal", "contribution", "rate", "years"),
    target: extreme,
  });
  let answered = 0;
  await check(
    fc.property(fc.oneof({ weight: 9, arbitrary: damaged }, fc.anything()), goal, (plan, goal) => {
      for (const call of [
        futureValue,
        project,
        schedule,
        () => solve(plan, goal),
        () => reconcile(plan, goal.target),
      ]) {
        let result;
        try {
          result = call(plan);
        } catch (error) {
          if (error instanceof PlanError && error.issues.every(({ message }) => message)) continue;
          throw error;
        }
        assert.doesNotMatch(JSON.stringify(result), /NaN|Infinity|\de|"-0\.?0*"/);
        answered++;
      }
    }),
    60,
  );
  assertEnough(answered, 30);
});
