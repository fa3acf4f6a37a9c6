import { type Fraction, fraction, powerOfTen, roundToUnits } from "../../arithmetic/fraction.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { Doubles } from "../../arithmetic/doubles.ts";
import type { Arithmetic } from "../../arithmetic/real.ts";
import { AMOUNT_LIMIT } from "../../input/rules.ts";
import { allFlows, type Terms, withValue } from "../../input/terms.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { walkToTerm } from "../../timeline/start-walk.ts";
import { unpaidWithdrawal } from "./unreachable.ts";

function* fallsShortIn(math: Arithmetic, terms: Terms): Pausable<boolean> {
  return !(yield* walkToTerm(math, terms)).account.unpaid.isZero;
}

/** Whether any fixed withdrawal finds less than its amount. */
export function* leavesUnpaid(terms: Terms, work = new WorkBudget()): Pausable<boolean> {
  if (allFlows(terms).every(({ amount }) => amount.numerator >= 0n)) return false;
  return yield* withEnoughPrecision(terms, work, (math) => fallsShortIn(math, terms));
}

/**
 * The smallest amount, in minor units, at which every withdrawal is paid in full, given one that is
 * too small. A search in doubles gives an estimate, and exact tests confirm it.
 */
export function* smallestThatPays(
  terms: Terms,
  unknown: "principal" | "contribution",
  tooSmall: Fraction,
): Pausable<bigint> {
  const work = new WorkBudget();
  const scale = powerOfTen(terms.decimals);
  const [lowest, highest] = [roundToUnits(tooSmall, terms.decimals), AMOUNT_LIMIT * scale - 1n];
  const at = (units: bigint): Terms => withValue(terms, unknown, fraction(units, scale));
  const guess = yield* searchLargest(
    (units) => fallsShortIn(new Doubles(work), { ...at(units), roundsEachPeriod: false }),
    lowest,
    highest,
    lowest,
  );
  const short = yield* searchLargest(
    (units) => leavesUnpaid(at(units), work),
    lowest,
    highest,
    guess,
  );
  if (short === highest) throw unpaidWithdrawal(unknown);
  return short + 1n;
}
