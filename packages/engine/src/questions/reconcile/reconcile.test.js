import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../../test-support/plans.js";
import { D, referenceProjection } from "../../../test-support/reference.js";
import { reconcile } from "../../index.ts";
import { pausableReconcileWidely, runToEnd } from "../../internal.ts";

const plan = { rate: 7, years: 30, contribution: 500, contributionFrequency: "monthly" };

test("the assumption behind a figure comes first", () => {
  assert.deepEqual(reconcile(plan, "566764.72")[0], {
    changes: { convention: "pooled" },
    futureValue: "566764.72",
    difference: "0.00",
    matches: true,
  });
});

test("a figure matches at its own places, rounded or cut off", () => {
  const matches = (figure) =>
    reconcile({ principal: 1000, rate: 6.5, years: 2 }, figure)[0].matches;
  for (const figure of ["1134", "1134.2", "1134.23", "1134.225", "1134.2250"])
    assert.ok(matches(figure), figure);
  for (const figure of ["1135", "1134.00", "1134.22", "1134.24", "1134.226"])
    assert.ok(!matches(figure), figure);
});

test("results are distinct, right, closest first, and include the unchanged plan", () => {
  const short = { ...plan, years: 3, compounding: "quarterly" };
  const alternatives = reconcile(short, 20000);
  assert.equal(new Set(alternatives.map((each) => each.futureValue)).size, alternatives.length);
  assert.ok(alternatives.some(({ changes }) => Object.keys(changes).length === 0));
  const gaps = alternatives.map(({ difference }) => Math.abs(difference));
  assert.deepEqual(
    gaps,
    gaps.toSorted((a, b) => a - b),
  );
  for (const { changes, futureValue, difference } of alternatives) {
    assert.equal(futureValue, referenceProjection({ ...short, ...changes }).futureValue);
    assert.equal(difference, D(futureValue).minus(20000).toFixed(2));
  }
});

test("a change of days leaves the payments as they were", () => {
  const daily = { principal: 1e7, rate: 9, years: 2, compounding: "daily", contribution: 10 };
  const changes = { compounding: 360, contributionFrequency: "daily" };
  const figure = referenceProjection({ ...daily, ...changes }).futureValue;
  assert.deepEqual(reconcile(daily, figure)[0].changes, changes);
});

test("a bad figure is refused with the plan's own faults", () => {
  assert.deepEqual(
    refusalOf(() => reconcile({ years: 1 }, "lots")),
    ["rate required", "figure not-a-number"],
  );
});

test("with no match, the wide search puts first the closest of all the plans that it tried", () => {
  // 500 × ((1 + 0.07/12)^360 - 1) / (0.07/12) = 609,985.4979
  const alternatives = runToEnd(pausableReconcileWidely(plan, "609985.49"));
  assert.deepEqual(alternatives[0], {
    changes: { compounding: "monthly" },
    futureValue: "609985.50",
    difference: "0.01",
    matches: false,
  });
  assert.equal(new Set(alternatives.map((each) => each.futureValue)).size, alternatives.length);
});
