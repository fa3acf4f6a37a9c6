import type { Plan } from "@fv-calculator/engine";
import {
  formatUnits,
  type Pausable,
  pausableRetire,
  timesAYear,
} from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import { difference, isPositive, sum } from "../../text/numbers/decimal-text.ts";
import type { PlanAnswer, PlanOutcome } from "../shared/outcome.ts";
import { termInYears, yearsTo } from "../shared/payments.ts";
import { type FormPlan, isFixedWithdrawal } from "../shared/to-plan.ts";
import { coveredFrom, hasOtherIncome, incomeAt, isCoveredAt } from "./income.ts";
import type { FormRetirement } from "./to-retirement.ts";

/** The engine's name for each goal. */
export const GOALS = {
  contribution: "contribution",
  spending: "spending",
  "retirement-age": "retirementAge",
} as const;

export type RetirementUnknown = keyof typeof GOALS | "future-value";

type Solved = (typeof GOALS)[keyof typeof GOALS];

export interface RetirementAnswer extends PlanAnswer {
  /** With any solved value filled in. */
  input: FormRetirement;
  pot: string;
  realPot: string;
  runsOutAge: string | null;
  /** The whole age at which the spending can no longer be met. */
  shortfallAge: string | undefined;
  /** The plan whose running out is a real shortfall, for a simulation. */
  planAtRisk: FormPlan;
}

/** A goal must hold in `confidence` percent of markets. */
export interface Confidence {
  confidence: string;
  volatility: string;
}

export interface RetirementOutcome extends PlanOutcome<
  RetirementAnswer,
  FormRetirement,
  RetirementUnknown
> {
  /** The plan's end was moved, since it was not after retirement. */
  isExtended: boolean;
  /** Where the goals use the `confidence` attribute. */
  aim: Confidence | undefined;
}

function* engineAnswer(
  given: FormRetirement,
  key?: Solved,
  aim?: Confidence,
): Pausable<RetirementAnswer> {
  const { solution = null, ...found } = yield* pausableRetire(given, key && { for: key, ...aim });
  const input = key && solution ? { ...given, [key]: solution } : given;
  // Income that just covers the spending leaves an empty account, which the engine counts as run
  // out. With a minor unit less to spend, only a real shortfall does.
  const isTie =
    found.runsOutAge &&
    isCoveredAt(input, Math.floor(Number(found.runsOutAge))) &&
    isPositive(input.spending);
  const spending = isTie && difference(input.spending, formatUnits(1n, input.decimals));
  const atRisk = spending
    ? yield* pausableRetire({ ...input, spending: isPositive(spending) ? spending : 0 })
    : found;
  // Safe cast: the engine builds the plan from the form's strings and adds only strings.
  const formPlan = (plan: Plan): FormPlan => ({ months: "0", ...plan }) as FormPlan;
  return {
    ...found,
    plan: formPlan(found.plan),
    planAtRisk: formPlan(atRisk.plan),
    shortfallAge: atRisk.runsOutAge?.split(".")[0],
    input,
    solution,
  };
}

/**
 * The engine's solver requires a positive balance at all times. If income covers all spending, no
 * savings are needed, so this answer is better than any the solver finds.
 */
function* onIncomeAlone(
  input: FormRetirement,
  key: Solved,
): Pausable<RetirementAnswer | undefined> {
  const value = {
    contribution: () => "0",
    spending: () => incomeAt(input, Number(input.retirementAge)),
    retirementAge: () => String(coveredFrom({ ...input, retirementAge: input.age })),
  }[key]();
  const answer = yield* attempt(() => engineAnswer({ ...input, [key]: value }));
  if (!answer?.runsOutAge || answer.shortfallAge) return undefined;
  // Pad money to the currency's decimal places, as the engine does.
  const zero = formatUnits(0n, input.decimals);
  return { ...answer, solution: key === "retirementAge" ? value : sum(value, zero) };
}

export function* answerOf(
  input: FormRetirement,
  unknown: RetirementUnknown,
  aim?: Confidence,
): Pausable<RetirementAnswer> {
  if (unknown === "future-value") return yield* engineAnswer(input);
  const key = GOALS[unknown];
  const isReadable = input.pension && (input.incomes ?? []).every(({ amount }) => amount);
  const hasIncome = isReadable && (isPositive(input.pension) || hasOtherIncome(input));
  const needsSpending = key !== "spending" && !input.spending;
  return (
    (hasIncome && !needsSpending && (yield* onIncomeAlone(input, key))) ||
    (yield* engineAnswer(input, key, aim))
  );
}

export const hasRetired = ({ age, retirementAge }: FormRetirement): boolean =>
  age !== "" && Number(age) === Number(retirementAge);

/** Whether one of the visitor's own withdrawals falls due before the plan ends. */
export const hasOwnWithdrawal = ({ input, plan }: RetirementAnswer): boolean =>
  !!input.incomes?.some((each) => each.frequency === "once" && isFixedWithdrawal(each)) ||
  (input.flows ?? []).filter(isFixedWithdrawal).some(({ start, frequency }) => {
    const perYear = timesAYear(frequency);
    const wait = perYear && plan.timing !== "begin" ? 1 / perYear : 0;
    return yearsTo(input, start) + wait <= termInYears(plan);
  });
