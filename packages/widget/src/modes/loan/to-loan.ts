import { isCardMinimum } from "@fv-calculator/engine/internal";
import { type Draft, goalOf, itemsOf } from "../../fields/draft.ts";
import { amountOf, baseValue, isPurchase, placesOf } from "../../fields/purchase.ts";
import { type Values, valuesOf } from "../../fields/values.ts";
import { abs, isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import { withFirstPayments } from "../shared/first-payments.ts";
import { withLastPayment } from "../shared/last-payments.ts";
import { type FormPlan, toPlan } from "../shared/to-plan.ts";
import { LENDING_FIELDS, LOAN_LISTS } from "./fields.ts";

type Lending = Partial<Omit<Values<typeof LENDING_FIELDS>, "downPayment">>;

/** Loan-only keys are present only when used, so a plain loan is also valid input for `project`. */
export interface FormLoan extends FormPlan, Lending {
  overpayments?: Omit<Values<typeof LOAN_LISTS.overpayments.fields>, "firstPayment">[] | undefined;
}

export const isPlain = (loan: FormLoan): boolean =>
  !loan.overpayments && !Object.keys(LENDING_FIELDS).some((name) => name in loan);

/**
 * The loan's own keys, with each percent turned into its amount. A fee that is a percent of a loan
 * still to be worked out stays one. What cannot be known is empty, so that the engine refuses it.
 */
function lendingOf(draft: Draft): Lending & { principal?: string } {
  const { main } = draft;
  const { downPayment, minimumShare, ...values } = valuesOf(LENDING_FIELDS, main);
  const { method, propertyTax, upfrontFee } = values;
  const amount = (value: string, base: string): string =>
    amountOf(value, baseValue(main, base), placesOf(main));
  const knowsLoan = goalOf(draft) !== "principal";
  const borrowed = downPayment && !isNegative(downPayment) ? baseValue(main, "principal") : "";
  return {
    ...values,
    ...(isCardMinimum(method) && { minimumShare }),
    ...(knowsLoan && isPurchase(main) && { principal: borrowed }),
    ...(propertyTax && { propertyTax: amount(propertyTax, "price") }),
    ...(upfrontFee && knowsLoan && { upfrontFee: amount(upfrontFee, "principal") }),
  };
}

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
    ...lendingOf(draft),
    ...(overpayments.length > 0 && { overpayments: withFirstPayments(overpayments, calendar) }),
  };
}
