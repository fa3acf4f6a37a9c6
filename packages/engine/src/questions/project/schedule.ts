import { divideUp, min } from "../../arithmetic/fraction.ts";
import { STEP_LIMIT, WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, pausableMap, runToEnd } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import type { Frequency, Plan, Row } from "../../common/types.ts";
import { checkCalendarFrequency } from "../../input/read-dates.ts";
import { readPlan } from "../../input/read-plan.ts";
import { frequency, record, validated } from "../../input/rules.ts";
import {
  equalPeriodDate,
  labelsOf,
  stepDate,
  termDate,
  ticksInAYear,
} from "../../timeline/model/clock.ts";
import {
  formatResult,
  movements,
  openingStatement,
  type Statement,
  statementsOn,
} from "../../timeline/statements.ts";

interface ScheduleOptions {
  /** The length of a row. Default `annually`. */
  per?: Frequency | undefined;
}

const optionKeys = record({ per: frequency<never>() });

/** One page of the schedule: up to `size` rows from row `first` (0-based), and the total count. */
export function* pausableSchedule(
  plan: Plan,
  options: ScheduleOptions | undefined,
  first: number,
  size: number,
): Pausable<{ rows: Row[]; total: number }> {
  const [terms, per] = validated((issues) => {
    const [terms, { per = 1n }] = [readPlan(plan, issues), optionKeys(options, "", issues)];
    if (terms.dayCount) checkCalendarFrequency(per, "per", issues);
    return [terms, per] as const;
  });
  const ticksPerYear = ticksInAYear(terms, per);
  const term = termDate(terms, ticksPerYear);
  const total =
    Number(divideUp(equalPeriodDate(terms, ticksPerYear, per, term), ticksPerYear / per)) || 1;
  const end = Math.min(first + size, total);
  if (end - first > STEP_LIMIT) throw tooLarge("work");

  const dates: bigint[] = [];
  for (let row = first || 1; row <= end; row++)
    dates.push(min(stepDate(terms, ticksPerYear, per, BigInt(row)), term));
  const statements = yield* statementsOn(terms, ticksPerYear, dates, new WorkBudget());
  let previous = (first ? statements.shift() : openingStatement(terms)) as Statement;
  const rows = yield* pausableMap(statements, (statement) => {
    const row = {
      ...labelsOf(terms, statement.date, ticksPerYear),
      opening: formatResult(previous.balance, terms.decimals),
      ...movements(previous, statement, terms),
      balance: formatResult(statement.balance, terms.decimals),
      realBalance: formatResult(statement.realBalance, terms.decimals),
    };
    previous = statement;
    return row;
  });
  return { rows, total };
}

/**
 * The plan row by row. Every row adds up, and every column sums to the projection's figure.
 *
 * @param plan The starting amount, rate, term and any payments.
 * @param options `per` is the length of a row: a year by default.
 * @throws PlanError if the input is invalid or too large.
 * @example
 * const rows = schedule({ principal: 1000, rate: 10, years: 2 });
 * rows.map((row) => row.balance); // ["1100.00", "1210.00"]
 */
export function schedule(plan: Plan, options?: ScheduleOptions): Row[] {
  return runToEnd(pausableSchedule(plan, options, 0, Infinity)).rows;
}
