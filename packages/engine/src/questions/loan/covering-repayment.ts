import { formatUnits, fraction, roundToUnits } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { validated } from "../../input/rules.ts";
import { exactSideOfTarget } from "../solve/solve-value.ts";
import { solveTerms } from "../solve/solve.ts";
import { readLoan } from "./read-loan.ts";
import type { Loan } from "./types.ts";

/**
 * The smallest level repayment with which a debt does not grow over a year, at the opening rate.
 * `undefined` if it needs none.
 */
export function* pausableCoveringRepayment(loan: Partial<Loan>): Pausable<string | undefined> {
  const aYear = { ...loan, years: 1, months: 0, endDate: undefined, firstPaymentDate: undefined };
  const given = validated((issues) => readLoan(aYear, undefined, issues)).terms;
  const { principal: target, decimals } = given;
  const contribution = { ...given.contribution, end: undefined, growth: fraction(0n) };
  const steady = { contribution, flows: [], rateChanges: [], roundsEachPeriod: false };
  const terms = { ...given, ...steady };
  const { solved } = yield* solveTerms(terms, { unknown: "contribution", target });
  const nearest = -roundToUnits(solved.contribution.amount, decimals);
  if (nearest <= 0n) return undefined;
  const isShort = (yield* exactSideOfTarget(solved, { target }, new WorkBudget())) > 0;
  return formatUnits(isShort ? nearest + 1n : nearest, decimals);
}
