import {
  formatUnits,
  type Fraction,
  fraction,
  powerOfTen,
  roundToUnits,
} from "../../arithmetic/fraction.ts";
import type { Flow, Plan } from "../../common/types.ts";
import { AMOUNT_LIMIT, checked, refuse } from "../../input/rules.ts";
import type { RetirementTerms } from "./read-retirement.ts";

/** What 1 of today's money is in the money of so many years on. */
export const priceLevel = ({ top, bottom }: Fraction, years: bigint): Fraction =>
  fraction((100n * bottom + top) ** years, (100n * bottom) ** years);

/** Years from now until the pension starts. */
export function pensionStart({ age, retirementAge, pensionAge }: RetirementTerms): bigint {
  const start = (pensionAge ?? retirementAge) - age;
  return start < 0n ? 0n : start;
}

/** Its flows and rate changes follow the input's own, which so keep their numbers. */
export function buildPlan(retirement: RetirementTerms): Plan {
  const { shared, age, retiredRate, inflation, decimals } = retirement;
  const term = retirement.untilAge - age;
  const working = retirement.retirementAge - age;

  const monthly = (key: "spending" | "pension", start: bigint, sign: bigint): Flow[] => {
    const { top, bottom } = retirement[key];
    if (!top || start >= term) return [];
    const level = priceLevel(inflation, start);
    const units = roundToUnits(fraction(top * level.top, bottom * level.bottom), decimals);
    if (units >= AMOUNT_LIMIT * powerOfTen(decimals)) {
      const must = "must still be under 10^18 after inflation, when it starts";
      checked((issues) => refuse(issues, key, "out-of-range", must));
    }
    const amount = formatUnits(sign * units, decimals);
    return [{ amount, start: String(start), frequency: "monthly", growth: shared.inflation ?? 0 }];
  };

  const flows = [
    ...(shared.flows ?? []),
    ...monthly("spending", working, -1n),
    ...monthly("pension", pensionStart(retirement), 1n),
  ];
  const plan: Plan = { ...shared, years: String(term), contributionYears: String(working), flows };
  if (retiredRate !== undefined) {
    const change = { start: String(working), rate: retiredRate };
    plan.rateChanges = [...(shared.rateChanges ?? []), change];
  }
  return plan;
}
