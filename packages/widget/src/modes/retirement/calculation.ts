import type { Pausable } from "@fv-calculator/engine/internal";
import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import type { Draft } from "../../fields/draft.ts";
import { sum } from "../../text/numbers/decimal-text.ts";
import { planHints } from "../shared/guidance.ts";
import { outcomeOf, shifted } from "../shared/outcome.ts";
import { problemsOf } from "../shared/problems.ts";
import { answerOf, hasRetired, type RetirementAnswer, type RetirementOutcome } from "./answer.ts";
import { type FormRetirement, toRetirement } from "./to-retirement.ts";

const shift = ({ input }: RetirementAnswer, points: string): FormRetirement => ({
  ...shifted(input, points),
  ...(input.retiredRate && { retiredRate: sum(input.retiredRate, points) }),
});

export const calculate = (draft: Draft): Pausable<RetirementOutcome> =>
  outcomeOf(draft, { toPlan: toRetirement, answerOf, shift });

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

export function guidance(context: Context, { plan }: RetirementOutcome): Guidance {
  const { t } = context;
  return {
    help: {
      spending: t("help.today"),
      pension: t("help.today"),
      ...(hasRetired(plan) && { contribution: t("help.retired") }),
    },
    hints: planHints(context, plan),
  };
}
