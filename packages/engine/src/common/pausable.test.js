import assert from "node:assert/strict";
import { test } from "node:test";
import {
  pausableAmortize,
  pausableProject,
  pausableReconcileWidely,
  pausableRetire,
  pausableSchedule,
  pausableSolve,
} from "../internal.ts";
import { WorkBudget } from "../arithmetic/work.ts";

/** The most work that is counted between two pauses, and all of it. */
function measureSlices(t, work) {
  let [slice, longest, all] = [0, 0, 0];
  const { spend } = WorkBudget.prototype;
  t.after(() => (WorkBudget.prototype.spend = spend));
  WorkBudget.prototype.spend = function (units) {
    slice += units;
    spend.call(this, units);
  };
  for (let done = false; !done; slice = 0) {
    ({ done } = work.next());
    [longest, all] = [Math.max(longest, slice), all + slice];
  }
  return { longest, all };
}

const daily = {
  principal: 1000,
  rate: 1,
  years: 40,
  compounding: "daily",
  rounding: "each-period",
};
const growing = Array.from({ length: 200 }, (_, start) => ({
  amount: 1,
  start: start / 100,
  frequency: 12,
  growth: 1,
}));

for (const [name, start] of Object.entries({
  "a rounded plan": () => pausableProject({ ...daily, years: 200 }),
  "a day count": () =>
    pausableProject({ ...daily, years: 200, startDate: "2027-01-01", dayCount: "actual/365" }),
  "many growing flows": () => pausableProject({ rate: 1, years: 300, flows: growing }),
  "a search for the rate": () =>
    pausableSolve({ ...daily, years: 20 }, { for: "rate", target: 2000 }),
  "a search for the time": () => pausableSolve(daily, { for: "years", target: 4000 }),
  "a schedule": () => pausableSchedule({ ...daily, years: 200 }, {}, 0, Infinity),
  "a loan": () => pausableAmortize({ ...daily, years: 30, flows: growing.slice(0, 2) }),
  "a retirement": () =>
    pausableRetire(
      { ...daily, years: undefined, age: 20, retirementAge: 60, spending: 900 },
      { for: "contribution" },
    ),
  "another calculator's figure": () => pausableReconcileWidely({ ...daily, years: 40 }, 1),
})) {
  test(`${name} pauses often`, (t) => {
    const { longest, all } = measureSlices(t, start());
    assert.ok(longest < all / 4, `${longest} of ${all}`);
  });
}
