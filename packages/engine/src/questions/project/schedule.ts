import { divideUp, min } from "../../arithmetic/fraction.ts";
import { STEP_LIMIT, Work } from "../../arithmetic/work.ts";
import { mapped, type Pausable, runToEnd } from "../../common/pausable.ts";
import { tooLarge } from "../../common/plan-error.ts";
import type { Frequency, Plan, Row } from "../../common/types.ts";
import { checkSteps } from "../../input/read-dates.ts";
import { readPlan } from "../../input/read-plan.ts";
import { checked, frequency, record } from "../../input/rules.ts";
import {
  evenDate,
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

/** Up to `size` rows from row `first` (counted from 0) on, and how many the whole schedule has. */
export function* pausableSchedule(
  plan: Plan,
  options: ScheduleOptions | undefined,
  first: number,
  size: number,
): Pausable<{ rows: Row[]; total: number }> {
  const [terms, per] = checked((issues) => {
    const [terms, { per = 1n }] = [readPlan(plan, issues), optionKeys(options, "", issues)];
    if (terms.dayCount) checkSteps(per, "per", issues);
    return [terms, per] as const;
  });
  const year = ticksInAYear(terms, per);
  const term = termDate(terms, year);
  const total = Number(divideUp(evenDate(terms, year, per, term), year / per)) || 1;
  const end = Math.min(first + size, total);
  if (end - first > STEP_LIMIT) throw tooLarge("work");

  const dates: bigint[] = [];
  for (let row = first || 1; row <= end; row++)
    dates.push(min(stepDate(terms, year, per, BigInt(row)), term));
  const statements = yield* statementsOn(terms, year, dates, new Work());
  let previous = (first ? statements.shift() : openingStatement(terms)) as Statement;
  const rows = yield* mapped(statements, (statement) => {
    const row = {
      ...labelsOf(terms, statement.date, year),
      opening: formatResult(previous.balance, terms.decimals),
      ...movements(previous, statement, terms.decimals),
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
 * @throws PlanError
 */
export function schedule(plan: Plan, options?: ScheduleOptions): Row[] {
  return runToEnd(pausableSchedule(plan, options, 0, Infinity)).rows;
}
