import type { Context } from "../../mode.ts";
import type { Guidance } from "../../report.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { hintToUse, planHints, rateHelp } from "../shared/guidance.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import { takesMoneyOut } from "../shared/to-plan.ts";

export function guidance(context: Context, outcome: PlanOutcome): Guidance {
  const { t, formats } = context;
  const { plan, unknown, target } = outcome;
  const aimsAboveEmpty = unknown === "years" && takesMoneyOut(plan) && !isZero(target);
  return {
    help: rateHelp(context, outcome),
    hints: {
      ...planHints(context, plan),
      ...(aimsAboveEmpty && {
        target: hintToUse(context, t("hint.target"), { target: "0" }, formats.money("0")),
      }),
    },
  };
}
