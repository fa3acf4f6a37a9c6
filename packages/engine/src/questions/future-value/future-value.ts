import { Work } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Plan } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import type { Terms } from "../../input/terms.ts";
import { settle } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { formatResult, roundResult } from "../../timeline/statements.ts";
import { pairedFutureValue } from "./fast-path/in-double-doubles.ts";
import { quickFutureValue } from "./fast-path/in-doubles.ts";
import { hasOnlyTextbookKeys } from "./fast-path/textbook-keys.ts";

function modelFutureValue(terms: Terms): Pausable<bigint> {
  return settle(terms, new Work(), function* (math) {
    const walk = yield* walkToTerm(math, terms);
    return roundResult(walk, walk.account.balance, terms.decimals);
  });
}

/**
 * The true future value, rounded once.
 * @throws PlanError
 */
export function futureValue(plan: Plan): string {
  if (hasOnlyTextbookKeys(plan)) {
    const fast = quickFutureValue(plan) ?? pairedFutureValue(plan);
    if (fast !== undefined) return fast;
  }
  const terms = termsOf(plan);
  return formatResult(runToEnd(modelFutureValue(terms)), terms.decimals);
}
