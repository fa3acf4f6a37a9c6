import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { assertEnough, check, textbookPlans } from "../../../../test-support/plans.js";
import { Decimals } from "../../../arithmetic/decimals.ts";
import { WorkBudget } from "../../../arithmetic/work.ts";
import { formatUnits } from "../../../arithmetic/fraction.ts";
import { termsOf } from "../../../input/read-plan.ts";
import { runToEnd } from "../../../common/pausable.ts";
import { walkToTerm } from "../../../timeline/start-walk.ts";
import { futureValueInDoubleDoubles } from "./in-double-doubles.ts";
import { futureValueInDoubles } from "./in-doubles.ts";

const byTheModel = (terms) =>
  runToEnd(walkToTerm(new Decimals(100, new WorkBudget()), terms)).account.balance.round(
    terms.decimals,
  );

test("whenever doubles answer, they agree with the model at 100 digits", async () => {
  let answered = 0;
  await check(
    fc.property(textbookPlans, (plan) => {
      const result = futureValueInDoubles(plan);
      if (result === undefined) return;
      const terms = termsOf(plan);
      assert.equal(result, formatUnits(byTheModel(terms), terms.decimals));
      answered++;
    }),
    1000,
  );
  assertEnough(answered, 401);
});

const digits = (most, places) =>
  fc.bigInt(0n, 10n ** BigInt(most + places) - 1n).map((units) => formatUnits(units, places));

const levelPlans = (principal, rate, years) =>
  fc.record({
    principal,
    rate,
    years,
    contribution: fc.oneof(
      principal,
      digits(3, 0).map((amount) => `-${amount}`),
    ),
    compounding: fc.constantFrom("annually", "annually", "monthly", "daily"),
    timing: fc.constantFrom("end", "begin"),
    decimals: fc.constantFrom(0, 2, 2, 8),
  });

/** The formula in exact fractions, with halves going up. */
function exactly({ principal, rate, years, contribution, compounding, timing, decimals }) {
  const scaled = (text) =>
    BigInt(text.replace(".", "")) * 10n ** BigInt(4 - (text.split(".")[1]?.length ?? 0));
  const periods = { annually: 1n, monthly: 12n, daily: 365n }[compounding];
  const whole = 1_000_000n * periods;
  const grown = whole + scaled(rate);
  const count = BigInt(years) * periods;
  const [numerator, denominator] = [grown ** count, whole ** count];
  const payments =
    ((numerator - denominator) / scaled(rate)) * (timing === "begin" ? grown : whole);
  const value =
    (scaled(principal) * numerator + scaled(contribution) * payments) * 10n ** BigInt(decimals);
  return formatUnits(
    value < 0n ? 0n : (2n * value + 10_000n * denominator) / (20_000n * denominator),
    decimals,
  );
}

for (const [name, plans] of Object.entries({
  "large amounts": levelPlans(
    fc.oneof(digits(15, 2), digits(16, 4)),
    digits(1, 2),
    fc.integer({ min: 1, max: 12 }),
  ),
  "round inputs, which often end on a half": levelPlans(
    digits(2, 0).map((hundreds) => `${hundreds}50`),
    fc.integer({ min: 1, max: 48 }).map((quarters) => String(quarters / 4)),
    fc.integer({ min: 1, max: 3 }),
  ),
})) {
  test(`double-doubles round ${name} as exact fractions do`, async () => {
    let answered = 0;
    await check(
      fc.property(plans, (plan) => {
        const result = futureValueInDoubleDoubles(plan);
        if (result === undefined) return;
        assert.equal(result, exactly(plan));
        answered++;
      }),
      600,
    );
    assertEnough(answered, 451);
  });
}

test("double-doubles prove a half, and tell it from a near miss", () => {
  // 150 × 1.0125 = 151.875
  assert.equal(futureValueInDoubleDoubles({ principal: "150", rate: "1.25", years: 1 }), "151.88");
  assert.equal(
    futureValueInDoubleDoubles({ principal: "149.999999999999999", rate: "1.25", years: 1 }),
    "151.87",
  );
});

test("double-doubles leave bad input to be refused", () => {
  const plan = { principal: "1e3", rate: 5, years: 1 };
  for (const changes of [
    {},
    { principal: null },
    { principal: "1.2.3" },
    { principal: "-1" },
    { principal: "." },
  ])
    assert.equal(futureValueInDoubleDoubles({ ...plan, ...changes }), undefined);
});

test("doubles decline what they cannot decide", () => {
  assert.equal(
    futureValueInDoubles({ principal: "0.00499999999999", rate: "0.0000000002", years: 1 }),
    undefined,
  );
  assert.equal(
    futureValueInDoubles({ principal: "99999999999999.9", rate: 5, years: 10 }),
    undefined,
  );
});
