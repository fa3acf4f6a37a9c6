import { divideUp, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { LoanTerms } from "./loan-terms.ts";

/**
 * A repayment of 0 or more by `paymentRounding`, in minor units. `nearest` is its nearest minor
 * unit, and `isShort` says whether that is below it.
 */
export function repaymentUnits(
  { paymentRounding, terms }: LoanTerms,
  nearest: bigint,
  isShort: boolean,
): bigint {
  if (paymentRounding === "nearest") return nearest;
  const step = paymentRounding === "up" ? 1n : powerOfTen(terms.decimals);
  return divideUp(isShort ? nearest + 1n : nearest, step) * step;
}

/** Rounds a worked-out repayment of 0 or more by `paymentRounding`. */
export function roundRepayment(math: Arithmetic, loan: LoanTerms, amount: Real): Real {
  const scale = powerOfTen(loan.terms.decimals);
  const nearest = amount.round(loan.terms.decimals);
  const isShort =
    loan.paymentRounding !== "nearest" && amount.minus(math.ratio(nearest, scale)).sign() > 0;
  return math.ratio(repaymentUnits(loan, nearest, isShort), scale);
}
