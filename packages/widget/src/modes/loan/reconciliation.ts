import type { Loan } from "@fv-calculator/engine";
import { formatUnits, type Pausable } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Reconciliation } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { sum } from "../../text/numbers/decimal-text.ts";
import {
  alternatives,
  closestAnswer,
  kindOf,
  reconciliationOf,
} from "../shared/working/reconciliation.ts";
import { lastRow, type LoanOutcome } from "./answer.ts";
import { factsOf } from "./facts.ts";
import { LOAN_FIELDS } from "./fields.ts";

/** A figure is near ours if it is within this part of it. A change that comes no nearer explains nothing. */
const NEAR = 0.002;

/** The usual conventions, and for a repayment, rounding it up or charging a flat rate. Fewest changes first. */
function lendersAlternatives({ plan, unknown }: LoanOutcome): Partial<Loan>[] {
  const usual = alternatives(plan);
  if (unknown !== "contribution") return usual;
  const roundings = LOAN_FIELDS.paymentRounding.options
    .filter((each) => each !== (plan.paymentRounding ?? "nearest"))
    .map((paymentRounding) => ({ paymentRounding }));
  const method = plan.method === "flat" ? "level" : "flat";
  const simplest: Partial<Loan>[] = [
    ...usual.filter((each) => Object.keys(each).length < 2),
    { method },
  ];
  const rounded = simplest.flatMap((each) =>
    roundings.map((rounding) => ({ ...each, ...rounding })),
  );
  return [...usual, { method } as const, ...rounded].sort(
    (a, b) => Object.keys(a).length - Object.keys(b).length,
  );
}

/** Why a lender's figure differs: the same loan under other lenders' conventions. */
export function* reconcile(
  i18n: I18n,
  outcome: Answered<LoanOutcome>,
  figure: string,
): Pausable<Reconciliation> {
  const { unknown, plan } = outcome;
  const kind = kindOf(unknown);
  const best = yield* closestAnswer(
    outcome,
    figure,
    kind,
    (answer) => {
      const { projection, solution } = answer;
      if (kind === "time") return [lastRow(projection.rows).time];
      if (kind === "percent") return [solution ?? "0"];
      const { payment, extra, total } = factsOf(answer);
      const { principal, interest, withdrawals, futureValue } = projection;
      const lead = unknown === "principal" ? [principal] : [payment, sum(payment, extra), total];
      return [...lead, interest, withdrawals, futureValue];
    },
    lendersAlternatives(outcome),
  );
  if (!best.matches && Number(best.gap) > NEAR * Number(best.value))
    return { text: i18n.t("reconcile.lendersInclude"), changes: [], adopt: { label: "" } };
  const reconciliation = reconciliationOf(i18n, best, LOAN_FIELDS);
  const isRoundedUp =
    !best.matches && kind === "amount" && best.gap === formatUnits(1n, plan.decimals);
  return isRoundedUp ? { ...reconciliation, text: i18n.t("reconcile.roundedUp") } : reconciliation;
}
