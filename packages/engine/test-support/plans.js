import assert from "node:assert/strict";
import * as fc from "fast-check";

const RUNS = Number(process.env.RUNS ?? 1);

/** Seeded, so that a failure repeats. RUNS multiplies the number of plans, and SEED draws others. */
export const check = (property, numRuns) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Math.ceil(numRuns * RUNS),
  });

/**
 * Guards against a property that holds only because few plans had anything to check. A shortened
 * run varies more, so it needs half of its share.
 */
export const assertEnough = (count, least) =>
  assert.ok(count >= least * (RUNS < 1 ? RUNS / 2 : 1), `Only ${count} plans were checked`);

export const decimal = (min, max, places) =>
  fc
    .integer({ min: min * 10 ** places, max: max * 10 ** places })
    .map((units) => (units / 10 ** places).toFixed(places));

const amount = fc.oneof(
  decimal(0, 20_000, 2),
  decimal(0, 50, 0),
  decimal(0, 99, 0).map((text) => `${text}e14`),
);
const payment = fc.oneof(decimal(-900, 900, 2), decimal(-9, 9, 0));
const rate = fc.oneof(
  { weight: 3, arbitrary: decimal(0, 15, 2) },
  decimal(-60, 90, 1),
  fc.constant("0"),
);
const time = fc.oneof(decimal(0, 6, 0), decimal(0, 6, 2));
const frequency = fc.constantFrom(
  "annually",
  "semiannually",
  "quarterly",
  "monthly",
  "biweekly",
  7,
);

const flow = fc
  .record(
    {
      amount: payment,
      start: time,
      frequency: fc.oneof(frequency, fc.constant("once")),
      end: time,
      growth: rate,
    },
    { requiredKeys: ["amount"] },
  )
  .filter(({ start = 0, end = Infinity }) => Number(end) >= Number(start));

const textbookKeys = {
  principal: amount,
  rate,
  years: time,
  months: decimal(0, 14, 0),
  compounding: fc.oneof(
    { weight: 3, arbitrary: frequency },
    fc.constantFrom("simple", "continuous"),
  ),
  contribution: payment,
  contributionFrequency: frequency,
  timing: fc.constantFrom("end", "begin"),
  decimals: fc.constantFrom(0, 2, 3),
};

/** Long plans that use only the options of the textbook formula. */
export const textbookPlans = fc.record(
  {
    ...textbookKeys,
    principal: fc.oneof(decimal(0, 1e7, 2), decimal(0, 1e9, 0)),
    years: decimal(0, 100, 0),
    compounding: fc.oneof(textbookKeys.compounding, fc.constantFrom("daily", "weekly")),
  },
  { requiredKeys: ["rate", "years"] },
);

/** Any mix of options, short enough for the reference to step through. */
export const plans = fc.record(
  {
    ...textbookKeys,
    rateType: fc.constantFrom("nominal", "effective"),
    contributionGrowth: rate,
    contributionYears: time,
    flows: fc.array(flow, { maxLength: 3 }),
    rateChanges: fc.array(fc.record({ start: time, rate }), { maxLength: 2 }),
    inflation: rate,
    fee: decimal(0, 3, 2),
    tax: fc.oneof(decimal(0, 40, 1), fc.constant("100")),
    convention: fc.constantFrom("equivalent", "prorated", "pooled"),
    rounding: fc.constantFrom("final", "final", "each-period"),
  },
  { requiredKeys: ["rate", "years"] },
);

const shareFlow = fc
  .record(
    {
      share: fc.oneof(
        { weight: 3, arbitrary: decimal(1, 12, 2) },
        decimal(1, 100, 0),
        fc.constantFrom("50", "100"),
      ),
      start: time,
      frequency: fc.oneof({ weight: 2, arbitrary: frequency }, fc.constant("once")),
      end: time,
    },
    { requiredKeys: ["share"] },
  )
  .filter(({ start = 0, end = Infinity }) => Number(end) >= Number(start));

/** As `plans`, with one or two flows that take a share of the balance. */
export const plansWithShares = fc
  .tuple(plans, fc.array(shareFlow, { minLength: 1, maxLength: 2 }))
  .map(([plan, shares]) => ({ ...plan, flows: [...shares, ...(plan.flows ?? [])] }));

/** The issues that a call is refused with, as `field code` or `code reason`. */
export function refusalOf(call) {
  try {
    call();
  } catch (error) {
    if (error.name !== "PlanError") throw error;
    return error.issues.map(({ field, code, reason }) =>
      reason ? `${code} ${reason}` : `${field} ${code}`,
    );
  }
  return [];
}
