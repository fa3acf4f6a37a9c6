import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { dailyPlans, datedPlans, DAY_COUNTS, steps } from "../../../test-support/dated-plans.js";
import {
  dateOf,
  dayByDay,
  referenceBalance,
  referenceProjection,
  referenceSchedule,
} from "../../../test-support/dated-reference.js";
import { check, decimal, refusalOf } from "../../../test-support/plans.js";
import { clean, D } from "../../../test-support/reference.js";
import { futureValue, project, retire, schedule, simulate, solve } from "../../index.ts";
import { runToEnd } from "../../common/pausable.ts";
import { pausableSchedule } from "../../internal.ts";

test("a month earns for its own days", () => {
  const plan = { principal: 300_000, rate: 6, compounding: 12, months: 1, dayCount: "actual/365" };
  assert.equal(project({ ...plan, startDate: "2027-01-01" }).interest, "1528.77");
  assert.equal(project({ ...plan, startDate: "2027-02-01" }).interest, "1380.82");
});

const FRACTIONS = [
  ["actual/365", "2024-01-01", "2025-01-01", 366 / 365],
  ["actual/360", "2025-01-01", "2026-01-01", 365 / 360],
  ["actual/actual", "2023-11-01", "2024-05-01", 61 / 365 + 121 / 366],
  ["actual/actual", "2099-12-31", "2101-01-02", 1 + 2 / 365],
  ["30e/360", "2026-01-30", "2026-01-31", 0],
  ["30e/360", "2026-02-28", "2026-03-01", 3 / 360],
  ["30e/360", "2024-02-29", "2024-08-31", 181 / 360],
];

test("year fractions", () => {
  const plan = { principal: 1, rate: 100, compounding: "simple", decimals: 8 };
  for (const [dayCount, startDate, endDate, years] of FRACTIONS)
    assert.equal(project({ ...plan, dayCount, startDate, endDate }).interest, years.toFixed(8));
});

test("an exact half cent goes up, and one just short of it does not", () => {
  // 73 days are a fifth of a year: 1,000.25 earns exactly 20.005.
  const plan = { rate: 10, startDate: "2026-01-01", endDate: "2026-03-15", dayCount: "actual/365" };
  assert.equal(futureValue({ ...plan, principal: "1000.25" }), "1020.26");
  assert.equal(futureValue({ ...plan, principal: `1000.24${"9".repeat(30)}` }), "1020.25");
});

test("a rate quoted by the day is earned each day", () => {
  const plan = { principal: 1000, rate: 1, ratePer: "day", compounding: "daily" };
  const dates = { startDate: "2028-02-28", endDate: "2028-03-01", dayCount: "actual/365" };
  for (const rateType of ["nominal", "effective"])
    assert.equal(futureValue({ ...plan, ...dates, rateType }), "1020.10");
});

test("projections agree with the day-by-day reference", async () => {
  await check(
    fc.property(fc.oneof(datedPlans, dailyPlans), (plan) => {
      const expected = referenceProjection(plan);
      assert.deepEqual(project(plan), expected);
      assert.equal(futureValue(plan), expected.futureValue);
    }),
    80,
  );
});

test("schedules agree with the day-by-day reference, whole or by the page", async () => {
  const rowsAYear = steps.filter((per) => per < 360);
  await check(
    fc.property(fc.oneof(datedPlans, dailyPlans), rowsAYear, (plan, per) => {
      const rows = referenceSchedule({ ...plan, inflation: 0 }, per);
      assert.deepEqual(schedule({ ...plan, inflation: 0 }, { per }), rows);
      const page = runToEnd(
        pausableSchedule({ ...plan, inflation: 0 }, { per }, rows.length >> 1, 3),
      );
      assert.deepEqual(page, {
        rows: rows.slice(rows.length >> 1).slice(0, 3),
        total: rows.length,
      });
    }),
    30,
  );
});

test("many flows on the same days keep their order", () => {
  const flows = Array.from({ length: 40 }, (_, index) => ({
    ...(index % 5 ? { amount: (index % 2 ? -1 : 1) * (index + 1) } : { share: index + 7 }),
    start: (index % 4) / 12,
    frequency: [12, 24, 52][index % 3],
  }));
  const plan = { principal: 90, rate: 9, years: 1, compounding: 4, rounding: "each-period", flows };
  const dated = { ...plan, startDate: "2024-01-31", dayCount: "30e/360" };
  assert.deepEqual(project(dated), referenceProjection(dated));
});

/** Where a loss is not compounded, more money can end as less. */
const solvable = fc.oneof(datedPlans, dailyPlans).map((plan) => ({
  ...{ ...plan, rate: Math.abs(plan.rate), fee: 0, rateChanges: undefined, rounding: "final" },
}));

function solved(plan, goal) {
  try {
    return solve(plan, goal);
  } catch (error) {
    fc.pre(error.issues?.[0].code !== "unreachable");
    throw error;
  }
}

test("a solved amount or rate is within half a unit of the target's", async () => {
  const unknowns = fc.constantFrom("principal", "contribution", "rate");
  await check(
    fc.property(solvable, unknowns, decimal(1, 40_000, 0), (plan, unknown, target) => {
      const { value } = solved(plan, { for: unknown, target });
      const half = D(`5e-${(unknown === "rate" ? 6 : (plan.decimals ?? 2)) + 1}`);
      const at = (edge) => referenceBalance({ ...plan, [unknown]: edge.plus(value) });
      if (unknown !== "principal" || Number(value)) assert.ok(at(half.neg()).lte(target));
      assert.ok(at(half).gte(target));
    }),
    15,
  );
});

test("a solved term is the shortest that ends on the first day at the target", async () => {
  await check(
    fc.property(fc.oneof(datedPlans, dailyPlans), fc.nat(500), (some, days) => {
      const plan = { ...some, years: 1.5, months: undefined, endDate: undefined };
      const closes = [...dayByDay(plan)].map(([date, { balance }]) => [date, clean(balance)]);
      const falls = closes[days][1].lt(plan.principal ?? 0);
      const target = closes[days][1].toFixed(4, falls ? D.ROUND_UP : D.ROUND_DOWN);
      fc.pre(falls === D(target).lt(plan.principal ?? 0));
      const [first] = closes.find(([, balance]) =>
        falls ? balance.lte(target) : balance.gte(target),
      );
      const { value, projection } = solve(plan, { for: "years", target });
      assert.equal(projection.endDate, first);
      if (Number(value)) assert.ok(dateOf(plan.startDate, D(value).minus("0.0001")) < first);
    }),
    25,
  );
});

test("a target above a balance that only shrinks is unreachable", () => {
  const plan = { principal: 100, rate: -30, compounding: 12, startDate: "2026-01-01" };
  assert.deepEqual(
    refusalOf(() => solve({ ...plan, dayCount: "actual/365" }, { for: "years", target: 200 })),
    ["unreachable below"],
  );
});

test("a retirement's goal only just lasts", () => {
  const input = {
    ...{ age: 60, retirementAge: 62, untilAge: 65, principal: 9000, contribution: 400 },
    ...{ spending: 700, rate: 9, inflation: 3, compounding: "weekly", contributionFrequency: 26 },
    ...{ startDate: "2024-02-29", dayCount: "actual/360" },
  };
  const lasts = (changes) => !referenceProjection(retire({ ...input, ...changes }).plan).depletedOn;
  for (const [key, worse] of [
    ["contribution", "-0.01"],
    ["spending", "0.01"],
    ["retirementAge", -1],
  ]) {
    const { solution } = retire(input, { for: key });
    assert.ok(lasts({ [key]: solution }), key);
    assert.ok(!lasts({ [key]: D(solution).plus(worse).toFixed() }), key);
  }
});

test("a simulation without volatility follows the reference", async () => {
  const compounded = datedPlans.filter(({ compounding }) => compounding !== "simple");
  await check(
    fc.property(compounded, (some) => {
      const plan = { ...some, rounding: "final", decimals: 8, inflation: 0 };
      const { years, chance } = simulate(plan, { volatility: 0, paths: 2 });
      const rows = referenceSchedule(plan, 1);
      assert.deepEqual(
        years.map(({ time }) => time),
        rows.map(({ time }) => time),
      );
      rows.forEach(({ balance, opening }, index) => {
        const gap = Math.abs(years[index].median - balance);
        assert.ok(
          gap <= 0.006 * balance + 0.001 * opening + 1e-8,
          `${years[index].median}, ${balance}`,
        );
      });
      assert.equal(chance, referenceProjection(plan).depletedOn ? 0 : 100);
    }),
    25,
  );
});

test("a simulated lump sum spreads by the volatility", () => {
  const plan = { principal: 1000, rate: 7, years: 9, compounding: 12, startDate: "2026-01-31" };
  const dated = { ...plan, dayCount: "actual/360" };
  const { low, median, high } = simulate(dated, { volatility: 10 });
  const spread = Math.exp(1.2816 * 0.1 * Math.sqrt(9));
  const typical = referenceBalance(dated).toNumber();
  for (const ratio of [(low * spread) / typical, median / typical, high / spread / typical])
    assert.ok(Math.abs(ratio - 1) < 0.02, String(ratio));
});

test("the limits on work and size hold", () => {
  for (const dayCount of DAY_COUNTS) {
    const plan = { principal: 1, rate: 1, years: 1000, startDate: "2026-01-01", dayCount };
    const flows = Array(1200).fill({ amount: 1, frequency: "daily" });
    assert.deepEqual(
      refusalOf(() => project({ ...plan, flows })),
      ["too-large work"],
    );
    assert.deepEqual(
      refusalOf(() => schedule(plan, { per: "daily" })),
      ["too-large work"],
    );
    assert.deepEqual(
      refusalOf(() => project({ ...plan, rate: 50 })),
      ["too-large size"],
    );
  }
});
