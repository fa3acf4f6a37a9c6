import type { Pausable } from "@fv-calculator/engine/internal";
import { type Draft, valueIn } from "../../fields/draft.ts";
import { isEditable } from "../../fields/permissions.ts";
import type { Settings } from "../../fields/settings.ts";
import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import { isZero, sum } from "../../text/numbers/decimal-text.ts";
import { withBaseYear } from "../shared/base-year.ts";
import { carriedAnswer, planHints } from "../shared/guidance.ts";
import { issueAt, outcomeOf, shifted, withValues } from "../shared/outcome.ts";
import { yearsTo } from "../shared/payments.ts";
import { problemsOf } from "../shared/problems.ts";
import {
  answerOf,
  type Confidence,
  hasRetired,
  type RetirementAnswer,
  type RetirementOutcome,
  type RetirementUnknown,
} from "./answer.ts";
import { type FormRetirement, toRetirement } from "./to-retirement.ts";

const shift = ({ input }: RetirementAnswer, points: string): Pausable<RetirementAnswer> =>
  answerOf(
    {
      ...shifted(input, points),
      ...(input.retiredRate && { retiredRate: sum(input.retiredRate, points) }),
    },
    "future-value",
  );

const EXTRA_YEARS = 10;
const OLDEST = 130;

/** A plan must end after retirement. Where the visitor has not chosen its end or cannot, it is moved. */
function withReachableEnd(draft: Draft, settings: Settings): Draft {
  const ageIn = (name: string): number => Number(valueIn(draft, name) || NaN);
  const retiredAt = Math.max(ageIn("age"), ageIn("retirementAge"));
  const mayMove = draft.main.untilAge?.isDefault || !isEditable(settings, "untilAge");
  if (!mayMove || !(ageIn("untilAge") <= retiredAt) || retiredAt >= OLDEST) return draft;
  return withValues(draft, {
    untilAge: String(Math.min(Math.ceil(retiredAt) + EXTRA_YEARS, OLDEST)),
  });
}

/** Markets are simulated only with a volatility, and with interest that compounds. */
function aimOf(draft: Draft): Confidence | undefined {
  const [confidence, volatility] = [valueIn(draft, "confidence"), valueIn(draft, "volatility")];
  const isSimulated = !isZero(volatility) && valueIn(draft, "compounding") !== "simple";
  return confidence && isSimulated ? { confidence, volatility } : undefined;
}

export function* calculate(draft: Draft, settings: Settings): Pausable<RetirementOutcome> {
  const used = withReachableEnd(draft, settings);
  const aim = aimOf(draft);
  const outcome = yield* outcomeOf<RetirementAnswer, FormRetirement, RetirementUnknown>(used, {
    toPlan: toRetirement,
    answerOf: (input, unknown) => answerOf(input, unknown, aim),
    shift,
  });
  const { value, error } = draft.main.confidence ?? {};
  if (error || (value && !(Number(value) >= 50 && Number(value) <= 99)))
    return {
      ...outcome,
      answer: undefined,
      issues: [...outcome.issues, issueAt("confidence")],
      isExtended: false,
      aim,
    };
  return { ...outcome, isExtended: used !== draft, aim };
}

export function problems(
  context: Context,
  outcome: RetirementOutcome,
  draft: Draft,
): Map<string, string> {
  const { t } = context;
  const { unknown, plan } = outcome;
  return problemsOf(context, outcome, draft, ({ code, reason = "work" }) =>
    code === "unreachable" && unknown !== "future-value"
      ? t(`error.no.${unknown}`, { age: context.formats.number(plan.untilAge) })
      : t(`error.${reason}`),
  );
}

/** Without a return of its own, retirement has the last rate that took effect by then. */
function rateAtRetirement(plan: FormRetirement): string | undefined {
  const years = Number(plan.retirementAge) - Number(plan.age);
  return plan.rateChanges
    ?.map(({ start, rate }) => ({ time: yearsTo(plan, start), rate }))
    .filter(({ time }) => time <= years)
    .sort((a, b) => a.time - b.time)
    .at(-1)?.rate;
}

export function guidance(context: Context, outcome: RetirementOutcome): Guidance {
  const { plan, answer, unknown } = outcome;
  const { t } = withBaseYear(context, answer?.input ?? {});
  const retiredRate = answer && rateAtRetirement(answer.input);
  return {
    help: {
      spending: t("help.today"),
      pension: t("help.today"),
      "incomes.amount": t("help.today"),
      ...(!isZero(plan.inflation) && { "flows.amount": t("help.futureMoney") }),
    },
    alongWith: (name) => (name === "solveFor" ? carriedAnswer(context, outcome) : undefined),
    hints: planHints(context, plan),
    followed: retiredRate ? { rate: retiredRate } : {},
    omitted:
      hasRetired(plan) && unknown !== "retirement-age"
        ? ["contribution", "contributionFrequency", "contributionGrowth"]
        : [],
  };
}
