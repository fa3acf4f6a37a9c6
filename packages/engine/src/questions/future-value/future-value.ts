import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Plan } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import type { Terms } from "../../input/terms.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { formatResult, roundResult } from "../../timeline/statements.ts";
import { futureValueInDoubleDoubles } from "./fast-path/in-double-doubles.ts";
import { futureValueInDoubles } from "./fast-path/in-doubles.ts";
import { hasOnlyTextbookKeys } from "./fast-path/textbook-keys.ts";

function modelFutureValue(terms: Terms): Pausable<bigint> {
  return withEnoughPrecision(terms, new WorkBudget(), function* (math) {
    const walk = yield* walkToTerm(math, terms);
    return roundResult(walk, walk.account.balance, terms.decimals);
  });
}

/**
 * The exact future value of a plan, rounded once.
 *
 * @param plan The starting amount, rate, term and any payments.
 * @returns A plain decimal with the plan's `decimals` places.
 * @throws PlanError if the plan is invalid or too large.
 * @example
 * futureValue({ principal: 1000, rate: 5, years: 10 }); // "1628.89"
 */
export function futureValue(plan: Plan): string {
  if (hasOnlyTextbookKeys(plan)) {
    const fast = futureValueInDoubles(plan) ?? futureValueInDoubleDoubles(plan);
    if (fast !== undefined) return fast;
  }
  const terms = termsOf(plan);
  return formatResult(runToEnd(modelFutureValue(terms)), terms.decimals);
}
