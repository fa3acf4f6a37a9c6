import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { check, plans, refusalOf } from "../../../test-support/plans.js";
import { D, referenceSchedule } from "../../../test-support/reference.js";
import { project, schedule } from "../../index.ts";
import { runToEnd } from "../../common/pausable.ts";
import { pausableSchedule } from "./schedule.ts";

const per = fc.constantFrom("annually", "quarterly", 5);

test("rows agree with the step-by-step reference", async () => {
  await check(
    fc.property(plans, per, (plan, per) => {
      assert.deepEqual(schedule(plan, { per }), referenceSchedule(plan, per));
    }),
    60,
  );
});

test("every column sums to the projection's figure", async () => {
  await check(
    fc.property(plans, per, (plan, per) => {
      const rows = schedule(plan, { per });
      const projection = project(plan);
      for (const column of ["contributions", "withdrawals", "interest", "fees", "tax"]) {
        assert.ok(D.sum(...rows.map((row) => row[column])).eq(projection[column]), column);
      }
      assert.equal(rows.at(-1).balance, projection.futureValue);
    }),
    150,
  );
});

test("a page is a slice of the whole schedule", async () => {
  await check(
    fc.property(plans, fc.nat(8), (plan, first) => {
      const rows = schedule(plan, { per: "monthly" });
      const expected = { rows: rows.slice(first, first + 5), total: rows.length };
      assert.deepEqual(runToEnd(pausableSchedule(plan, { per: "monthly" }, first, 5)), expected);
    }),
    50,
  );
});

test("the last row ends at the term, and a zero term has one row", () => {
  const times = (term) => schedule({ principal: 1, rate: 5, ...term }).map((row) => row.time);
  assert.deepEqual(times({ years: 2, months: 1 }), ["1.0000", "2.0000", "2.0834"]);
  assert.deepEqual(times({ years: 0 }), ["0.0000"]);
});

test("an unknown row length and too many rows are refused", () => {
  const plan = { rate: 5, years: 1000 };
  assert.deepEqual(
    refusalOf(() => schedule(plan, { per: "hourly" })),
    ["per unknown-option"],
  );
  assert.deepEqual(
    refusalOf(() => schedule(plan, { per: "daily" })),
    ["too-large work"],
  );
});
