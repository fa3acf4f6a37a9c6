import { type Values, valuesOf } from "../../fields/values.ts";
import { type Draft, itemsOf } from "../../fields/draft.ts";
import { isZero, abs } from "../../text/numbers/decimal-text.ts";
import { type FormPlan, toPlan } from "../shared/to-plan.ts";
import { LENDING_FIELDS, LOAN_LISTS } from "./fields.ts";

/** A key that only a loan has is there only when it is in use, so `project` takes a plain loan too. */
export interface FormLoan extends FormPlan, Values<typeof LENDING_FIELDS> {
  overpayments?: Values<typeof LOAN_LISTS.overpayments.fields>[] | undefined;
}

export const isPlain = (loan: FormLoan): boolean =>
  !loan.overpayments && !Object.keys(LENDING_FIELDS).some((name) => name in loan);

/** The repayment is taken out of the debt, whatever its sign. */
export function toLoan(draft: Draft): FormLoan {
  const plan = toPlan(draft);
  const overpayments = itemsOf(draft, "overpayments").map((item) =>
    valuesOf(LOAN_LISTS.overpayments.fields, item),
  );
  return {
    ...plan,
    ...(!isZero(plan.contribution) && { contribution: `-${abs(plan.contribution)}` }),
    ...valuesOf(LENDING_FIELDS, draft.main),
    ...(overpayments.length > 0 && { overpayments }),
  };
}
