import { formatUnits, fraction } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { atOnce, type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Plan, Projection } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import type { Terms } from "../../input/terms.ts";
import { formatTime, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import { effectiveRate } from "../../timeline/model/rates.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import {
  formatResult,
  movements,
  openingStatement,
  type Statement,
  statementsOn,
} from "../../timeline/statements.ts";

export const RATE_PLACES = 6;

export function* projectTerms(terms: Terms, work: WorkBudget): Pausable<Projection> {
  const ticksPerYear = ticksInAYear(terms, 1n);
  const [closing] = (yield* statementsOn(
    terms,
    ticksPerYear,
    [termDate(terms, ticksPerYear)],
    work,
  )) as [Statement];
  return projectionOf(terms, closing, ticksPerYear, work);
}

export function projectionOf(
  terms: Terms,
  closing: Statement,
  ticksPerYear: bigint,
  work: WorkBudget,
): Projection {
  const { decimals, dateAt } = terms;
  const { depletedAt } = closing;
  const opening = openingStatement(terms);
  // A percentage to 6 places has the same digits as the fraction of 1 to 8.
  const apy = runToEnd(
    withEnoughPrecision(terms, work, (math) =>
      atOnce(effectiveRate(math, terms).round(RATE_PLACES + 2)),
    ),
  );
  return {
    futureValue: formatResult(closing.balance, decimals),
    principal: formatUnits(opening.balance, decimals),
    ...movements(opening, closing, terms),
    realValue: formatResult(closing.realBalance, decimals),
    effectiveRate: formatUnits(apy, RATE_PLACES),
    depletedAt: depletedAt === undefined ? null : formatTime(depletedAt, ticksPerYear),
    ...(dateAt && {
      endDate: dateAt(fraction(closing.date, ticksPerYear)),
      depletedOn: depletedAt === undefined ? null : dateAt(fraction(depletedAt, ticksPerYear)),
    }),
  };
}

export const pausableProject = (plan: Plan): Pausable<Projection> =>
  projectTerms(termsOf(plan), new WorkBudget());

/**
 * The future value, with the contributions, withdrawals, interest, fees and tax that make it up.
 *
 * @param plan The starting amount, rate, term and any payments.
 * @throws PlanError if the plan is invalid or too large.
 * @example
 * const result = project({ principal: 1000, rate: 10, years: 2, contribution: 100 });
 * result.futureValue; // "1420.00"
 * result.interest; // "220.00"
 */
export function project(plan: Plan): Projection {
  return runToEnd(pausableProject(plan));
}
