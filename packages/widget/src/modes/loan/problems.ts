import type { Draft } from "../../fields/draft.ts";
import type { Context } from "../../mode.ts";
import { abs, isBelow, isZero } from "../../text/numbers/decimal-text.ts";
import { problems as planProblems } from "../shared/problems.ts";
import type { LoanOutcome } from "./answer.ts";
import { placeMethodProblems } from "./method-problems.ts";
import { placePurchaseProblems, placeScenarioProblems } from "./purchase-problems.ts";

/** The message for a loan that is never paid off, with the minimum repayment if that is the cause. */
function neverPaidOff({ t, formats }: Context, { plan, minimumPayment }: LoanOutcome): string {
  const isCause = minimumPayment && !isBelow(minimumPayment, abs(plan.contribution));
  const remedy = isCause ? ` ${t("says.covering", { amount: formats.money(minimumPayment) })}` : "";
  return t("error.neverFalls") + remedy;
}

export function problems(
  context: Context,
  outcome: LoanOutcome,
  draft: Draft,
): Map<string, string> {
  const { t } = context;
  const { unknown, target, plan } = outcome;
  const found = planProblems(context, outcome, draft, ({ reason }) =>
    unknown === "years" && reason === "above" ? t("error.neverFalls") : undefined,
  );
  // Without a balloon, the target field is collapsed and is not the cause.
  if (isZero(target) && found.get("target") === found.get("")) found.delete("target");
  if (found.get("") === t("error.neverFalls")) {
    const message = neverPaidOff(context, outcome);
    found.set("", message).set("contribution", message).delete("target");
  }
  if (found.has("") && unknown === "rate" && isZero(plan.contribution) && isZero(target))
    found.set("", t("error.noRepayment")).set("contribution", t("error.noRepayment"));
  placeMethodProblems(context, found, outcome);
  if (unknown !== "principal") placePurchaseProblems(context, found, draft.main);
  placeScenarioProblems(context, found, outcome);
  return found;
}
