import { settle } from "./arithmetic/settle.ts";
import { Work } from "./arithmetic/work.ts";
import { pairedFutureValue } from "./fast-path/paired-future-value.ts";
import { quickFutureValue } from "./fast-path/quick-future-value.ts";
import { hasOnlyTextbookKeys } from "./fast-path/textbook-keys.ts";
import { wholeNumberFutureValue } from "./fast-path/whole-number-future-value.ts";
import { termsOf } from "./input/read-plan.ts";
import type { Terms } from "./input/terms.ts";
import { runToEnd, type Pausable } from "./pausable.ts";
import { formatResult, roundResult } from "./statements.ts";
import { walkToTerm } from "./timeline/walk.ts";
import type { Plan } from "./types.ts";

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
  const textbook = hasOnlyTextbookKeys(plan);
  const quick = textbook ? (quickFutureValue(plan) ?? pairedFutureValue(plan)) : undefined;
  if (quick !== undefined) return quick;
  const terms = termsOf(plan);
  const units =
    (textbook ? wholeNumberFutureValue(terms) : undefined) ?? runToEnd(modelFutureValue(terms));
  return formatResult(units, terms.decimals);
}
