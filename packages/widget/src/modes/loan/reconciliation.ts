// Why a lender's figure differs: the same loan under other lenders' conventions.
import { DAY_COUNTS, formatUnits, mixesOf, type Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Reconciliation } from "../../report.ts";
import { difference, abs, placesIn } from "../../text/numbers/decimal-text.ts";
import { type Closest, reconciliationOf } from "../shared/working/reconciliation.ts";
import { answerOf, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import type { FormLoan } from "./to-loan.ts";

type Changes = Partial<
  Pick<FormLoan, "compounding" | "rateType" | "timing" | "rounding" | "dayCount">
>;

/** Every combination of common conventions, fewest changes first. */
function alternatives(loan: FormLoan): Changes[] {
  const { compounding, rateType, timing, rounding, contributionFrequency } = loan;
  const usual = new Set([
    contributionFrequency,
    "monthly",
    "semiannually",
    "annually",
    "daily",
  ] as const);
  const choices: Changes[][] = [
    [...usual].filter((each) => each !== compounding).map((each) => ({ compounding: each })),
    [{ rateType: rateType === "nominal" ? "effective" : "nominal" }],
    [{ timing: timing === "end" ? "begin" : "end" }],
    (loan.startDate ? DAY_COUNTS : [])
      .filter((each) => each !== (loan.dayCount ?? "equal"))
      .map((each) => ({ dayCount: each })),
    [{ rounding: rounding === "final" ? "each-period" : "final" }],
  ];
  return mixesOf(choices);
}

/** The figures a lender might quote. All are tried, so the visitor need not say which they entered. */
function quotedFigures({ projection }: LoanAnswer, { unknown }: LoanOutcome): string[] {
  const { payment, principal, interest, withdrawals, futureValue } = projection;
  return [unknown === "principal" ? principal : payment, interest, withdrawals, futureValue];
}

export function* reconcile(
  context: Context,
  outcome: Answered<LoanOutcome>,
  figure: string,
): Pausable<Reconciliation> {
  const { plan, unknown, target } = outcome;
  // A figure matches if ours rounds to it at the precision it was typed with.
  const half = Number(formatUnits(5n, placesIn(figure) + 1));
  const candidates: Closest[] = [];
  for (const changes of alternatives(plan)) {
    const answer = yield* attempt(() => answerOf({ ...plan, ...changes }, unknown, target));
    for (const value of answer ? quotedFigures(answer, outcome) : []) {
      const gap = abs(difference(value, figure));
      const candidate = { changes, value, gap, matches: Number(gap) <= half };
      if (candidate.matches) return reconciliationOf(context, candidate);
      candidates.push(candidate);
    }
  }
  const best = candidates.reduce((a, b) => (Number(b.gap) < Number(a.gap) ? b : a));
  const reconciliation = reconciliationOf(context, best);
  const isRoundedUp = best.gap === formatUnits(1n, plan.decimals);
  return isRoundedUp
    ? { ...reconciliation, text: context.t("reconcile.roundedUp") }
    : reconciliation;
}
