import { formatUnits, fraction } from "../../arithmetic/fraction.ts";
import { Work } from "../../arithmetic/work.ts";
import { atOnce, type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Plan, Projection } from "../../common/types.ts";
import { termsOf } from "../../input/read-plan.ts";
import type { Terms } from "../../input/terms.ts";
import { formatTime, termDate, ticksInAYear } from "../../timeline/model/clock.ts";
import { effectiveRate } from "../../timeline/model/rates.ts";
import { settle } from "../../timeline/precision.ts";
import {
  formatResult,
  movements,
  openingStatement,
  type Statement,
  statementsOn,
} from "../../timeline/statements.ts";

export const RATE_PLACES = 6;

export function* projectTerms(terms: Terms, work: Work): Pausable<Projection> {
  const year = ticksInAYear(terms, 1n);
  const [closing] = (yield* statementsOn(terms, year, [termDate(terms, year)], work)) as [
    Statement,
  ];
  return projectionOf(terms, closing, year, work);
}

export function projectionOf(
  terms: Terms,
  closing: Statement,
  year: bigint,
  work: Work,
): Projection {
  const { decimals, dateAt } = terms;
  const { depletedAt } = closing;
  const opening = openingStatement(terms);
  // A percentage to 6 places has the same digits as the fraction of 1 to 8.
  const apy = runToEnd(
    settle(terms, work, (math) => atOnce(effectiveRate(math, terms).round(RATE_PLACES + 2))),
  );
  return {
    futureValue: formatResult(closing.balance, decimals),
    principal: formatUnits(opening.balance, decimals),
    ...movements(opening, closing, decimals),
    realValue: formatResult(closing.realBalance, decimals),
    effectiveRate: formatUnits(apy, RATE_PLACES),
    depletedAt: depletedAt === undefined ? null : formatTime(depletedAt, year),
    ...(dateAt && {
      endDate: dateAt(fraction(closing.date, year)),
      depletedOn: depletedAt === undefined ? null : dateAt(fraction(depletedAt, year)),
    }),
  };
}

export const pausableProject = (plan: Plan): Pausable<Projection> =>
  projectTerms(termsOf(plan), new Work());

/**
 * The future value with the figures that make it up.
 * @throws PlanError
 */
export function project(plan: Plan): Projection {
  return runToEnd(pausableProject(plan));
}
