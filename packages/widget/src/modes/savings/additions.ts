import { isEditable } from "../../fields/permissions.ts";
import type { Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { eventOffers, newEventStart } from "../shared/additions.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { isWithdrawal } from "../shared/to-plan.ts";

const DRAWING_YEARS = "30";

/** Stops contributions at the end of the current term, and adds 30 years of withdrawals. */
function drawDown({ t }: Context, outcome: PlanOutcome): Offer {
  const { answer, unknown } = outcome;
  const { plan } = answer ?? outcome;
  const pot = Number(answer?.projection.futureValue ?? 0);
  const start = String(Math.ceil(answer ? termInYears(plan) : Number(plan.years)) || 0);
  // A starting point for the visitor to edit: 4% of the balance a year, to two significant digits.
  const monthly = BigInt(Math.ceil(Number((pot / 300).toPrecision(2))));
  return {
    label: t("form.drawDown"),
    set: {
      // The solved value becomes a fixed input.
      ...(answer?.solution && { [unknown]: trimZeros(answer.solution) }),
      contributionYears: plan.contributionYears ?? start,
      years: sum(start, DRAWING_YEARS),
      ...(plan.endDate && { endDate: "", months: "0" }),
      solveFor: "future-value",
    },
    add: {
      list: "flows",
      values: { amount: `-${monthly}`, frequency: "monthly", start },
      focus: "amount",
    },
  };
}

export function additions(context: Context, outcome: PlanOutcome): Offer[] {
  const { settings } = context;
  const { plan, answer } = outcome;
  const end = answer ? termInYears(answer.plan) : Number(plan.years);
  const mayDrawDown =
    ["years", "contributionYears"].every((name) => isEditable(settings, name)) &&
    !plan.flows?.some((flow) => isWithdrawal(flow) && flow.frequency !== "once");
  return [
    ...eventOffers(context, newEventStart(plan, end), plan.rate),
    ...(mayDrawDown ? [drawDown(context, outcome)] : []),
  ];
}
