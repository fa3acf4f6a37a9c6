import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import {
  referenceCashFlows,
  referenceRows,
  presentValue,
} from "../../../test-support/loan-reference.js";
import {
  euYears,
  hasOddFirstPeriod,
  usPeriods,
} from "../../../test-support/first-repayment-reference.js";
import {
  extremeLoans,
  goals,
  levelLoans,
  loans,
  otherMethods,
  withFirstDate,
  withGoal,
} from "../../../test-support/loans.js";
import { check, decimal, plans, refusalOf } from "../../../test-support/plans.js";
import { D, referenceProjection } from "../../../test-support/reference.js";
import { amortize, project } from "../../index.ts";
import { termsOf } from "../../input/read-plan.ts";
import { readGoal, withPlaceholder } from "../solve/goal.ts";
import { solveTerms } from "../solve/solve.ts";
import { runToEnd } from "../../common/pausable.ts";
import { pausableAmortize } from "./amortize.ts";

const sum = (rows, column) => D.sum(...rows.map((row) => row[column]));
const same = (value, expected, what) =>
  assert.equal(D(value).toFixed(), D(expected).toFixed(), what);
const forRepayment = fc.option(
  goals.map(({ target }) => ({ for: "contribution", target })),
  { nil: undefined, freq: 2 },
);

/** Skips a case whose goal cannot be met. Any other refusal fails. */
function reachable(loan, goal) {
  try {
    return amortize(loan, goal);
  } catch (error) {
    fc.pre(error.issues?.[0].code !== "unreachable");
    throw error;
  }
}

test("rows agree with the step-by-step reference", async () => {
  await check(
    fc.property(loans, forRepayment, (loan, goal) => {
      assert.deepEqual(reachable(loan, goal).rows, referenceRows(loan, goal));
    }),
    60,
  );
});

test("the rows of a solved principal or rate agree with the reference", async () => {
  const unknown = fc.constantFrom("principal", "rate");
  await check(
    fc.property(levelLoans, unknown, goals, (loan, unknown, { target }) => {
      const goal = { for: unknown, target };
      const { rows, solution } = reachable(loan, goal);
      assert.deepEqual(rows, referenceRows({ ...loan, [unknown]: solution }, goal));
    }),
    30,
  );
});

const withRounding = fc
  .tuple(loans, fc.constantFrom("nearest", "up", "up-to-whole"))
  .map(([loan, paymentRounding]) => ({ ...loan, paymentRounding }));

for (const [name, arbitrary, goal] of [
  ["whose repayments are rounded up", withRounding, forRepayment],
  ["with an odd first period", withFirstDate(withRounding), forRepayment],
  ["repaid by a card's minimum or faster", withFirstDate(otherMethods), fc.constant(undefined)],
])
  test(`the rows of a loan ${name} agree with the reference`, async () => {
    await check(
      fc.property(arbitrary, goal, (loan, goal) => {
        const { rows } = reachable(loan, goal);
        for (const row of rows) delete row.date;
        assert.deepEqual(rows, referenceRows(loan, goal));
      }),
      30,
    );
  });

test("each APR is within half a unit of the rate at which the cash flows are worth the advance", async () => {
  await check(
    fc.property(fc.oneof(loans, withFirstDate(loans)), decimal(0, 99, 2), (some, upfrontFee) => {
      const loan = { ...some, upfrontFee };
      const { apr, effectiveApr } = reachable(loan);
      const { q, advanced, cashFlows } = referenceCashFlows(loan);
      const isOdd = hasOddFirstPeriod(loan, q);
      const atStart = !isOdd && cashFlows[0]?.time === "0" ? cashFlows[0].amount : 0;
      const isRepaidLater = cashFlows.some(
        ({ time, amount }) => amount.gt(0) && (isOdd || time > 0),
      );
      if (advanced.lt(atStart) || !isRepaidLater)
        return assert.deepEqual([apr, effectiveApr], [null, null]);
      // One sum has rules of its own, and tests of its own.
      fc.pre(cashFlows.length > 1 && !advanced.eq(atStart));
      fc.pre(Number(effectiveApr ?? Infinity) < 1e12);
      const wait = [loan.startDate, loan.firstPaymentDate, q];
      const { t, f } = isOdd ? usPeriods(...wait) : { t: 0, f: D(0) };
      for (const [rate, parts, growth] of [
        [apr, q, (factor) => f.times(factor.minus(1)).plus(1).times(factor.pow(t))],
        [effectiveApr, 1, (factor) => factor.pow(isOdd ? euYears(...wait) : 0)],
      ]) {
        const factorAt = (edge) =>
          D(rate)
            .plus(edge)
            .div(100 * parts)
            .plus(1);
        const worthAt = (edge) =>
          presentValue(cashFlows, factorAt(edge).pow(parts)).minus(
            advanced.times(growth(factorAt(edge))),
          );
        if (factorAt("-0.00005").gt(0)) assert.ok(worthAt("-0.000050001").gt(0), `${rate} is high`);
        assert.ok(worthAt("0.000050001").lt(0), `${rate} is low`);
      }
    }),
    30,
  );
});

function assertAddsUp(result) {
  const { rows, principal, contributions, withdrawals, interest, fees, tax, futureValue } = result;
  let owed = principal;
  for (const row of rows) {
    assert.equal(row.opening, owed);
    same(D(row.payment).plus(row.overpayment).minus(row.interest), row.principal, "principal");
    same(D(row.opening).plus(row.borrowed).minus(row.principal), row.balance, "balance");
    for (const column of ["borrowed", "payment", "overpayment", "balance"])
      assert.match(row[column], /^\d+(\.\d+)?$/, column);
    owed = row.balance;
  }
  assert.equal(owed, futureValue);
  same(sum(rows, "principal").plus(futureValue), D(principal).plus(contributions), "borrowed");
  same(sum(rows, "payment").plus(sum(rows, "overpayment")), withdrawals, "repaid");
  same(sum(rows, "interest"), D(interest).plus(fees).plus(tax), "interest");
  assert.equal(result.payments, rows.length);
}

test("every row adds up, and the principal column sums to what was borrowed", async () => {
  await check(
    fc.property(fc.oneof(loans, withFirstDate(loans)), forRepayment, (loan, goal) =>
      assertAddsUp(reachable(loan, goal)),
    ),
    200,
  );
});

test("a loan at the ends of every range adds up too, or is refused", async () => {
  await check(
    fc.property(extremeLoans, fc.option(goals, { nil: undefined }), (loan, goal) => {
      refusalOf(() => assertAddsUp(amortize(loan, goal)));
    }),
    150,
  );
});

test("a solved loan ends on its target", async () => {
  await check(
    fc.property(withGoal(fc.oneof(levelLoans, withFirstDate(levelLoans))), ([loan, goal]) => {
      const { futureValue, lastPayment, solution } = reachable(loan, goal);
      // Next to -100%, the sixth place of a rate moves the balance by whole repayments.
      fc.pre(goal.for !== "rate" || solution > -99);
      const target = D(goal.target).toFixed(loan.decimals ?? 2);
      // No repayment can raise a balance that has already fallen past the target.
      const isPast = D(futureValue).lt(target) && (D(lastPayment).isZero() || loan.flows?.length);
      if (!isPast) assert.equal(futureValue, target);
    }),
    200,
  );
});

test("paying more never costs more interest at a positive rate", async () => {
  const rate = decimal(1, 30, 2);
  await check(
    fc.property(loans, rate, rate, decimal(0, 500, 2), (some, rate, later, more) => {
      const rateChanges = some.rateChanges?.map(({ start }) => ({ start, rate: later }));
      const loan = { ...some, rate, rateChanges, fee: 0, tax: 0, decimals: 2 };
      const agreed = reachable({ ...loan, overpayment: 0, overpayments: [] });
      const usual = amortize(loan);
      const keen = amortize({
        ...loan,
        overpayment: D(more)
          .plus(loan.overpayment ?? 0)
          .toFixed(),
      });
      assert.ok(D(usual.interest).lte(agreed.interest), `${usual.interest} ${agreed.interest}`);
      assert.ok(D(keen.interest).lte(usual.interest), `${keen.interest} ${usual.interest}`);
      same(usual.interestSaved, D(agreed.interest).minus(usual.interest));
      assert.equal(usual.paymentsSaved, agreed.payments - usual.payments);
      assert.ok(usual.paymentsSaved >= 0);
    }),
    100,
  );
});

const asRepaid = (plan) => ({
  ...plan,
  contribution: D(plan.contribution ?? 0)
    .abs()
    .neg()
    .toFixed(),
});

test("over whole years, what is left of a given repayment is the plan's future value", async () => {
  await check(
    fc.property(plans, fc.integer({ min: 1, max: 4 }), (plan, years) => {
      const loan = asRepaid({
        ...plan,
        years,
        months: 0,
        contributionYears: plan.contributionYears && D(plan.contributionYears).ceil().toFixed(),
        rounding: "final",
        timing: "end",
        // On a loan these are charges, which add to the balance.
        ...{ fee: 0, tax: 0 },
      });
      const { futureValue, withdrawals, fees, tax } = referenceProjection(loan);
      const result = amortize(loan);
      assert.deepEqual(result, { ...result, futureValue, withdrawals, fees, tax });
    }),
    60,
  );
});

test("the element can schedule any plan that `project` answers, or whose target can be met", async () => {
  await check(
    fc.property(fc.oneof(withGoal(plans), fc.tuple(plans)), ([plan, goal]) => {
      const loan = asRepaid({ ...plan, fee: 0, tax: 0 });
      // A loan's lump sum may be more than is owed, so unlike `solve` this raises no amount to pay it.
      const meetTarget = () =>
        runToEnd(solveTerms(termsOf(withPlaceholder(loan, goal.for)), readGoal(goal, [])));
      fc.pre(!refusalOf(goal ? meetTarget : () => project(loan)).length);
      assertAddsUp(runToEnd(pausableAmortize(loan, goal)).amortization);
    }),
    300,
  );
});
