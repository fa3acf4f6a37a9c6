import * as fc from "fast-check";
import { startDates } from "./dated-plans.js";
import { addDays } from "./dated-reference.js";
import { decimal, plans } from "./plans.js";

const some = (keys) => fc.record(keys, { requiredKeys: [] });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const overpayments = some({
  overpayment: decimal(0, 90, 2),
  overpayments: fc.array(
    fc.record({
      amount: decimal(0, 900, 2),
      start: decimal(0, 4, 1),
      frequency: fc.constantFrom("once", "annually", "monthly"),
    }),
    { maxLength: 2 },
  ),
  afterOverpayment: fc.constantFrom("shorten", "recast"),
});

const agreement = some({
  method: fc.constantFrom("level", "level", "equal-principal"),
  interestOnlyYears: fc.oneof(fc.constant("0"), decimal(0, 3, 1)),
  afterRateChange: fc.constantFrom("level", "recast"),
});

/** Any plan, with a debt and a term of a year or more, so that it has a repayment. */
export const levelLoans = merged(
  plans,
  fc.record({
    principal: fc.oneof(
      decimal(100, 90_000, 2),
      decimal(1, 99, 0).map((text) => `${text}e13`),
    ),
    years: fc.oneof(decimal(1, 3, 0), decimal(1, 3, 2)),
  }),
).map(({ contribution, ...loan }) => (Number(contribution) ? { ...loan, contribution } : loan));

const recasts = (loan) =>
  [loan.afterRateChange, loan.afterOverpayment].includes("recast") || loan.interestOnlyYears > 0;

/** Under simple interest a repayment is recast as if each one cleared the interest, so make it so. */
function clearingInterest({ rateChanges, flows, ...loan }) {
  const gaining = (each) => ({ ...each, rate: String(Math.abs(each.rate) % 15) });
  return {
    ...gaining(loan),
    ...{ fee: 0, contributionGrowth: 0, contributionYears: undefined },
    rateChanges: rateChanges?.map(gaining),
    flows: flows?.filter(({ amount }) => amount > 0 && amount < 10),
  };
}

/** `levelLoans` with any mix of the keys that only loans have. */
export const loans = merged(levelLoans, agreement, overpayments).map((loan) =>
  loan.compounding === "simple" && recasts(loan) ? clearingInterest(loan) : loan,
);

/** Any mix at all, with the ends of each range. */
export const extremeLoans = merged(
  plans,
  agreement,
  overpayments,
  some({
    principal: fc.constantFrom("0", "0.004", "0.01", "1", "999999999999999999.99"),
    rate: fc.constantFrom("-99.999999", "-50", "1e-30", "400", "10000"),
    years: fc.constantFrom("0", "1e-9", "0.0833", "0.999"),
    contribution: fc.constantFrom(undefined, "0", "0.001", "9e17"),
    upfrontFee: fc.constantFrom("0", "0.009", "50"),
    decimals: fc.constantFrom(0, 8),
  }),
);

export const goals = fc.record({
  for: fc.constantFrom("contribution", "principal", "rate", "years"),
  target: fc.oneof(fc.constant("0"), decimal(0, 5000, 2)),
});

/** A term is solved only with a repayment large enough to end it soon, which keeps tests quick. */
export const withGoal = (arbitrary) =>
  fc.tuple(arbitrary, goals).map(([loan, goal]) => {
    if (goal.for !== "years") return [loan, goal];
    const contribution = (Number(loan.principal ?? 0) / 7 + 900).toFixed(2);
    const steady = { contribution, contributionGrowth: 0, contributionYears: undefined };
    return [{ ...loan, ...steady }, goal];
  });

/** A card's minimum or accelerated repayments, with every key that they take. */
export const otherMethods = merged(
  fc.record({
    principal: decimal(100, 90_000, 2),
    rate: decimal(0, 30, 2),
    years: decimal(1, 3, 0),
  }),
  some({
    compounding: fc.constantFrom(2, 12, 365, "continuous"),
    rounding: fc.constantFrom("final", "each-period"),
    paymentRounding: fc.constantFrom("up", "up-to-whole"),
    fee: decimal(0, 3, 2),
    tax: decimal(0, 40, 1),
  }),
  overpayments.map((keys) => ({ ...keys, afterOverpayment: "shorten" })),
  fc.oneof(
    fc.record({
      method: fc.constant("accelerated"),
      contributionFrequency: fc.constantFrom(26, 52),
    }),
    fc.record({
      method: fc.constantFrom("minimum", "minimum-plus-interest"),
      minimumShare: decimal(1, 9, 1),
      contribution: decimal(5, 400, 2),
      contributionFrequency: fc.constant(12),
      rateChanges: fc.array(fc.record({ start: decimal(0, 2, 1), rate: decimal(0, 30, 1) }), {
        maxLength: 2,
      }),
    }),
  ),
);

/** Gives a loan a first repayment from a day to two years after its start. */
export const withFirstDate = (arbitrary) =>
  fc
    .tuple(
      arbitrary,
      startDates,
      fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 730 })),
      fc.constantFrom(1, 4, 12, 12, 24, 26, 52),
    )
    .map(([loan, startDate, days, frequency]) => ({
      ...{ ...loan, startDate, firstPaymentDate: addDays(startDate, days), timing: "end" },
      contributionFrequency: loan.method === "accelerated" ? loan.contributionFrequency : frequency,
      convention: loan.convention === "pooled" ? undefined : loan.convention,
    }));
