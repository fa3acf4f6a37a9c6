import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalOf } from "../../../test-support/plans.js";
import { runToEnd } from "../../common/pausable.ts";
import { retire, simulate } from "../../index.ts";
import { pausableSpendingSources } from "./spending-sources.ts";

const base = { age: 60, retirementAge: 62, untilAge: 66, rate: 0, inflation: 10, spending: 0 };
const flowsOf = (...incomes) => retire({ ...base, incomes }).plan.flows;

test("an income becomes a flow, in the money of its start", () => {
  assert.deepEqual(
    flowsOf({ amount: 100, age: 62, untilAge: 64 }, { amount: -100, age: 61, frequency: "once" }),
    [
      { amount: "121.00", start: "2", frequency: "monthly", growth: 10, end: "4" },
      { amount: "-110.00", start: "1" },
    ],
  );
  assert.deepEqual(flowsOf({ amount: 100.005, age: 50, rises: "never" }), [
    { amount: "100.005", start: "0", frequency: "monthly", growth: 0 },
  ]);
});

test("one that is past, or starts at the end, is ignored", () => {
  const outside = [{ age: 50, untilAge: 60 }, { age: 59, frequency: "once" }, { age: 66 }];
  assert.deepEqual(flowsOf(...outside.map((each) => ({ amount: 1, ...each }))), []);
});

test("each year's spending comes from income first, then savings, and the rest is short", () => {
  const input = {
    ...{ ...base, inflation: 0, retirementAge: 60, untilAge: 63, principal: 1500, spending: 100 },
    ...{ pension: 30, pensionAge: 61, incomes: [{ amount: 10, age: 60, untilAge: 62 }] },
  };
  assert.deepEqual(runToEnd(pausableSpendingSources(input, false)).map(Object.values), [
    ["0.00", "120.00", "1080.00", "0.00"],
    ["360.00", "120.00", "420.00", "300.00"],
    ["360.00", "0.00", "0.00", "840.00"],
  ]);
});

const saver = {
  ...{ age: 58, retirementAge: 62, untilAge: 85, principal: 400_000, contribution: 500, rate: 6 },
  ...{ compounding: "monthly", inflation: 2.5, spending: 4000, pension: 2400, pensionAge: 67 },
};

/** The next amount with three significant figures, up or down. */
function beside(amount, side) {
  const size = 10 ** Math.floor(Math.log10(Number(amount) + (side < 0 ? -0.001 : 0)) - 2);
  return (Number(amount) + side * size).toFixed(2);
}

for (const [unknown, riskier, more] of [
  ["contribution", (amount) => beside(amount, -1)],
  ["spending", (amount) => beside(amount, 1)],
  ["retirementAge", (age) => age - 1],
  ["retirementAge", (age) => age - 1, { retiredRate: 7 }],
])
  test(`with confidence, ${unknown} is the last value at which enough markets last ${JSON.stringify(more ?? "")}`, () => {
    const input = { ...saver, ...more };
    const chanceAt = (value) =>
      simulate(retire({ ...input, [unknown]: value }).plan, { volatility: 10 }).chance;
    const { solution } = retire(input, { for: unknown, confidence: 85, volatility: 10 });
    assert.equal(Number(Number(solution).toPrecision(3)), Number(solution));
    assert.ok(chanceAt(solution) >= 85 && chanceAt(riskier(solution)) < 85, solution);
  });

const confident = { for: "contribution", confidence: 85, volatility: 10 };
for (const [keys, goal, issue] of [
  [{ incomes: [{ amount: 1 }] }, undefined, "incomes.0.age required"],
  [
    { incomes: [{ amount: 1, age: 60, untilAge: 60 }] },
    undefined,
    "incomes.0.untilAge out-of-range",
  ],
  [
    { incomes: [{ amount: 1, age: 60, untilAge: 70, frequency: "once" }] },
    undefined,
    "incomes.0.untilAge out-of-range",
  ],
  [{ incomes: Array(21).fill({ amount: 1, age: 60 }) }, undefined, "incomes out-of-range"],
  [{}, { ...confident, confidence: 49 }, "confidence out-of-range"],
  [{}, { ...confident, volatility: undefined }, "volatility required"],
  [{}, { ...confident, volatility: 0 }, "volatility out-of-range"],
  [{ compounding: "simple" }, confident, "compounding unknown-option"],
  [{ retirementAge: 58, principal: 0 }, confident, "unreachable no-effect"],
])
  test(`refuses with ${issue}: ${JSON.stringify({ ...keys, ...goal }).slice(0, 80)}`, () =>
    assert.deepEqual(
      refusalOf(() => retire({ ...saver, ...keys }, goal)),
      [issue],
    ));
