import type { Draft } from "../../fields/draft.ts";
import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import { rateText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import {
  carriedAnswer,
  hintToUse,
  planHints,
  rateHelp,
  rateTableGuidance,
} from "../shared/guidance.ts";
import { isTargetReal } from "../shared/outcome.ts";
import { isNever, problems as planProblems, startsAboveTarget } from "../shared/problems.ts";
import { takesMoneyOut } from "../shared/to-plan.ts";
import type { SavingsOutcome } from "./calculation.ts";

function noAnswer(i18n: I18n, outcome: SavingsOutcome): Guidance["noAnswer"] {
  const { t } = i18n;
  const { effectiveRate } = outcome;
  if (isNever(outcome))
    return { figure: t(startsAboveTarget(outcome) ? "answer.already" : "answer.never") };
  if (!effectiveRate) return undefined;
  const label = t("offer.effective", { rate: rateText(i18n, effectiveRate) });
  return { offers: [{ label, set: { rateType: "effective" } }] };
}

/** A rate that cannot be found has run into one of its limits. */
export const problems = (
  context: Context,
  outcome: SavingsOutcome,
  draft: Draft,
): Map<string, string> =>
  planProblems(context, outcome, draft, ({ reason }) => {
    const { t, formats } = context;
    if (outcome.unknown !== "rate") return undefined;
    if (reason === "above") return t("error.rateTooLow", { limit: formats.percent("-100") });
    return reason === "below"
      ? t("error.rateTooHigh", { limit: formats.percent("10000") })
      : undefined;
  });

/** The input for a future value is the target. */
function carried(context: Context, outcome: SavingsOutcome): Record<string, string> {
  const { answer } = outcome;
  if (!answer || answer.solution) return carriedAnswer(context, outcome);
  const { realValue, futureValue } = answer.projection;
  return { target: trimZeros(isTargetReal(outcome) ? realValue : futureValue) };
}

export function guidance(context: Context, outcome: SavingsOutcome): Guidance {
  const { t, formats } = context;
  const { plan, unknown, target } = outcome;
  const aimsAboveEmpty = unknown === "years" && takesMoneyOut(plan) && !isZero(target);
  const { derived, hints } = rateTableGuidance(context, outcome, "higher");
  return {
    derived,
    alongWith: (name) => (name === "solveFor" ? carried(context, outcome) : undefined),
    noAnswer: noAnswer(context, outcome),
    help: rateHelp(context, outcome),
    hints: {
      ...planHints(context, plan),
      ...hints,
      ...(aimsAboveEmpty && {
        target: hintToUse(context, t("hint.target"), { target: "0" }, formats.money("0")),
      }),
    },
  };
}
