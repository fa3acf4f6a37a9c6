// Prices a loan's periods with as many digits as it takes to decide every cent.
import { ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import { STATEMENT_COST } from "../../timeline/statements.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { withOverpayments } from "./overpayments.ts";
import type { Layout } from "./periods.ts";
import { repay, type RepaymentHistory } from "./repay.ts";
import { endingWith } from "./term.ts";

export function price(
  loan: LoanTerms,
  layout: Layout,
  work: WorkBudget,
): Pausable<RepaymentHistory> {
  const { terms, overpayment, overpayments, goal } = loan;
  work.spend(layout.periods.length * STATEMENT_COST);
  return withEnoughPrecision(
    { ...terms, flows: [...terms.flows, ...overpayments] },
    work,
    (math) => repay(math, loan, layout),
    { target: goal?.target ?? overpayment },
  );
}

/**
 * A repayment that was rounded up can end the agreed loan early, and recasting over the full term
 * would undo that. Paying extra must not end a loan later, so it then keeps the agreed end.
 */
export function* priceWithOverpayments(
  loan: LoanTerms,
  agreed: Layout,
  agreedCount: number,
  work: WorkBudget,
): Pausable<RepaymentHistory> {
  const layout = yield* withOverpayments(loan, agreed);
  const history = yield* price(loan, layout, work);
  if (history.rowTotals.length <= agreedCount) return history;
  const terms = endingWith({ ...loan.terms, years: ZERO }, BigInt(agreedCount));
  const periods = layout.periods.slice(0, agreedCount);
  return yield* price({ ...loan, terms }, { ...layout, periods }, new WorkBudget());
}
