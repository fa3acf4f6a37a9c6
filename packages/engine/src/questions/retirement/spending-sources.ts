import { formatUnits, fraction, min, roundToUnits } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Plan } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import { validated } from "../../input/rules.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { type Statement, statementsOn } from "../../timeline/statements.ts";
import { buildPlan, incomeFlows, pensionFlows, priceLevel } from "./build-plan.ts";
import { readRetirement } from "./read-retirement.ts";
import type { Retirement } from "./types.ts";

/** Where one year's spending and costs come from. Income is spent before savings are. */
export type SpendingSources = Record<"pension" | "otherIncome" | "savings" | "shortfall", string>;

/** For each year of the plan, in the money of that year or, with `isReal`, in today's. */
export function* pausableSpendingSources(
  input: Retirement,
  isReal: boolean,
): Pausable<SpendingSources[]> {
  const retirement = validated((issues) => readRetirement(input, issues));
  const plan = buildPlan(retirement);
  const years = [...Array(Number(plan.years)).keys()];
  /** Returns a function for how much a running total rose in a year. */
  function* yearly(
    each: Plan,
  ): Pausable<(total: "contributions" | "withdrawals" | "unpaid", year: number) => bigint> {
    const terms = termsOf(each);
    const ticksPerYear = ticksInAYear(terms, 1n);
    const dates = years.map((year) => BigInt(year + 1) * ticksPerYear);
    const all = yield* statementsOn(terms, ticksPerYear, dates, new WorkBudget(), true);
    return (total, year) => (all[year] as Statement)[total] - (all[year - 1]?.[total] ?? 0n);
  }
  const alone = { ...plan, principal: 0, rate: 0, rateChanges: [], contribution: 0, fee: 0 };
  const incomes = incomeFlows(retirement).filter(({ amount }) => Number(amount) > 0);
  const whole = yield* yearly(plan);
  const pensions = yield* yearly({ ...alone, flows: pensionFlows(retirement) });
  const others = yield* yearly({ ...alone, flows: incomes });
  return years.map((year) => {
    const prices = priceLevel(retirement.inflation, isReal ? BigInt(year) : 0n);
    const format = (units: bigint): string =>
      formatUnits(
        roundToUnits(fraction(units * prices.denominator, prices.numerator), 0),
        retirement.decimals,
      );
    const paid = whole("withdrawals", year);
    let pension = min(pensions("contributions", year), paid);
    let other = min(others("contributions", year), paid - pension);
    // The totals are rounded separately, so one minor unit left over is not from savings.
    const isRemainder = paid - pension - other === 1n;
    if (isRemainder && other) other++;
    else if (isRemainder && pension) pension++;
    return {
      pension: format(pension),
      otherIncome: format(other),
      savings: format(paid - pension - other),
      shortfall: format(whole("unpaid", year)),
    };
  });
}
