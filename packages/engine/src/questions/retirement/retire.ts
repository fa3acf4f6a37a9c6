import { Work } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { termsOf } from "../../input/read-plan.ts";
import { checked, option, record } from "../../input/rules.ts";
import { formatTime, ticksInAYear } from "../../timeline/model/clock.ts";
import { formatResult, type Statement, statementsOn } from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { buildPlan } from "./build-plan.ts";
import { readRetirement, type RetirementTerms } from "./read-retirement.ts";
import { makeItLast } from "./solve-retirement.ts";
import type { Retirement, RetirementGoal, RetirementResult } from "./types.ts";

const goalKeys = record({ for: option("contribution", "spending", "retirementAge") }, "for");

function* resultOf(retirement: RetirementTerms): Pausable<RetirementResult> {
  const { age, retirementAge, untilAge, decimals } = retirement;
  const plan = buildPlan(retirement);
  const terms = termsOf(plan);
  const work = new Work();
  const year = ticksInAYear(terms, 1n);
  const dates = [retirementAge, untilAge].map((each) => (each - age) * year);
  const [retired, closing] = (yield* statementsOn(terms, year, dates, work)) as [
    Statement,
    Statement,
  ];
  const { depletedAt } = closing;
  return {
    plan,
    projection: projectionOf(terms, closing, year, work),
    pot: formatResult(retired.balance, decimals),
    realPot: formatResult(retired.realBalance, decimals),
    runsOutAge: depletedAt === undefined ? null : formatTime(age * year + depletedAt, year),
  };
}

export function* pausableRetire(
  input: Partial<Retirement>,
  goal?: RetirementGoal,
): Pausable<RetirementResult> {
  const [retirement, unknown] = checked((issues) => {
    const unknown = goal === undefined ? undefined : goalKeys(goal, "", issues).for;
    return [readRetirement(input, issues, unknown), unknown] as const;
  });
  if (!unknown) return yield* resultOf(retirement);
  const { solution, solved } = yield* makeItLast(retirement, unknown);
  return { ...(yield* resultOf(solved)), solution };
}

/**
 * The pot at retirement, and the age at which it runs out. A goal finds the contribution, spending
 * or retirement age that makes it last, and ignores the input's own value for that.
 * @throws PlanError
 */
export function retire(input: Retirement, goal?: RetirementGoal): RetirementResult;
export function retire(
  input: Partial<Retirement>,
  goal: RetirementGoal,
): RetirementResult & { solution: string };
export function retire(input: Partial<Retirement>, goal?: RetirementGoal): RetirementResult {
  return runToEnd(pausableRetire(input, goal));
}
