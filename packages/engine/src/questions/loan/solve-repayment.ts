// The first regular repayment of a loan that does not give it.
import { Doubles } from "../../arithmetic/doubles.ts";
import {
  add,
  compare,
  type Fraction,
  fraction,
  multiply,
  powerOfTen,
  roundToUnits,
  ZERO,
} from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Terms } from "../../input/terms.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { exactSideOfTarget } from "../solve/solve-value.ts";
import { solveTerms } from "../solve/solve.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { flatInterestOf } from "./methods.ts";
import { annuityOf, openingRate, pricingTerms } from "./recast.ts";
import { repaymentUnits, roundRepayment } from "./round-repayment.ts";
import { asPlan, endingWith, repaymentsAYear, repaymentsIn } from "./term.ts";

/** (principal + interest) / repayments */
function flatRepayment(loan: LoanTerms): bigint {
  const { principal, decimals } = loan.terms;
  const { count, total } = flatInterestOf(loan.terms);
  const owed = add(multiply(principal, fraction(powerOfTen(decimals))), fraction(total));
  if (owed.numerator < 0n) return 0n;
  const each = multiply(owed, fraction(1n, count));
  const nearest = roundToUnits(each, 0);
  return repaymentUnits(loan, nearest, compare(fraction(nearest), each) < 0n);
}

/** A half or a quarter of the unrounded monthly repayment. */
function acceleratedRepayment(loan: LoanTerms, asGiven: Terms): Pausable<bigint> {
  const count = repaymentsIn(asGiven.years, asGiven) || 1n;
  const monthly = { ...endingWith(asGiven, count), roundsEachPeriod: false };
  const parts = repaymentsAYear(loan.terms) / 13n;
  return withEnoughPrecision(monthly, new WorkBudget(), function* (math) {
    const part = (yield* annuityOf(math, monthly)).times(math.ratio(1n, parts));
    return roundRepayment(math, loan, part).round(monthly.decimals);
  });
}

/** The annuity that leaves the target. It is negative if the target needs regular borrowing. */
function* annuityRepayment(loan: LoanTerms, target: Fraction): Pausable<bigint> {
  const { decimals } = loan.terms;
  const pricing = pricingTerms(loan, openingRate(loan.terms));
  const estimate = yield* annuityOf(new Doubles(new WorkBudget()), pricing, target);
  const goal = { unknown: "contribution", target } as const;
  const { solved } = yield* solveTerms(asPlan(pricing), goal, -estimate.round(decimals));
  const nearest = -roundToUnits(solved.contribution.amount, decimals);
  if (nearest < 0n || loan.paymentRounding === "nearest") return nearest;
  const isShort = (yield* exactSideOfTarget(solved, goal, new WorkBudget())) > 0;
  return repaymentUnits(loan, nearest, isShort);
}

/** In minor units. Under `equal-principal`, it is the part of the principal. */
export function* solveRepayment(loan: LoanTerms): Pausable<bigint> {
  if (loan.method === "flat") return flatRepayment(loan);
  if (loan.monthlyTerms) return yield* acceleratedRepayment(loan, loan.monthlyTerms);
  return yield* annuityRepayment(loan, loan.goal?.target ?? ZERO);
}
