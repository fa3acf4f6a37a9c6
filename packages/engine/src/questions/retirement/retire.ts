import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Issue } from "../../common/plan-error.ts";
import { termsOf } from "../../input/read-plan.ts";
import { addIssue, between, option, record, upTo, validated } from "../../input/rules.ts";
import { formatTime, ticksInAYear } from "../../timeline/model/clock.ts";
import { formatResult, type Statement, statementsOn } from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { Markets } from "../simulation/markets.ts";
import { buildPlan } from "./build-plan.ts";
import { readRetirement, type RetirementTerms } from "./read-retirement.ts";
import { solveRetirement } from "./solve-retirement.ts";
import { solveWithConfidence } from "./solve-with-confidence.ts";
import type { Retirement, RetirementGoal, RetirementResult } from "./types.ts";

const goalKeys = record(
  {
    for: option("contribution", "spending", "retirementAge"),
    confidence: between(50n, 99n),
    volatility: upTo(100n),
  },
  "for",
);

function readGoal(goal: unknown, issues: Issue[]): ReturnType<typeof goalKeys> {
  const given = goal === undefined ? {} : goalKeys(goal, "", issues);
  if (!given.confidence) return given;
  if (!("volatility" in given))
    addIssue(issues, "volatility", "required", "is required for confidence");
  else if (given.volatility?.numerator === 0n)
    addIssue(issues, "volatility", "out-of-range", "must be above 0 for confidence");
  return given;
}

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
  const [retirement, { for: unknown, confidence, volatility }] = validated((issues) => {
    const wanted = readGoal(goal, issues);
    return [readRetirement(input, issues, wanted.for), wanted] as const;
  });
  if (!unknown) return yield* resultOf(retirement);
  const { solution, solved } = yield* confidence && volatility
    ? solveWithConfidence(retirement, unknown, new Markets(volatility, confidence))
    : solveRetirement(retirement, unknown);
  return { ...(yield* resultOf(solved)), solution };
}

/**
 * The savings at retirement, and the age at which they run out.
 *
 * @param input A plan with ages in place of a term, and monthly `spending` in today's money.
 * @param goal Solves `for` the contribution, spending or retirement age that makes the money last:
 * with steady returns, or in `confidence` percent of simulated markets.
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
