import assert from "node:assert/strict";
import { test } from "node:test";
import { project } from "@fv-calculator/engine";
import { runToEnd } from "@fv-calculator/engine/internal";
import * as fc from "fast-check";
import { check, decimal, plans } from "../../../../engine/test-support/plans.js";
import {
  D,
  referenceBalance,
  referenceSchedule,
} from "../../../../engine/test-support/reference.js";
import { Formats } from "../../text/numbers/formats.ts";
import { translatorFor } from "../../text/i18n/translate.ts";
import { peak } from "./depletion.ts";
import { takeaway } from "./takeaway.ts";

const formats = new Formats("en-US", "USD");
const i18n = { formats, t: translatorFor(formats, "savings") };

const count = (text, unit) => Number(text.match(new RegExp(`(\\d+) ${unit}`))?.[1] ?? 0);
const monthsIn = (text) => 12 * count(text, "year") + count(text, "month");
const amountIn = (text) => D(text.match(/\$([\d,]*\d(\.\d+)?)/)?.[1].replaceAll(",", "") ?? 0);
const monthsAt = ({ time }) => Math.ceil(12 * time - 0.002);

/** At each year end: all that was paid in, and the balance and withdrawals beyond that. */
function standings(rows) {
  let [paid, taken] = [D(rows[0].opening), D(0)];
  return rows.map((row) => {
    [paid, taken] = [paid.plus(row.contributions), taken.plus(row.withdrawals)];
    return { months: monthsAt(row), paid, gain: taken.plus(row.balance).minus(paid) };
  });
}

const CHECKS = {
  overtakes(text, plan, rows) {
    const all = standings(rows);
    const since = all[all.findLastIndex(({ gain, paid }) => gain.lte(paid)) + 1];
    assert.equal(monthsIn(text), since.months);
  },
  doubles(text, plan) {
    const after = (months) =>
      referenceBalance({ ...plan, principal: 1, contribution: 0, flows: [], years: 0, months });
    assert.ok(after(monthsIn(text)).gte(2) && after(monthsIn(text) - 1.002).lt(2), text);
  },
  "more than": (text, plan, rows) => assert.ok(standings(rows).at(-1).gain.eq(amountIn(text))),
  "less than": (text, plan, rows) =>
    assert.ok(standings(rows).at(-1).gain.neg().eq(amountIn(text))),
  "just what": (text, plan, rows) => assert.ok(standings(rows).at(-1).gain.isZero()),
  highest(text, plan, rows) {
    const most = D.max(rows[0].opening, ...rows.map(({ balance }) => balance));
    assert.ok(most.eq(amountIn(text)));
    assert.equal(monthsIn(text), monthsAt(rows.find(({ balance }) => most.eq(balance))));
  },
  "no year ends higher"(text, plan, rows) {
    assert.ok(amountIn(text).eq(rows[0].opening));
    assert.ok(rows.every(({ balance }) => amountIn(text).gte(balance)));
  },
};

test("every fact agrees with the step-by-step reference", async () => {
  const seen = new Set();
  const lively = fc.record({ rate: decimal(5, 70, 1), principal: decimal(0, 3000, 0) });
  const varied = fc.oneof(
    plans,
    plans.map((plan) => ({
      ...plan,
      years: 6,
      flows: [{ amount: -9000, frequency: 7, start: 3 }],
    })),
    fc.tuple(plans, lively).map(([plan, more]) => ({ ...plan, ...more, rateChanges: undefined })),
  );
  await check(
    fc.property(varied, (given) => {
      const plan = { rounding: "final", ...given };
      const answer = { plan, projection: project(plan) };
      const { depletedAt, futureValue } = answer.projection;
      if (depletedAt && Number(futureValue)) return;
      for (const text of depletedAt
        ? runToEnd(peak(i18n, answer))
        : [runToEnd(takeaway(i18n, answer))]) {
        const kind = Object.keys(CHECKS).find((words) => text.includes(words));
        CHECKS[kind](text, plan, referenceSchedule(plan, "annually"));
        seen.add(kind);
      }
    }),
    300,
  );
  assert.deepEqual([...seen].sort(), Object.keys(CHECKS).sort());
});
