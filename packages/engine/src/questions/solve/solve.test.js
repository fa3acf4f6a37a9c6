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
import { D, referenceBalance, referencePaysInFull } from "../../../test-support/reference.js";
import { futureValue, project, solve } from "../../index.ts";

const loan = { principal: 200000, rate: 6, years: 30, compounding: "monthly" };

test("a loan's payment, and what its rounding leaves owing", () => {
  const { value, projection } = solve(loan, { for: "contribution", target: 0 });
  assert.deepEqual([value, projection.futureValue], ["-1199.10", "1.06"]);
});

const KNOWN = [
  ["ln 2 / ln 1.07 = 10.24477, rounded up", { principal: 1, rate: 7 }, "years", 2, "10.2448"],
  ["an exact time", { principal: 100, rate: 10 }, "years", 121, "2.0000"],
  ["a target already met", { principal: 100, rate: 10 }, "years", 100, "0.0000"],
  [
    "a payment at the beginning counts just after its date",
    { rate: 0, contribution: 100, timing: "begin" },
    "years",
    300,
    "2.0001",
  ],
  [
    "the first of two crossings",
    {
      principal: 100,
      rate: 0,
      flows: [
        { amount: 100, start: 3.3 },
        { amount: -150, start: 3.4 },
        { amount: 500, start: 9 },
      ],
    },
    "years",
    200,
    "3.3000",
  ],
  [
    "a peak between a gain and a loss",
    { principal: 100, rate: 10, rateChanges: [{ start: 3, rate: -50 }] },
    "years",
    "133.1",
    "3.0000",
  ],
  [
    "a negative half goes away from zero",
    { principal: 100.01, rate: 0, years: 2 },
    "contribution",
    0,
    "-50.01",
  ],
  ["a positive half goes away from zero", { rate: 0, years: 2 }, "contribution", 100.01, "50.01"],
  ["a rate of zero", { principal: 100, years: 5 }, "rate", 100, "0.000000"],
  ["the highest rate", { principal: 1, years: 1 }, "rate", 101, "10000.000000"],
  [
    "an 18-digit present value",
    { rate: 100, years: 1 },
    "principal",
    "999999999999999999.98",
    "499999999999999999.99",
  ],
  [
    "the plan's own unknown is ignored",
    { principal: "?", rate: 10, years: 2 },
    "principal",
    121,
    "100.00",
  ],
];

for (const [name, plan, unknown, target, expected] of KNOWN) {
  test(`solve: ${name}`, () => assert.equal(solve(plan, { for: unknown, target }).value, expected));
}

test("an unreachable goal says why", () => {
  const why = (plan, unknown, target) => refusalOf(() => solve(plan, { for: unknown, target }))[0];
  assert.equal(why({ ...loan, contribution: -900 }, "years", 0), "unreachable above");
  assert.equal(why({ ...loan, contribution: -1000 }, "years", 0), "unreachable above");
  assert.equal(why({ principal: 100, rate: -90 }, "years", 0), "unreachable above");
  assert.equal(why({ principal: 100, years: 1000 }, "rate", 0), "unreachable above");
  assert.equal(why({ principal: 100, rate: 0 }, "years", 200), "unreachable below");
  assert.equal(
    why({ rate: 5, years: 10, contribution: 1000 }, "principal", 100),
    "unreachable above",
  );
  assert.equal(why({ principal: 100, years: 0 }, "rate", 100), "unreachable no-effect");
  assert.equal(
    why({ principal: 100, rate: 5, months: 6 }, "contribution", 200),
    "unreachable no-effect",
  );
});

test("with every day rounded, a target that is never reached is unreachable, not too much work", () => {
  const daily = { ...loan, compounding: "daily", rounding: "each-period" };
  const why = (plan, target) =>
    refusalOf(() => solve({ ...daily, ...plan }, { for: "years", target }));
  // A month's interest is about 1,002.
  const monthly = { contribution: -900, contributionFrequency: "monthly" };
  assert.deepEqual(why(monthly, 0), ["unreachable above"]);
  assert.deepEqual(why({ rate: 0 }, 0), ["unreachable above"]);
  // A day's interest on 10 is under half a cent.
  assert.deepEqual(why({ principal: 10 }, 20), ["unreachable below"]);
  // These fall only later.
  assert.deepEqual(why({ ...monthly, rateChanges: [{ start: 20, rate: 0 }] }, 0), []);
  assert.deepEqual(why({ ...monthly, contributionGrowth: 1 }, 0), []);
  assert.deepEqual(why({ ...monthly, flows: [{ amount: -100000, start: 9 }] }, 0), []);
});

test("rounded days under a day count, or with payments that grow, can also never reach it", () => {
  const bank = { principal: 400000, rate: 4, compounding: "daily", rounding: "each-period" };
  const days = { startDate: "2027-01-15", dayCount: "actual/365" };
  // A month's interest is about 1,335.
  const monthly = { contribution: -1000, contributionFrequency: "monthly" };
  for (const plan of [days, { contributionGrowth: 0.5 }]) {
    const call = () => solve({ ...bank, ...monthly, ...plan }, { for: "years", target: 0 });
    assert.deepEqual(refusalOf(call), ["unreachable above"]);
  }
});

test("a daily withdrawal is found with every day rounded", () => {
  // 500,000 × i / (1 - (1 + i)^-7300) with i = 0.05 / 365 is 108.3587, and is paid in whole cents.
  const plan = { principal: 500000, rate: 5, years: 20, compounding: "daily" };
  const { value } = solve({ ...plan, rounding: "each-period" }, { for: "contribution", target: 0 });
  assert.equal(value, "-108.36");
});

test("a goal pays its withdrawals, though it then ends above its target", () => {
  const plan = {
    rate: 5,
    years: 20,
    compounding: "monthly",
    flows: [{ amount: -50000, start: 3 }],
  };
  // With i = 0.05 / 12: 50,000 × i / ((1 + i)^36 - 1) = 1,290.2115, and 50,000 / (1 + i)^36 = 43,048.812.
  assert.equal(solve(plan, { for: "contribution", target: 100000 }).value, "1290.22");
  // Here the later deposits alone pass the target, once the withdrawal has found too little.
  const late = { ...plan, flows: [...plan.flows, { amount: 200000, start: 10 }] };
  assert.equal(solve(late, { for: "principal", target: 100000 }).value, "43048.82");
});

test("a goal is unreachable if its rate, or every amount, leaves a withdrawal unpaid", () => {
  const plan = { principal: 100, rate: 5, years: 20, contribution: 1000 };
  for (const [unknown, start] of [
    ["rate", 3],
    ["contribution", 0],
  ]) {
    assert.throws(
      () => solve({ ...plan, flows: [{ amount: -50000, start }] }, { for: unknown, target: 30000 }),
      ({ issues: [{ code, unpaid }] }) => code === "unreachable" && unpaid,
    );
  }
});

/** The plan itself ends within half a unit of the target, so the reference must confirm any refusal. */
function assertRefusalHolds(plan, unknown, target, [refusal]) {
  const ends = {
    principal: ["0", "999999999999999999"],
    contribution: ["-999999999999999999", "999999999999999999"],
    rate: ["-99.999999", "10000"],
  };
  const [lowest, highest] = ends[unknown].map((end) =>
    referenceBalance({ ...plan, [unknown]: end }),
  );
  const holds = {
    "unreachable no-effect": lowest.minus(highest).abs().lt("1e-20"),
    "unreachable above": lowest.gt(target),
    "unreachable below": highest.lt(target),
    "target out-of-range": D(target).gte("1e18"),
  };
  assert.ok(holds[refusal], refusal);
}

function issueOf(plan, goal) {
  try {
    solve(plan, goal);
  } catch ({ issues }) {
    return issues[0];
  }
}

const anyPlans = fc.oneof(plans, plansWithShares);

// Simple interest at a loss can make more money worth less, and then there is no one answer.
const monotone = anyPlans.filter(
  (plan) => plan.compounding !== "simple" || (plan.rate >= 0 && !plan.fee && !plan.rateChanges),
);

for (const unknown of ["principal", "contribution", "rate"]) {
  test(`the target lies within half a unit of the solved ${unknown}, or that is the least that pays, by the reference`, async () => {
    let solved = 0;
    await check(
      fc.property(monotone, (plan) => {
        const target = futureValue(plan);
        const refusal = refusalOf(() => solve(plan, { for: unknown, target }));
        const paysAt = (value) => referencePaysInFull({ ...plan, [unknown]: String(value) });
        if (refusal.length && issueOf(plan, { for: unknown, target }).unpaid)
          return assert.ok(!paysAt(unknown === "rate" ? plan.rate : "999999999999999999"));
        if (refusal.length) return assertRefusalHolds(plan, unknown, target, refusal);
        const { value, projection } = solve(plan, { for: unknown, target });
        const half = D(10)
          .pow(-(unknown === "rate" ? 6 : (plan.decimals ?? 2)))
          .div(2);
        const at = (shift) => referenceBalance({ ...plan, [unknown]: shift.plus(value).toFixed() });
        if (target > 0) assert.ok(paysAt(value));
        const isLeastThatPays =
          target > 0 && unknown !== "rate" && !paysAt(D(value).minus(half.times(2)).toFixed());
        if (!isLeastThatPays && (unknown !== "principal" || value > 0))
          assert.ok(at(half.neg()).lte(target));
        if (unknown !== "rate" || value < 10000) assert.ok(at(half.times("1.000001")).gt(target));
        assert.deepEqual(projection, project({ ...plan, [unknown]: value }));
        solved++;
      }),
      80,
    );
    assertEnough(solved, 10);
  });
}

test("with a large withdrawal, a solved amount is the least that pays it, by the reference", async () => {
  let raised = 0;
  await check(
    fc.property(monotone, fc.constantFrom("principal", "contribution"), (given, unknown) => {
      const flows = [...(given.flows ?? []), { amount: -1e6, start: 2 }, { amount: 9, start: 3 }];
      const plan = { ...given, years: 4, flows };
      const goal = { for: unknown, target: 5000 };
      const paysAt = (value) => referencePaysInFull({ ...plan, [unknown]: value.toFixed() });
      const issue = issueOf(plan, goal);
      if (issue) return assert.ok(!issue.unpaid || !paysAt(D("999999999999999999")));
      const value = D(solve(plan, goal).value);
      const less = value.minus(D(10).pow(-(plan.decimals ?? 2)));
      assert.ok(paysAt(value));
      if (!paysAt(less)) raised++;
      else if (!value.isZero())
        assert.ok(referenceBalance({ ...plan, [unknown]: less.toFixed() }).lte(5000));
    }),
    60,
  );
  assertEnough(raised, 5);
});

test("the solved time is the first at which the reference has reached the target", async () => {
  let solved = 0;
  await check(
    fc.property(anyPlans, decimal(0, 1, 3), (plan, share) => {
      const target = futureValue(plan);
      const reached = (years) => {
        const balance = referenceBalance({ ...plan, years: years.toFixed(4), months: 0 });
        return D(target).lt(plan.principal ?? 0) ? balance.lte(target) : balance.gte(target);
      };
      const [refusal] = refusalOf(() => solve(plan, { for: "years", target }));
      if (refusal === "target out-of-range") return assert.ok(D(target).gte("1e18"));
      const value = refusal ? Infinity : solve(plan, { for: "years", target }).value;
      // The target is rounded, so the plan's own term can fall short of it by a part of a unit.
      if (value > 10) {
        assert.match(refusal ?? "unreachable", /^unreachable/);
        const term = D(plan.months ?? 0)
          .div(12)
          .plus(plan.years);
        return assert.ok(!reached(term) && !reached(D(share).times(10)));
      }
      assert.ok(reached(D(value)));
      const justBefore = D(value).minus("0.0001");
      if (value > 0) assert.ok(!reached(justBefore) && !reached(justBefore.times(share)));
      solved++;
    }),
    80,
  );
  assertEnough(solved, 10);
});
