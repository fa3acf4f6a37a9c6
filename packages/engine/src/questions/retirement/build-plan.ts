import {
  abs,
  formatUnits,
  type Fraction,
  fraction,
  multiply,
  negate,
  placesOf,
  powerOfTen,
  roundToUnits,
} from "../../arithmetic/fraction.ts";
import type { Flow, Plan } from "../../common/types.ts";
import { addIssue, AMOUNT_LIMIT, validated } from "../../input/rules.ts";
import type { IncomeTerms, RetirementTerms } from "./read-retirement.ts";

/** The price level after `years` of inflation, where today's is 1. */
export const priceLevel = ({ numerator, denominator }: Fraction, years: bigint): Fraction =>
  fraction((100n * denominator + numerator) ** years, (100n * denominator) ** years);

/** An income as a flow. There is none if it is 0, wholly past, or starts at the plan's end or later. */
function flowOf(retirement: RetirementTerms, field: string, income: IncomeTerms): Flow[] {
  const { planKeys, age: now, untilAge: last, inflation, decimals } = retirement;
  const { amount, age, untilAge = last, isOnce, rises } = income;
  const isPast = isOnce ? age < now : untilAge <= now;
  if (!amount.numerator || isPast || age >= last) return [];
  const start = age < now ? 0n : age - now;
  const places = rises ? decimals : placesOf(amount);
  const units = roundToUnits(
    rises ? multiply(amount, priceLevel(inflation, start)) : amount,
    places,
  );
  if (abs(units) >= AMOUNT_LIMIT * powerOfTen(places)) {
    const requirement = "must still be under 10^18 after inflation, when it starts";
    validated((issues) => addIssue(issues, field, "out-of-range", requirement));
  }
  const sum = { amount: formatUnits(units, places), start: String(start) };
  if (isOnce) return [sum];
  const growth = (rises && planKeys.inflation) || 0;
  const end = untilAge < last && { end: String(untilAge - now) };
  return [{ ...sum, frequency: "monthly", growth, ...end }];
}

const forLife = (amount: Fraction, age: bigint): IncomeTerms => ({
  amount,
  age,
  untilAge: undefined,
  isOnce: false,
  rises: true,
});

export function pensionFlows(retirement: RetirementTerms): Flow[] {
  const { pension, retirementAge, pensionAge = retirementAge } = retirement;
  return flowOf(retirement, "pension", forLife(pension, pensionAge));
}

export const incomeFlows = (retirement: RetirementTerms): Flow[] =>
  retirement.incomes.flatMap((income, index) =>
    flowOf(retirement, `incomes.${index}.amount`, income),
  );

/**
 * Converts a retirement to an ordinary plan. The added flows and rate change come after the input's
 * own, so that those keep their indexes in error messages.
 */
export function buildPlan(retirement: RetirementTerms): Plan {
  const { planKeys, age, retirementAge, untilAge, spending, retiredRate } = retirement;
  const workingYears = String(retirementAge - age);
  const flows = [
    ...(planKeys.flows ?? []),
    ...flowOf(retirement, "spending", forLife(negate(spending), retirementAge)),
    ...pensionFlows(retirement),
    ...incomeFlows(retirement),
  ];
  const plan: Plan = {
    ...planKeys,
    years: String(untilAge - age),
    contributionYears: workingYears,
    flows,
  };
  if (retiredRate !== undefined)
    plan.rateChanges = [
      ...(planKeys.rateChanges ?? []),
      { start: workingYears, rate: retiredRate },
    ];
  return plan;
}
