import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { check, plans } from "../../test-support/plans.js";
import { D, simulate } from "../../test-support/reference.js";
import { termsOf } from "../input/read-plan.ts";
import { runToEnd } from "../common/pausable.ts";
import { walkToTerm } from "../timeline/start-walk.ts";
import { Decimals } from "./decimals.ts";
import { Doubles } from "./doubles.ts";
import { expm1, expm1Error, log1p, LOG1P_ERROR } from "./series.ts";
import { WorkBudget } from "./work.ts";

const exactly = (double) => D(double.toPrecision(100));
const relativeError = (double, truth) => exactly(double).div(truth).minus(1).abs().toNumber();
const between = (min, max) =>
  fc.integer({ min: 1, max: 2 ** 31 - 1 }).map((n) => min + ((max - min) * n) / 2 ** 31);

test("expm1 stays within its bound", async () => {
  await check(
    fc.property(fc.oneof(between(-700, 700), between(-2, 2.1), between(0, 1e-9)), (x) => {
      assert.ok(relativeError(expm1(x), exactly(x).exp().minus(1)) <= expm1Error(x));
    }),
    200,
  );
});

test("log1p stays within its bound", async () => {
  await check(
    fc.property(fc.oneof(between(-1, 1.1), between(0, 1e4), between(0, 1e-9)), (x) => {
      assert.ok(relativeError(log1p(x), exactly(x).plus(1).ln()) <= LOG1P_ERROR);
    }),
    200,
  );
});

test("the true balance lies within the error bound of each arithmetic", async () => {
  const compared = new Set();
  await check(
    fc.property(plans, (plan) => {
      const truth = simulate(plan).at(-1).balance;
      for (const math of [new Doubles(new WorkBudget()), new Decimals(20, new WorkBudget())]) {
        const { value, error } = runToEnd(walkToTerm(math, termsOf(plan))).account.balance;
        if (math.undecidedError > -Infinity) continue;
        compared.add(math.constructor);
        const [found, bound] =
          math instanceof Doubles ? [exactly(value), error] : [D(value), 10 ** error];
        assert.ok(
          found
            .minus(truth)
            .abs()
            .lte(bound + 1e-70),
        );
      }
    }),
    80,
  );
  assert.deepEqual(compared, new Set([Doubles, Decimals]));
});
