import { powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Plan } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import { allFlows, type Terms, withValue } from "../../input/terms.ts";
import { labelsOf, PHASES, snapToDay, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { formatResult } from "../../timeline/statements.ts";

/** The fixed withdrawals of one instant, which found less than their amount. */
export interface Shortfall {
  time: string;
  date?: string;
  due: string;
  paid: string;
  /** `due` minus `paid`, and at least one minor unit. */
  missing: string;
}

/** The fixed withdrawals due on `date`, summed by paying them into an interest-free account. */
function* dueOn(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
  date: bigint,
): Pausable<Real> {
  const flows = allFlows(terms)
    .filter(({ amount }) => amount.numerator < 0n)
    .map((flow) => ({ ...flow, amount: { ...flow.amount, numerator: -flow.amount.numerator } }));
  const interestFree = { ...terms, principal: ZERO, rate: ZERO, rateChanges: [], fee: ZERO, flows };
  const walk = startWalk(math, withValue(interestFree, "contribution", ZERO), ticksPerYear, 2);
  if (date) yield* walk.advanceToRepayment(date - PHASES);
  walk.account.contributions = math.zero;
  return (yield* walk.advanceToRepayment(date)).account.contributions;
}

function* firstShortfall(math: Arithmetic, terms: Terms): Pausable<Shortfall | null> {
  const { decimals } = terms;
  const ticksPerYear = ticksInAYear(terms, 1n);
  const term = termDate(terms, ticksPerYear);
  // Half a minor unit or less disappears when the sum paid is rounded.
  const half = math.ratio(1n, 2n * powerOfTen(decimals));
  const isShort = ({ account }: Walk): boolean => account.unpaid.minus(half).sign() > 0;

  let before = startWalk(math, terms, ticksPerYear, 1);
  const whole = yield* before.fork().advanceTo(term);
  if (!isShort(whole)) return null;

  // The unpaid total never falls, so search the dates, from the one on which the money ran out.
  function* isPaidUpTo(index: bigint): Pausable<boolean> {
    const walk = yield* before.fork().advanceToRepayment(index * PHASES);
    if (isShort(walk)) return false;
    before = walk;
    return true;
  }
  const guess = (whole.account.depletedAt ?? 0n) / PHASES - 1n;
  const date = ((yield* searchLargest(isPaidUpTo, 0n, term / PHASES, guess)) + 1n) * PHASES;

  before.account.unpaid = math.zero;
  const { unpaid } = (yield* before.advanceToRepayment(date)).account;
  const amount = yield* dueOn(math, terms, ticksPerYear, date);
  const paid = amount.minus(unpaid).round(decimals);
  // An amount with more places than the currency can round to the same figure as the sum paid.
  const missing = amount.round(decimals) - paid || 1n;
  return {
    ...labelsOf(terms, snapToDay(terms, date, ticksPerYear), ticksPerYear),
    due: formatResult(paid + missing, decimals),
    paid: formatResult(paid, decimals),
    missing: formatResult(missing, decimals),
  };
}

/**
 * The first instant at which fixed withdrawals find less than their amount, or `null` if all are
 * paid in full, to the nearest minor unit.
 * @throws PlanError
 */
export function pausableShortfall(plan: Plan): Pausable<Shortfall | null> {
  const terms = termsOf(plan);
  return withEnoughPrecision(terms, new WorkBudget(), (math) => firstShortfall(math, terms));
}
