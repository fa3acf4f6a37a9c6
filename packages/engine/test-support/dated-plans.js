import * as fc from "fast-check";
import { addDays, addMonths, dateOf } from "./dated-reference.js";
import { decimal, plans, plansWithShares } from "./plans.js";

export const DAY_COUNTS = ["actual/365", "actual/360", "actual/actual", "30e/360"];

/** Mostly near a month's end, around leap years and the century years that are not leap years. */
export const startDates = fc
  .tuple(
    fc.constantFrom(1600, 1899, 1999, 2023, 2024, 2027, 2098, 2990),
    fc.oneof(fc.nat(11), fc.nat(1)),
    fc.oneof(fc.nat(3), fc.nat(27)),
  )
  .map(([year, month, back]) => addDays(addMonths(`${year}-01-31`, month), -back));

export const steps = fc.constantFrom(1, 2, 3, 4, 6, 12, 12, 24, 26, 52, 360, 365, 365, 366);

/** Swaps the frequencies for ones that a day count has, and some of the times for dates. */
function dated([plan, startDate, dayCount, [m, q, other], asDates]) {
  const when = (time) => (asDates && time !== undefined ? dateOf(startDate, time) : time);
  const { compounding, years, months = 0, flows, rateChanges } = plan;
  const term = Number(years) / 2 + months / 12;
  return {
    ...{ ...plan, startDate, dayCount, contributionFrequency: plan.contributionFrequency && q },
    ...(asDates
      ? { years: undefined, months: undefined, endDate: when(term) }
      : { years: Number(years) / 2 }),
    compounding: ["simple", "continuous"].includes(compounding) ? compounding : m,
    flows: flows?.map((flow) => ({
      ...{ ...flow, start: when(flow.start), end: when(flow.end) },
      frequency: flow.frequency === 7 ? other : flow.frequency,
    })),
    rateChanges: rateChanges?.map(({ start, rate }) => ({ start: when(start), rate })),
  };
}

const withDayCount = (arbitrary) =>
  fc
    .tuple(
      arbitrary,
      startDates,
      fc.constantFrom(...DAY_COUNTS),
      fc.tuple(steps, steps, steps),
      fc.boolean(),
    )
    .map(dated);

export const datedPlans = withDayCount(fc.oneof(plans, plans, plansWithShares));

/** Daily payments, for which the engine uses closed forms. Half of them are compounded daily. */
export const dailyPlans = fc
  .tuple(datedPlans, decimal(-9, 9, 2), fc.boolean())
  .map(([plan, contribution, compoundsDaily]) => ({
    ...{ ...plan, contribution, contributionFrequency: "daily" },
    ...(compoundsDaily && { compounding: "daily", rounding: "final" }),
  }));

const soon = decimal(0, 1, 2);
const sometimes = fc.constantFrom("once", "once", "quarterly", "biweekly");

export const datedLoans = fc.record(
  {
    principal: decimal(1000, 900_000, 2),
    rate: fc.oneof({ weight: 5, arbitrary: decimal(0, 30, 2) }, fc.constantFrom("0", "-2")),
    years: fc.constantFrom("1", "1.08", "1.5"),
    startDate: startDates,
    dayCount: fc.constantFrom(...DAY_COUNTS),
    compounding: fc.oneof({ weight: 5, arbitrary: steps }, fc.constant("continuous")),
    contributionFrequency: fc.constantFrom(2, 4, 12, 12, 24, 26),
    rateType: fc.constantFrom("nominal", "effective"),
    timing: fc.constantFrom("end", "end", "begin"),
    rounding: fc.constantFrom("final", "each-period"),
    method: fc.constantFrom("level", "level", "equal-principal"),
    interestOnlyYears: fc.constantFrom("0", "0", "0.5"),
    flows: fc.oneof(
      fc.constant([]),
      fc.array(
        fc.record({
          amount: fc.oneof(decimal(1, 90, 2), decimal(-5, -1, 2)),
          start: soon,
          frequency: sometimes,
        }),
        {
          maxLength: 2,
        },
      ),
    ),
    rateChanges: fc.array(fc.record({ start: soon, rate: decimal(0, 30, 1) }), { maxLength: 2 }),
    afterRateChange: fc.constantFrom("level", "recast"),
    overpayment: decimal(0, 90, 2),
    overpayments: fc.array(
      fc.record({ amount: decimal(0, 900, 2), start: soon, frequency: sometimes }),
      { maxLength: 2 },
    ),
    afterOverpayment: fc.constantFrom("shorten", "recast"),
    upfrontFee: decimal(0, 99, 2),
    paymentRounding: fc.constantFrom("nearest", "up"),
  },
  {
    requiredKeys: ["principal", "rate", "years", "startDate", "dayCount", "contributionFrequency"],
  },
);
