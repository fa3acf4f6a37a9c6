import { add, type Fraction, fraction, multiply, ZERO } from "../../arithmetic/fraction.ts";
import { largestWhere } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { paymentTimesOf } from "../../timeline/model/payment-times.ts";
import { roundAmount } from "../../timeline/model/payments.ts";
import type { Layout, Period } from "./periods.ts";
import type { LoanTerms } from "./loan-terms.ts";

/** The cost of counting one series' payments up to one repayment. */
const COUNT_COST = 10;

/** The listed overpayments that fall due in each period, by the period's index. */
function* listedByPeriod(
  { terms, overpayments, startDay }: LoanTerms,
  { periods, ticksPerYear }: Layout,
): Pausable<Map<number, Fraction>> {
  const work = new WorkBudget();
  const totals = new Map<number, Fraction>();
  const last = periods.length - 1;
  for (const series of overpayments) {
    const { madeBy } = paymentTimesOf(series, terms.dayCount && startDay);
    const dueBy = (index: number): bigint =>
      madeBy(fraction((periods[index] as Period).time, ticksPerYear));
    const amount = series.frequency === "once" ? series.amount : roundAmount(terms, series.amount);
    const count = dueBy(last);
    let index = Number(largestWhere((each) => !dueBy(Number(each)), 0n, BigInt(last), 0n));
    for (let paid = 0n; paid < count;) {
      const due = dueBy(++index);
      if (due > paid)
        totals.set(index, add(totals.get(index) ?? ZERO, multiply(amount, fraction(due - paid))));
      paid = due;
      work.spend(COUNT_COST);
      if (work.shouldPause()) yield;
    }
  }
  return totals;
}

/** Gives each overpayment to the first repayment on or after its time. */
export function* withOverpayments(loan: LoanTerms, layout: Layout): Pausable<Layout> {
  const regular = roundAmount(loan.terms, loan.overpayment);
  const listed = yield* listedByPeriod(loan, layout);
  const periods = layout.periods.map((period, index) => {
    const extra = listed.get(index);
    return {
      ...period,
      overpayment: extra ? add(regular, roundAmount(loan.terms, extra)) : regular,
    };
  });
  return { ...layout, periods };
}
