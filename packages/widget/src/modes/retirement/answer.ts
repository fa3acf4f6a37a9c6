import { type Pausable, pausableRetire, timesAYear } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import { difference, isNegative, isZero, sum } from "../../text/numbers/decimal-text.ts";
import type { PlanAnswer, PlanOutcome } from "../shared/outcome.ts";
import { termInYears, yearsTo } from "../shared/payments.ts";
import { type FormPlan, isFixedWithdrawal } from "../shared/to-plan.ts";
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
}

export interface RetirementOutcome extends PlanOutcome<
  RetirementAnswer,
  FormRetirement,
  RetirementUnknown
> {
  /** The plan's end was moved, since it was not after retirement. */
  isExtended: boolean;
}

function* engineAnswer(input: FormRetirement, key?: Solved): Pausable<RetirementAnswer> {
  const { plan, solution = null, ...found } = yield* pausableRetire(input, key && { for: key });
  return {
    ...found,
    // Safe cast: the engine builds the plan from the form's strings and adds only strings.
    plan: { months: "0", ...plan } as FormPlan,
    input: key && solution ? { ...input, [key]: solution } : input,
    solution,
  };
}

/**
 * The engine's solver requires a positive balance at all times. If the pension covers all spending,
 * no savings are needed, so this answer is better than any the solver finds.
 */
function* onPensionAlone(
  input: FormRetirement,
  key: Solved,
): Pausable<RetirementAnswer | undefined> {
  const value = {
    contribution: "0",
    spending: input.pension,
    retirementAge: String(pensionStart({ ...input, retirementAge: input.age })),
  }[key];
  const answer = yield* attempt(() => engineAnswer({ ...input, [key]: value }));
  if (!answer?.runsOutAge || shortfallAge(answer)) return undefined;
  // Pad money to the currency's decimal places, as the engine does.
  const zero = (0).toFixed(Number(input.decimals));
  return { ...answer, solution: key === "retirementAge" ? value : sum(value, zero) };
}

export function* answerOf(
  input: FormRetirement,
  unknown: RetirementUnknown,
): Pausable<RetirementAnswer> {
  if (unknown === "future-value") return yield* engineAnswer(input);
  const key = GOALS[unknown];
  return (
    (Number(input.pension) > 0 && (yield* onPensionAlone(input, key))) ||
    (yield* engineAnswer(input, key))
  );
}

export const hasRetired = ({ age, retirementAge }: FormRetirement): boolean =>
  age !== "" && Number(age) === Number(retirementAge);

/** Whether the pension starts at the retirement age, and so moves with it. */
export const pensionFollows = ({ pension, pensionAge }: FormRetirement): boolean =>
  !isZero(pension) && pensionAge === undefined;

export const pensionStart = ({
  age,
  retirementAge,
  pensionAge = retirementAge,
}: FormRetirement): number => Math.max(Number(age), Number(pensionAge));

export const pensionIsEnough = ({ pension, spending }: FormRetirement): boolean =>
  !isZero(pension) && !isNegative(difference(pension, spending));

/** Whether one of the visitor's own withdrawals falls due before the plan ends. */
export const hasOwnWithdrawal = ({ input, plan }: RetirementAnswer): boolean =>
  (input.flows ?? []).filter(isFixedWithdrawal).some(({ start, frequency }) => {
    const perYear = timesAYear(frequency);
    const wait = perYear && plan.timing !== "begin" ? 1 / perYear : 0;
    return yearsTo(input, start) + wait <= termInYears(plan);
  });

/** The age at which the money runs out, unless the pension covers all spending by then. */
export function shortfallAge(answer: RetirementAnswer): string | undefined {
  const { input, runsOutAge } = answer;
  const isCovered =
    pensionIsEnough(input) &&
    Number(runsOutAge) >= pensionStart(input) &&
    !hasOwnWithdrawal(answer);
  return runsOutAge === null || isCovered ? undefined : runsOutAge.split(".")[0];
}
