import {
  formatUnits,
  type Pausable,
  pausableProject,
  pausableSolve,
} from "@fv-calculator/engine/internal";
import { difference, isNegative, abs } from "../../text/numbers/decimal-text.ts";
import type { FormLoan } from "./to-loan.ts";

/** The smallest repayment with which the debt does not grow, at the opening rate. */
export function* minimumPayment(loan: FormLoan): Pausable<string | undefined> {
  const { principal, rate, rateType, ratePer, compounding, contributionFrequency } = loan;
  const { timing, convention, startDate, dayCount, fee, tax, rounding, decimals } = loan;
  const aYear = {
    ...{ principal, rate, rateType, ratePer, compounding, contributionFrequency },
    ...{ timing, convention, startDate, dayCount, fee, tax, rounding, decimals, years: 1 },
  };
  const { value: nearest } = yield* pausableSolve(
    { ...aYear, rounding: "final" },
    { for: "contribution", target: principal },
  );
  if (!isNegative(nearest)) return undefined;
  const { futureValue } = yield* pausableProject({ ...aYear, contribution: nearest });
  const fallsShort = isNegative(difference(principal, futureValue));
  return abs(fallsShort ? difference(nearest, formatUnits(1n, decimals)) : nearest);
}
