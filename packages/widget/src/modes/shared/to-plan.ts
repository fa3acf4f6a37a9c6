import { PLAN_FIELDS, PLAN_LISTS } from "../../fields/plan-fields.ts";
import { type Values, valuesOf } from "../../fields/values.ts";
import { type Draft, goalOf, itemsOf } from "../../fields/draft.ts";
import { isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import { withFirstPayments } from "./first-payments.ts";
import { withLastPayment } from "./last-payments.ts";

type FlowValues = Values<typeof PLAN_LISTS.flows.fields>;

/** It has an amount or a share. */
export type FormFlow = Omit<FlowValues, "amount" | "firstPayment"> &
  Partial<Pick<FlowValues, "amount">>;

/** A plan as the form gives it: numbers are text, and every default is filled in. */
export interface FormPlan extends Omit<Values<typeof PLAN_FIELDS>, "decimals" | "months"> {
  /** The term is `years` and `months`, or else `endDate`. */
  months?: string | undefined;
  decimals: number;
  flows?: FormFlow[] | undefined;
  rateChanges?: Values<typeof PLAN_LISTS.rateChanges.fields>[] | undefined;
}

export const isWithdrawal = ({ amount }: FormFlow): boolean => !amount || isNegative(amount);

/** Unlike a percent of the balance, a fixed withdrawal can empty the account. */
export const isFixedWithdrawal = ({ amount = "" }: Pick<FormFlow, "amount">): boolean =>
  isNegative(amount) && !isZero(amount);

export const takesMoneyOut = ({
  contribution,
  flows = [],
}: Pick<FormPlan, "contribution" | "flows">): boolean =>
  isNegative(contribution) || flows.some(isWithdrawal);

export function toPlan(draft: Draft): FormPlan {
  const { years, months, endDate, ...plan } = valuesOf(PLAN_FIELDS, draft.main);
  const endsOnDate = endDate !== undefined && goalOf(draft) !== "years";
  const flows = itemsOf(draft, "flows").map((item) =>
    withLastPayment(valuesOf(PLAN_LISTS.flows.fields, item), plan),
  );
  const rateChanges = itemsOf(draft, "rateChanges").map((item) =>
    valuesOf(PLAN_LISTS.rateChanges.fields, item),
  );
  return {
    ...plan,
    // An empty term is an error, unless months are given.
    ...(endsOnDate ? { endDate } : { years: years ?? (isZero(months) ? "" : "0"), months }),
    decimals: plan.decimals ? Number(plan.decimals) : NaN,
    ...(flows.length > 0 && { flows: withFirstPayments(flows, plan) }),
    ...(rateChanges.length > 0 && { rateChanges }),
  };
}
