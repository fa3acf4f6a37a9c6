import { formatUnits, type Pausable } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Reconciliation } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { sum } from "../../text/numbers/decimal-text.ts";
import { closestAnswer, kindOf, reconciliationOf } from "../shared/working/reconciliation.ts";
import { lastRow, type LoanOutcome } from "./answer.ts";
import { factsOf } from "./facts.ts";

/** Why a lender's figure differs: the same loan under other lenders' conventions. */
export function* reconcile(
  i18n: I18n,
  outcome: Answered<LoanOutcome>,
  figure: string,
): Pausable<Reconciliation> {
  const { unknown, plan } = outcome;
  const kind = kindOf(unknown);
  const best = yield* closestAnswer(outcome, figure, kind, (answer) => {
    const { projection, solution } = answer;
    if (kind === "time") return [lastRow(projection.rows).time];
    if (kind === "percent") return [solution ?? "0"];
    const { payment, extra } = factsOf(answer);
    const { principal, interest, withdrawals, futureValue } = projection;
    const lead = unknown === "principal" ? [principal] : [payment, sum(payment, extra)];
    return [...lead, interest, withdrawals, futureValue];
  });
  const reconciliation = reconciliationOf(i18n, best);
  const isRoundedUp =
    !best.matches && kind === "amount" && best.gap === formatUnits(1n, plan.decimals);
  return isRoundedUp ? { ...reconciliation, text: i18n.t("reconcile.roundedUp") } : reconciliation;
}
