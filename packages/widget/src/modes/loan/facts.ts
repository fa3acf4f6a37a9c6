// What is true of a loan, read from its rows. The sentences, Compare and the CSV all use these.
import type { Repayment } from "@fv-calculator/engine";
import { formatUnits } from "@fv-calculator/engine/internal";
import { abs, isBelow, isZero, sum } from "../../text/numbers/decimal-text.ts";
import { paymentFrequency, termInYears } from "../shared/payments.ts";
import { lastRow, type LoanAnswer } from "./answer.ts";

/** A run of equal repayments. */
export interface Step {
  /** Its first row, and the row before that. */
  row: Repayment;
  before: Repayment | undefined;
  count: number;
}

export interface LoanFacts {
  /** The repayment to lead with, and how often it is made. */
  payment: string;
  frequency: string;
  /** The regular extra that is really paid with the first repayment. */
  extra: string;
  /** The taxes, insurance and other costs that are paid with it. */
  costs: string;
  /** All that is paid: the repayment, the extra and the costs. */
  total: string;
  /** How many repayments are made. */
  count: number;
  /** All the repayments, but for a last one that only closes the loan. */
  steps: Step[];
  highest: Repayment;
  last: Repayment;
  /** The last repayment falls before the end of the term that was given. */
  endsBeforeTerm: boolean;
}

function stepsOf(rows: Repayment[]): Step[] {
  const steps: Step[] = [];
  rows.forEach((row, index) => {
    const step = steps.at(-1);
    if (step?.row.payment === row.payment) step.count++;
    else steps.push({ row, before: rows[index - 1], count: 1 });
  });
  return steps;
}

function endsBeforeTerm({ plan, projection, agreedRows, repaymentsAYear }: LoanAnswer): boolean {
  // A term counts repayments, wherever the first one falls.
  if (plan.firstPaymentDate && !plan.endDate) return false;
  const daysLeft = (termInYears(plan) - Number(lastRow(projection.rows).time)) * 365;
  const isPartOfAPeriod = daysLeft >= 0.9 && daysLeft < 360 / repaymentsAYear - 3;
  return plan.timing === "end" && projection.rows.length === agreedRows.length && isPartOfAPeriod;
}

export function factsOf(answer: LoanAnswer): LoanFacts {
  const { plan, projection, solution } = answer;
  const { rows, depletedAt } = projection;
  const first = rows[0] as Repayment;
  const isClosed = rows.length > 1 && !!(depletedAt || solution);
  const steps = stepsOf(isClosed ? rows.slice(0, -1) : rows);
  // The first row may also hold a lump sum, so a level loan leads with its regular repayment.
  const regular = sum(abs(plan.contribution), formatUnits(0n, plan.decimals));
  const hasLumpSum =
    !!plan.flows &&
    !plan.method &&
    !plan.interestOnlyYears &&
    paymentFrequency(plan) === plan.contributionFrequency;
  const asked = sum(plan.overpayment ?? "0", formatUnits(0n, plan.decimals));
  const payment = hasLumpSum ? regular : first.payment;
  const extra = isBelow(first.overpayment, asked) ? first.overpayment : asked;
  return {
    payment,
    frequency: paymentFrequency(plan),
    extra,
    costs: first.costs,
    total: sum(payment, extra, first.costs),
    count: rows.filter((row) => !isZero(row.payment + row.overpayment)).length,
    steps,
    highest: steps.reduce(
      (best, { row }) => (isBelow(best.payment, row.payment) ? row : best),
      first,
    ),
    last: lastRow(rows),
    endsBeforeTerm: endsBeforeTerm(answer),
  };
}

/** Whether the regular repayment changes. A lump sum that comes with one of them is no such change. */
export const repaymentVaries = ({ plan }: LoanAnswer, { steps, payment }: LoanFacts): boolean =>
  steps.some(
    ({ row, count }, index) =>
      row.payment !== payment &&
      (count > 1 || !plan.flows || (steps[index + 1]?.row.payment ?? payment) !== payment),
  );
