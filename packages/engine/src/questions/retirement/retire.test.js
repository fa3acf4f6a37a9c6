import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import {
  assertEnough,
  check,
  decimal,
  plans,
  plansWithShares,
  refusalOf,
} from "../../../test-support/plans.js";
import {
  D,
  print,
  referenceProjection,
  referenceSchedule,
  simulate,
} from "../../../test-support/reference.js";
import { project, retire } from "../../index.ts";

/** The plan that the manual describes. */
function referencePlan(input) {
  const {
    age,
    retirementAge,
    untilAge = 95,
    spending,
    pension = 0,
    pensionAge = retirementAge,
    retiredRate,
    ...plan
  } = input;
  const growth = plan.inflation ?? 0;
  const monthly = (amount, start) => ({
    amount: print(D(growth).div(100).plus(1).pow(start).times(amount), plan.decimals ?? 2),
    start,
    frequency: "monthly",
    growth,
  });
  const working = retirementAge - age;
  return {
    ...plan,
    years: untilAge - age,
    contributionYears: working,
    flows: [
      ...(plan.flows ?? []),
      monthly(D(spending).neg(), working),
      monthly(pension, Math.max(pensionAge - age, 0)),
    ],
    rateChanges: [
      ...(plan.rateChanges ?? []),
      ...(retiredRate === undefined ? [] : [{ start: working, rate: retiredRate }]),
    ],
  };
}

const lasts = (input) => simulate(referencePlan(input)).at(-1).depletedAt === null;

const TERM_KEYS = ["years", "months", "contributionYears"];

/** A few years long, so that the reference can step through every age. */
const retirements = fc
  .tuple(
    fc.oneof({ weight: 3, arbitrary: plans }, plansWithShares),
    fc.record(
      {
        principal: decimal(0, 30_000, 2),
        retirementAge: fc.integer({ min: 60, max: 63 }),
        untilAge: fc.integer({ min: 64, max: 66 }),
        spending: decimal(0, 900, 2),
        pension: decimal(0, 900, 0),
        pensionAge: fc.integer({ min: 58, max: 67 }),
        retiredRate: decimal(-20, 40, 1),
      },
      { requiredKeys: ["principal", "retirementAge", "untilAge", "spending"] },
    ),
  )
  .map(([plan, own]) => ({
    ...Object.fromEntries(Object.entries(plan).filter(([key]) => !TERM_KEYS.includes(key))),
    ...own,
    age: 60,
  }));

const saver = {
  age: 35,
  retirementAge: 67,
  principal: 25000,
  contribution: 500,
  rate: 6,
  inflation: 2.5,
  spending: 2500,
  compounding: "monthly",
};

/** With no interest: 12,000 at 61, which pays 500 a month for two years. */
const noInterest = {
  age: 60,
  retirementAge: 61,
  untilAge: 65,
  rate: 0,
  contribution: 12000,
  spending: 500,
};

const solution = (input, unknown) => retire(input, { for: unknown }).solution;

test("the pot, in future money and in today's", () => {
  const grown = D("1.005").pow(384);
  const expected = grown.times(25000).plus(grown.minus(1).times(100000));
  const { pot, realPot } = retire(saver);
  assert.equal(pot, expected.toFixed(2));
  assert.equal(realPot, expected.div(D("1.025").pow(32)).toFixed(2));
});

test("money that is exactly used up has run out, and each remedy leaves something", () => {
  assert.equal(retire(noInterest).runsOutAge, "63.0000");
  assert.equal(solution(noInterest, "contribution"), "24000.01");
  assert.equal(solution(noInterest, "spending"), "249.99");
  assert.equal(solution(noInterest, "retirementAge"), "62");
});

test("a pension that refills the pot does not undo running out", () => {
  const late = { ...noInterest, pension: 2000, pensionAge: 64 };
  const { runsOutAge, projection } = retire(late);
  assert.deepEqual([runsOutAge, projection.futureValue], ["63.0000", "18000.00"]);
  assert.equal(solution(late, "spending"), "333.33");
});

test("the earliest age is found where a later one fails", () => {
  // Work loses nine tenths a year, so the pot lasts only if it is taken at once.
  const input = { ...noInterest, principal: 31000, contribution: 0, rate: -90, retiredRate: 0 };
  assert.equal(solution(input, "retirementAge"), "60");
  assert.ok(!lasts(input));
});

test("a goal ignores its own key, and the input is not changed", () => {
  for (const unknown of ["contribution", "spending", "retirementAge"]) {
    const input = Object.freeze({ ...noInterest, flows: Object.freeze([]), [unknown]: "?" });
    assert.equal(solution(input, unknown), solution(noInterest, unknown));
  }
});

test("every figure agrees with the step-by-step reference", async () => {
  await check(
    fc.property(retirements, (input) => {
      const plan = referencePlan(input);
      const expected = referenceProjection(plan);
      const result = retire(input);
      assert.deepEqual(result.projection, expected);
      assert.deepEqual(project(result.plan), expected);
      const row = plan.contributionYears
        ? referenceSchedule(plan, 1)[plan.contributionYears - 1]
        : referenceSchedule({ ...plan, years: 0 }, 1)[0];
      assert.deepEqual([result.pot, result.realPot], [row.balance, row.realBalance]);
      const { depletedAt } = expected;
      assert.equal(result.runsOutAge, depletedAt && D(depletedAt).plus(input.age).toFixed(4));
    }),
    60,
  );
});

test("the solved age is the first that lasts, by the reference", async () => {
  const found = new Set();
  await check(
    fc.property(retirements, (input) => {
      const first = [60, 61, 62, 63, 64, 65].find(
        (retirementAge) => retirementAge < input.untilAge && lasts({ ...input, retirementAge }),
      );
      const solve = () => solution(input, "retirementAge");
      if (first) assert.equal(solve(), String(first));
      else assert.deepEqual(refusalOf(solve), ["unreachable below"]);
      found.add(first);
    }),
    40,
  );
  assert.ok(found.size >= 4);
});

// Simple interest at a loss can make more money worth less; a share of 100 empties any pot.
const monotone = retirements.filter(
  ({ compounding, rate, retiredRate = 0, fee, rateChanges, flows = [] }) =>
    (compounding !== "simple" || (rate >= 0 && retiredRate >= 0 && !fee && !rateChanges)) &&
    flows.every(({ share }) => share !== "100"),
);

for (const [unknown, worse, best] of [
  ["contribution", -1, "999999999999999999"],
  ["spending", 1, "0"],
]) {
  test(`the solved ${unknown} lasts and one unit worse does not, by the reference`, async () => {
    let solved = 0;
    await check(
      fc.property(monotone, (input) => {
        const lastsWith = (value) => lasts({ ...input, [unknown]: value });
        const [refusal] = refusalOf(() => solution(input, unknown));
        if (refusal)
          return assert.ok(refusal.startsWith("unreachable") && !lastsWith(best), refusal);
        const { solution: value, ...result } = retire(input, { for: unknown });
        const next = D(10)
          .pow(-(input.decimals ?? 2))
          .times(worse)
          .plus(value);
        assert.ok(lastsWith(value));
        assert.ok(next.lt(0) || !lastsWith(next.toFixed()));
        assert.deepEqual(result, retire({ ...input, [unknown]: value }));
        solved++;
      }),
      40,
    );
    assertEnough(solved, 10);
  });
}

test("an unreachable goal says why", () => {
  const why = (change, unknown) => refusalOf(() => solution({ ...noInterest, ...change }, unknown));
  assert.deepEqual(why({ retirementAge: 60 }, "contribution"), ["unreachable no-effect"]);
  assert.deepEqual(why({ flows: [{ amount: -1 }] }, "contribution"), ["unreachable below"]);
  assert.deepEqual(why({ flows: [{ amount: -1 }] }, "spending"), ["unreachable below"]);
  assert.deepEqual(why({ spending: 4000 }, "retirementAge"), ["unreachable below"]);
  assert.equal(
    solution({ ...noInterest, retirementAge: 60, principal: 1e6 }, "contribution"),
    "0.00",
  );
});

test("bad input is refused by the input's own keys", () => {
  const why = (change, goal) => refusalOf(() => retire({ ...noInterest, ...change }, goal));
  const many = (length) => Array.from({ length }, () => ({ amount: 1 }));
  assert.deepEqual(
    refusalOf(() => retire(null)),
    ["rate required", "age required", "retirementAge required", "spending required"],
  );
  assert.deepEqual(why({ age: 62 }), ["retirementAge out-of-range"]);
  assert.deepEqual(why({ untilAge: 61 }), ["untilAge out-of-range"]);
  assert.deepEqual(why({ retirementAge: 95, untilAge: undefined }), ["untilAge out-of-range"]);
  assert.deepEqual(why({ age: 65 }, { for: "retirementAge" }), ["untilAge out-of-range"]);
  assert.deepEqual(why({ age: 59.5, pensionAge: 131 }), [
    "age out-of-range",
    "pensionAge out-of-range",
  ]);
  assert.deepEqual(why({ untilAge: "old", retirementAge: 100 }), ["untilAge not-a-number"]);
  assert.deepEqual(why({ pension: -1, retiredRate: -100 }), [
    "pension out-of-range",
    "retiredRate out-of-range",
  ]);
  assert.deepEqual(why({ spending: "9e17", inflation: 20 }), ["spending out-of-range"]);
  assert.deepEqual(why({ years: 5 }), ["years unknown-field"]);
  assert.deepEqual(why({ flows: [{ amount: "x" }] }), ["flows.0.amount not-a-number"]);
  assert.deepEqual(why({ flows: many(1199) }), ["flows out-of-range"]);
  assert.deepEqual(why({ flows: many(1198), pension: 1 }), []);
  assert.deepEqual(why({}, { for: "rate" }), ["for unknown-option"]);
});

test("a list that is too long is refused with the limit that applies to a retirement", () => {
  const input = { age: 60, retirementAge: 65, rate: 5, spending: 100 };
  const lists = [
    ["flows", { amount: 1 }, 1198],
    ["rateChanges", { start: 1, rate: 1 }, 1199],
  ];
  for (const [field, item, limit] of lists) {
    for (const length of [limit + 1, 5000]) {
      const message = `${field} must be a list of up to ${limit} items.`;
      assert.throws(() => retire({ ...input, [field]: Array(length).fill(item) }), {
        issues: [{ field, code: "out-of-range", limit, message }],
      });
    }
  }
});
