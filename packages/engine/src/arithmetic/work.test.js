import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../test-support/plans.js";
import { referenceProjection } from "../../test-support/reference.js";
import { amortize, project, reconcile, schedule, solve } from "../index.ts";
import { WorkBudget } from "./work.ts";

/** A call's result, and the work that it spent. The limit is 24 million. */
function counted(call) {
  let work = 0;
  const { spend } = WorkBudget.prototype;
  WorkBudget.prototype.spend = function (units) {
    spend.call(this, units);
    work += units;
  };
  try {
    return { result: call(), work };
  } finally {
    WorkBudget.prototype.spend = spend;
  }
}

const rounded = { principal: 10000, rate: 1, compounding: "daily", rounding: "each-period" };
const flows = Array.from({ length: 200 }, (_, index) => ({
  amount: index % 2 ? 9 : -9,
  frequency: 12,
}));

for (const [name, [most, call]] of Object.entries({
  "many flows, rounded daily": [1e5, () => project({ ...rounded, years: 100, flows })],
  "a schedule of too many rounded days": [2e5, () => schedule({ ...rounded, years: 1000 })],
  "a search over too many rounded days": [
    1e5,
    () => solve({ ...rounded, years: 1000, flows }, { for: "rate", target: 1e6 }),
  ],
  "a pass that is undecided from the start": [
    3.5e6,
    () => project({ ...rounded, principal: "1e17", years: 300, contribution: 1 }),
  ],
})) {
  test(`${name} is refused before the work is done`, () => {
    const { result, work } = counted(() => refusalOf(call));
    assert.deepEqual(result, ["too-large work"]);
    assert.ok(work < most, String(work));
  });
}

const emptied = { rate: 5, compounding: "daily", contribution: 5 };
const takesAll = [{ amount: -6, frequency: "daily" }];

test("an account that is emptied every day is answered for 1,000 years", () => {
  const { result, work } = counted(() => project({ ...emptied, years: 1000, flows: takesAll }));
  const paid = `${5 * 365 * 1000}.00`;
  assert.deepEqual(
    [result.contributions, result.withdrawals, result.futureValue],
    [paid, paid, "0.00"],
  );
  assert.ok(work < 5e5, String(work));
});

test("an account that runs out once a year has its 1,000 yearly rows", () => {
  const plan = { ...emptied, flows: [{ amount: -5, frequency: 366 }] };
  const { result, work } = counted(() => schedule({ ...plan, years: 1000 }));
  // Each year's first withdrawal takes the few cents that the last one left, so all end alike.
  const year = referenceProjection({ ...plan, years: 1 });
  assert.deepEqual(
    result.map(({ contributions, balance }) => [contributions, balance]),
    Array(1000).fill([year.contributions, year.futureValue]),
  );
  assert.ok(work < 1e6, String(work));
});

test("the search for a time gives up on an account that is emptied every day", () => {
  const { result, work } = counted(() =>
    refusalOf(() => solve({ ...emptied, flows: takesAll }, { for: "years", target: 11 })),
  );
  assert.deepEqual(result, ["unreachable below"]);
  assert.ok(work < 1e6, String(work));
});

const quarterly = { amount: -400, frequency: 4 };
for (const [name, changes] of Object.entries({
  "a fee and tax": { fee: 1, tax: 20 },
  rounding: { rounding: "each-period", timing: "begin" },
  "simple interest": { compounding: "simple" },
  "a rate change": { rateChanges: [{ start: 7.1, rate: 11 }] },
  "payments that stop": { flows: [{ ...quarterly, end: 9 }] },
  "payments that grow": { contributionGrowth: 2 },
  "a late lump sum": { flows: [quarterly, { amount: 700, start: 8.3 }] },
  "a late share": { flows: [quarterly, { share: 50, frequency: 12, start: 6 }] },
})) {
  test(`repeated years agree with a walk through each, with ${name}`, () => {
    const plan = {
      principal: 150,
      rate: 6,
      years: 16.5,
      compounding: "monthly",
      contribution: 100,
      contributionFrequency: "monthly",
      flows: [quarterly],
      ...changes,
    };
    assert.deepEqual(project(plan), referenceProjection(plan));
    for (const per of [1, 2]) {
      const rows = schedule(plan, { per });
      const walks = rows.map(({ time }) => referenceProjection({ ...plan, years: time }));
      assert.deepEqual(
        rows.map(({ balance }) => balance),
        walks.map(({ futureValue }) => futureValue),
      );
    }
  });
}

test("reconcile leaves out the conventions where they cannot differ", () => {
  const plan = { ...rounded, years: 10 };
  const one = counted(() => project(plan)).work;
  // Two rate types and two lengths of year are rounded daily. Three conventions would make it 12.
  assert.ok(counted(() => reconcile(plan, 1)).work < 6 * one);
});

test("a loan that is rounded daily for 100 years has the rows of whole-number arithmetic", () => {
  const { rows, payment } = amortize({ ...rounded, principal: 250000, rate: 5, years: 100 });
  const cents = (text) => BigInt(text.replace(".", ""));
  let owed = 25_000_000n;
  assert.ok(rows.length > 36_000);
  for (const { balance } of rows.slice(0, -1)) {
    owed += (owed + 3650n) / 7300n - cents(payment);
    assert.equal(cents(balance), owed);
  }
});
