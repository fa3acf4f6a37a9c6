import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import * as fc from "fast-check";
import { DAY_COUNTS, startDates } from "../../test-support/dated-plans.js";
import { addDays, dateOf, daysBetween, timeOf } from "../../test-support/dated-reference.js";
import { check, decimal, plans, refusalOf } from "../../test-support/plans.js";
import { D } from "../../test-support/reference.js";
import { amortize, project, retire, schedule, solve } from "../index.ts";
import { dateAt, timeAt } from "../internal.ts";
import { firstDayOf, formatDay, monthOf, parseDay } from "./days.ts";

const datesOf = (rows) => rows.map(({ date }) => date);

test("every month from 1600 to 5000 begins and ends where Date says", () => {
  const epoch = parseDay("1970-01-01");
  for (let month = 12 * 1600; month < 12 * 5001; month++) {
    const day = epoch + Date.UTC(1600, month - 12 * 1600, 1) / 86_400_000;
    assert.deepEqual([firstDayOf(month), monthOf(day), monthOf(day - 1)], [day, month, month - 1]);
  }
  assert.equal(formatDay(epoch + daysBetween("1970-01-01", "2100-02-28") + 1), "2100-03-01");
});

test("months are added to the first date, and clamped", () => {
  const rows = (startDate, per) => datesOf(schedule({ rate: 0, years: 4, startDate }, { per }));
  assert.deepEqual(rows("2027-12-31", 12).slice(0, 4), [
    "2028-01-31",
    "2028-02-29",
    "2028-03-31",
    "2028-04-30",
  ]);
  assert.deepEqual(rows("2024-02-29", 1), ["2025-02-28", "2026-02-28", "2027-02-28", "2028-02-29"]);
  assert.equal(rows("2096-02-29", 1)[3], "2100-02-28");
});

test("a time's date is the nearest day, a half going up", () => {
  // 3/8 of a year is half way through the fifth month, which here has 31 days.
  assert.equal(dateAt("2026-01-01", "0.375"), "2026-05-17");
  assert.equal(dateAt("2026-01-01", "0.3749"), "2026-05-16");
  assert.equal(timeAt("2026-01-31", "2026-03-31"), 2 / 12);
  assert.equal(timeAt("2026-01-31", "2025-12-31"), -1 / 12);
});

test("times and dates agree with the reference, both ways", async () => {
  await check(
    fc.property(startDates, decimal(0, 9, 3), (start, years) => {
      const date = dateOf(start, years);
      assert.equal(dateAt(start, years), date);
      assert.equal(timeAt(start, date), timeOf(start, date).toNumber());
      assert.equal(project({ rate: 0, startDate: start, endDate: date }).endDate, date);
    }),
    200,
  );
});

test("with equal periods a start date only adds labels", async () => {
  await check(
    fc.property(plans, startDates, (plan, startDate) => {
      const { endDate, depletedOn, ...figures } = project({ ...plan, startDate });
      assert.deepEqual(figures, project(plan));
      assert.equal(
        endDate,
        dateOf(
          startDate,
          D(plan.months ?? 0)
            .div(12)
            .plus(plan.years),
        ),
      );
      assert.equal(depletedOn === null, figures.depletedAt === null);
    }),
    60,
  );
});

test("with equal periods a date stands for its time", () => {
  const plan = { principal: 5000, rate: 7, compounding: 12, startDate: "2026-01-01" };
  // 16 November is half way through its month: 10.5 months in, or 0.875 years.
  const flow = { amount: -900, frequency: 12 };
  assert.deepEqual(
    project({
      ...plan,
      endDate: "2027-07-01",
      flows: [{ ...flow, start: "2026-04-01", end: "2026-11-16" }],
      rateChanges: [{ start: "2026-07-01", rate: 2 }],
    }),
    project({
      ...plan,
      years: 1.5,
      flows: [{ ...flow, start: 0.25, end: 0.875 }],
      rateChanges: [{ start: 0.5, rate: 2 }],
    }),
  );
});

test("results are dated through solve, amortize and retire", () => {
  const dated = { rate: 0, startDate: "2026-01-31", contributionFrequency: 12 };
  const saving = { ...dated, contribution: 100, endDate: "2026-02-01" };
  assert.equal(solve(saving, { for: "years", target: 300 }).projection.endDate, "2026-04-30");
  const overpayments = [{ amount: 100, start: "2026-03-01" }];
  const loan = amortize({ ...dated, principal: 400, endDate: "2026-05-31", overpayments });
  assert.deepEqual(datesOf(loan.rows), ["2026-02-28", "2026-03-31", "2026-04-30"]);
  assert.equal(loan.depletedOn, "2026-04-30");
  const ages = { age: 60, retirementAge: 61, untilAge: 70 };
  const { projection } = retire({ ...dated, ...ages, principal: 1250, spending: 100 });
  assert.deepEqual([projection.depletedOn, projection.endDate], ["2028-02-29", "2036-01-31"]);
});

const start = { startDate: "2026-01-31", years: 1 };
const counted = { ...start, dayCount: "actual/365" };
const REFUSED = [
  ...["2026-02-30", "2100-02-29", "2026-00-10", "2026-13-01", "2026-1-5", "03/04/2027"]
    .concat("2026-01-05T00:00", " 2026-01-05", "today", "", 20260105, new Date(0), null)
    .map((startDate) => [{ startDate, years: 1 }, "startDate not-a-date"]),
  [{ startDate: "1599-12-31", years: 1 }, "startDate out-of-range"],
  [{ startDate: "3001-01-01", years: 1 }, "startDate out-of-range"],
  [{ endDate: "2026-01-31" }, "startDate required"],
  [{ years: 1, dayCount: "30e/360" }, "startDate required"],
  [
    { years: 1, flows: [{ amount: 1, start: "2026-01-01", end: "2026-02-01" }] },
    "startDate required",
  ],
  [{ ...counted, startDate: "2026-02-30" }, "startDate not-a-date"],
  [{ ...start, endDate: "2027-01-31" }, "endDate out-of-range"],
  [{ startDate: "2026-01-31", endDate: "2026-01-30" }, "endDate out-of-range"],
  [{ startDate: "1600-01-01", endDate: "2600-01-02" }, "endDate out-of-range"],
  [{ startDate: "2026-01-31", endDate: 5 }, "endDate not-a-date"],
  [{ ...start, flows: [{ amount: 1, start: "03/04/2027" }] }, "flows.0.start not-a-date"],
  [{ ...start, flows: [{ amount: 1, start: "soon" }] }, "flows.0.start not-a-number"],
  [{ ...start, flows: [{ amount: 1, start: 0.5, end: "2026-03-01" }] }, "flows.0.end out-of-range"],
  [
    { ...start, rateChanges: [{ rate: 1, start: "2026-01-30" }] },
    "rateChanges.0.start out-of-range",
  ],
  [{ ...start, dayCount: "30/360" }, "dayCount unknown-option"],
  [{ ...counted, compounding: 5 }, "compounding unknown-option"],
  [{ ...counted, contributionFrequency: 359 }, "contributionFrequency unknown-option"],
  [{ ...counted, flows: [{ amount: 1, frequency: 13 }] }, "flows.0.frequency unknown-option"],
];

test("bad dates are refused, each by its own key", () => {
  for (const [plan, issue] of REFUSED)
    assert.deepEqual(
      refusalOf(() => project({ rate: 5, ...plan })),
      [issue],
      JSON.stringify(plan),
    );
  const plan = { rate: 5, principal: 1, ...counted };
  assert.deepEqual(
    refusalOf(() => schedule(plan, { per: 10 })),
    ["per unknown-option"],
  );
  assert.deepEqual(
    refusalOf(() => amortize({ ...plan, overpayments: [{ amount: 1, frequency: 5 }] })),
    ["overpayments.0.frequency unknown-option"],
  );
  assert.throws(() => project({ ...plan, startDate: "03/04/2027" }), /YYYY-MM-DD/);
});

test("the ends of the ranges are accepted", () => {
  for (const dayCount of ["equal", ...DAY_COUNTS]) {
    const flows = [{ amount: 1, start: "1e100", end: "2e100", frequency: 12 }];
    const plan = {
      principal: 1,
      rate: 0,
      dayCount,
      flows,
      rateChanges: [{ start: "1e99", rate: 9 }],
    };
    const last = project({ ...plan, startDate: "3000-12-31", years: 1000 });
    assert.deepEqual([last.endDate, last.futureValue], ["4000-12-31", "1.00"]);
    const none = { ...plan, startDate: "1600-01-01", endDate: "1600-01-01" };
    assert.deepEqual(datesOf(schedule(none)), ["1600-01-01"]);
  }
});

// Clocks went forward at midnight in São Paulo, and Apia and Kiritimati each skipped a whole day.
const ZONES = [
  ["America/New_York", "2026-03-07", "2026-10-31"],
  ["Europe/London", "2026-03-28", "2026-10-24"],
  ["America/Sao_Paulo", "2018-11-03", "2019-02-15"],
  ["Pacific/Pago_Pago", "2024-02-28", "2026-12-30"],
  ["Pacific/Auckland", "2026-04-04", "2026-09-26"],
  ["Pacific/Apia", "2011-12-29", "2012-02-28"],
  ["Pacific/Kiritimati", "1994-12-30", "2026-01-30"],
];

for (const [TZ, ...starts] of ZONES) {
  test(`every day is one day in ${TZ}`, () => {
    const script = `
      import { schedule } from ${JSON.stringify(import.meta.resolve("../index.ts"))};
      const rows = JSON.parse(process.argv[1]).map((plan) => schedule(plan, { per: "daily" }));
      console.log(JSON.stringify([new Date(2026, 6).getTimezoneOffset(), rows]));`;
    const plan = { principal: 36_500, rate: 1, compounding: "simple", dayCount: "actual/365" };
    const dated = starts.map((startDate) => ({
      ...plan,
      startDate,
      endDate: addDays(startDate, 3),
    }));
    const output = execFileSync(
      process.execPath,
      ["--input-type=module", "-e", script, JSON.stringify(dated)],
      { env: { ...process.env, TZ } },
    );
    const [offset, schedules] = JSON.parse(output);
    assert.notEqual(offset, 0);
    assert.deepEqual(
      schedules.map((rows) => rows.map(({ date, interest }) => [date, interest])),
      starts.map((first) => [1, 2, 3].map((days) => [addDays(first, days), "1.00"])),
    );
  });
}
