import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { termsOf } from "../../input/read-plan.ts";
import { option, record, validated } from "../../input/rules.ts";
import { formatTime, ticksInAYear } from "../../timeline/model/clock.ts";
import { formatResult, type Statement, statementsOn } from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { buildPlan } from "./build-plan.ts";
import { readRetirement, type RetirementTerms } from "./read-retirement.ts";
import { solveRetirement } from "./solve-retirement.ts";
import type { Retirement, RetirementGoal, RetirementResult } from "./types.ts";

const goalKeys = record({ for: option("contribution", "spending", "retirementAge") }, "for");

function* resultOf(retirement: RetirementTerms): Pausable<RetirementResult> {
  const { age, retirementAge, untilAge, decimals } = retirement;
  const plan = buildPlan(retirement);
  const terms = termsOf(plan);
  const work = new WorkBudget();
  const ticksPerYear = ticksInAYear(terms, 1n);
  const dates = [retirementAge, untilAge].map((each) => (each - age) * ticksPerYear);
  const [retired, closing] = (yield* statementsOn(terms, ticksPerYear, dates, work)) as [
    Statement,
    Statement,
  ];
  const { depletedAt } = closing;
  return {
    plan,
    projection: projectionOf(terms, closing, ticksPerYear, work),
    pot: formatResult(retired.balance, decimals),
    realPot: formatResult(retired.realBalance, decimals),
    runsOutAge:
      depletedAt === undefined ? null : formatTime(age * ticksPerYear + depletedAt, ticksPerYear),
  };
}

export function* pausableRetire(
  input: Partial<Retirement>,
  goal?: RetirementGoal,
): Pausable<RetirementResult> {
  const [retirement, unknown] = validated((issues) => {
    const unknown = goal === undefined ? undefined : goalKeys(goal, "", issues).for;
    return [readRetirement(input, issues, unknown), unknown] as const;
  });
  if (!unknown) return yield* resultOf(retirement);
  const { solution, solved } = yield* solveRetirement(retirement, unknown);
  return { ...(yield* resultOf(solved)), solution };
}

/**
 * The savings at retirement, and the age at which they run out.
 *
 * @param input A plan with ages in place of a term, and monthly `spending` in today's money.
 * @param goal Solves `for` the contribution, spending or retirement age that makes the money last.
 * The input's own value for that is ignored.
 * @throws PlanError if the input is invalid or too large, or the goal is unreachable.
 * @example
 * const result = retire({ age: 60, retirementAge: 61, rate: 0, contribution: 12000, spending: 500
 * });
 * result.pot; // "12000.00"
 * result.runsOutAge; // "63.0000"
 */
export function retire(input: Retirement, goal?: RetirementGoal): RetirementResult;
export function retire(
  input: Partial<Retirement>,
  goal: RetirementGoal,
): RetirementResult & { solution: string };
export function retire(input: Partial<Retirement>, goal?: RetirementGoal): RetirementResult {
  return runToEnd(pausableRetire(input, goal));
}
