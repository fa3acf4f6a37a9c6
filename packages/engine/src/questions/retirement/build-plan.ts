import {
  formatUnits,
  type Fraction,
  fraction,
  powerOfTen,
  roundToUnits,
} from "../../arithmetic/fraction.ts";
import type { Flow, Plan } from "../../common/types.ts";
import { addIssue, AMOUNT_LIMIT, validated } from "../../input/rules.ts";
import type { RetirementTerms } from "./read-retirement.ts";

/** The price level after `years` of inflation, where today's is 1. */
export const priceLevel = ({ numerator, denominator }: Fraction, years: bigint): Fraction =>
  fraction((100n * denominator + numerator) ** years, (100n * denominator) ** years);

/** Years from now until the pension starts. */
export function pensionStart({ age, retirementAge, pensionAge }: RetirementTerms): bigint {
  const start = (pensionAge ?? retirementAge) - age;
  return start < 0n ? 0n : start;
}

/**
 * Converts a retirement to an ordinary plan. The added flows and rate change come after the input's
 * own, so that those keep their indexes in error messages.
 */
export function buildPlan(retirement: RetirementTerms): Plan {
  const { planKeys, age, retiredRate, inflation, decimals } = retirement;
  const term = retirement.untilAge - age;
  const workingYears = retirement.retirementAge - age;

  const monthly = (key: "spending" | "pension", start: bigint, sign: bigint): Flow[] => {
    const { numerator, denominator } = retirement[key];
    if (!numerator || start >= term) return [];
    const level = priceLevel(inflation, start);
    const units = roundToUnits(
      fraction(numerator * level.numerator, denominator * level.denominator),
      decimals,
    );
    if (units >= AMOUNT_LIMIT * powerOfTen(decimals)) {
      const requirement = "must still be under 10^18 after inflation, when it starts";
      validated((issues) => addIssue(issues, key, "out-of-range", requirement));
    }
    const amount = formatUnits(sign * units, decimals);
    return [
      { amount, start: String(start), frequency: "monthly", growth: planKeys.inflation ?? 0 },
    ];
  };

  const flows = [
    ...(planKeys.flows ?? []),
    ...monthly("spending", workingYears, -1n),
    ...monthly("pension", pensionStart(retirement), 1n),
  ];
  const plan: Plan = {
    ...planKeys,
    years: String(term),
    contributionYears: String(workingYears),
    flows,
  };
  if (retiredRate !== undefined) {
    const change = { start: String(workingYears), rate: retiredRate };
    plan.rateChanges = [...(planKeys.rateChanges ?? []), change];
  }
  return plan;
}
