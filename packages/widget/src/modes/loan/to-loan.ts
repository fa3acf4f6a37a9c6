import { type Values, valuesOf } from "../../fields/values.ts";
import { type Draft, itemsOf } from "../../fields/draft.ts";
import { isZero, abs } from "../../text/numbers/decimal-text.ts";
import { withFirstPayments } from "../shared/first-payments.ts";
import { withLastPayment } from "../shared/last-payments.ts";
import { type FormPlan, toPlan } from "../shared/to-plan.ts";
import { LENDING_FIELDS, LOAN_LISTS } from "./fields.ts";

/** Loan-only keys are present only when used, so a plain loan is also valid input for `project`. */
export interface FormLoan extends FormPlan, Values<typeof LENDING_FIELDS> {
  overpayments?: Omit<Values<typeof LOAN_LISTS.overpayments.fields>, "firstPayment">[] | undefined;
}

export const isPlain = (loan: FormLoan): boolean =>
  !loan.overpayments && !Object.keys(LENDING_FIELDS).some((name) => name in loan);

/** The repayment always reduces the debt, whichever sign was entered. */
export function toLoan(draft: Draft): FormLoan {
  const plan = toPlan(draft);
  // `timing` does not apply to overpayments.
  const calendar = { ...plan, timing: "end" };
  const overpayments = itemsOf(draft, "overpayments").map((item) =>
    withLastPayment(valuesOf(LOAN_LISTS.overpayments.fields, item), calendar),
  );
  return {
    ...plan,
    ...(!isZero(plan.contribution) && { contribution: `-${abs(plan.contribution)}` }),
    ...valuesOf(LENDING_FIELDS, draft.main),
    ...(overpayments.length > 0 && { overpayments: withFirstPayments(overpayments, calendar) }),
  };
}
