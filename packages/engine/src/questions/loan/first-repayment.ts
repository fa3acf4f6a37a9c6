// From its first repayment's date on, a loan runs as one that had started there and is repaid in
// advance. So that date becomes time 0 of its terms, and its events are given times from there.
import {
  add,
  compare,
  type Fraction,
  fraction,
  multiply,
  ZERO,
} from "../../arithmetic/fraction.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { DayCount } from "../../dates/day-count.ts";
import { type OddPeriod, usOddPeriod } from "../../dates/odd-period.ts";
import { equalStepTime, stepsFrom, wholeSteps } from "../../dates/steps.ts";
import { dayOfTime, timeOfDay } from "../../dates/times.ts";
import type { FlowTerms, Terms } from "../../input/terms.ts";
import { paymentTimesOf } from "../../timeline/model/payment-times.ts";
import { roundAmount } from "../../timeline/model/payments.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { endingWith, repaymentsAYear, repaymentsIn } from "./term.ts";

export type OddLoan = LoanTerms & { startDay: number; firstDay: number };

export const hasOddFirstPeriod = (loan: LoanTerms): loan is OddLoan => loan.firstDay !== undefined;

/** Each payment of a flow becomes a flow of its own, so their number has a limit. */
const MAX_FLOW_PAYMENTS = 20_000n;

/** A day's time from the first repayment. The day of a repayment has that repayment's time. */
export function timeFromFirst({ terms, firstDay }: OddLoan, day: number): Fraction {
  if (day <= firstDay) return ZERO;
  const perYear = repaymentsAYear(terms);
  return terms.dayCount || perYear <= 12n
    ? timeOfDay(firstDay, day)
    : equalStepTime(firstDay, perYear, day);
}

/** The number of repayments in the term, or up to the end date. There is always a first. */
export function countFromFirst({ terms, startDay, firstDay, hasEndDate }: OddLoan): bigint {
  if (!hasEndDate) return repaymentsIn(terms.years, terms) || 1n;
  return BigInt(wholeSteps(firstDay, repaymentsAYear(terms), dayOfTime(startDay, terms.years)) + 1);
}

function firstPeriodOf({ terms, startDay, firstDay }: OddLoan): OddPeriod {
  if (!terms.dayCount) return usOddPeriod(startDay, firstDay, repaymentsAYear(terms));
  const { elapsed, basis } = terms.dayCount.rule;
  return {
    whole: 0n,
    part: fraction(BigInt(elapsed(firstDay) - elapsed(startDay)), BigInt(basis)),
  };
}

/** Every payment of the flows up to `end`, as one-off flows at their own times. */
function singlePayments(terms: Terms, end: Fraction): FlowTerms[] {
  const payments: FlowTerms[] = [];
  for (const flow of terms.flows) {
    const { frequency, growth } = flow;
    const { timeOf, madeBy } = paymentTimesOf(flow, terms.dayCount?.start);
    const count = madeBy(end);
    if (BigInt(payments.length) + count > MAX_FLOW_PAYMENTS) throw tooLarge("work");
    const yearlyFactor = add(fraction(1n), multiply(growth, fraction(1n, 100n)));
    let { amount } = flow;
    for (let index = 0n; index < count; index++) {
      const recurs = frequency !== "once";
      if (recurs && growth.numerator && index && index % frequency === 0n)
        amount = multiply(amount, yearlyFactor);
      payments.push({
        amount: recurs ? roundAmount(terms, amount) : amount,
        start: timeOf(index),
        frequency: "once",
        end: undefined,
        growth: ZERO,
      });
    }
  }
  return payments;
}

/** The terms of `count` repayments, with the first at time 0. */
export function termsFromFirst(loan: OddLoan, count: bigint): Terms {
  const { terms, startDay, firstDay } = loan;
  const { contribution, dayCount } = terms;
  const lastDay = stepsFrom(firstDay, repaymentsAYear(terms))(Number(count) - 1);
  const moved = <Event extends { start: Fraction }>(event: Event): Event => ({
    ...event,
    start: timeFromFirst(loan, dayOfTime(startDay, event.start)),
  });
  const inAdvance: Terms = {
    ...terms,
    paysAtStart: true,
    firstPeriod: firstPeriodOf(loan),
    dayCount: dayCount && new DayCount(firstDay, dayCount.rule),
    flows: singlePayments(terms, timeOfDay(startDay, lastDay)).map(moved),
    // Of several changes that move to one time, the latest must be listed last.
    rateChanges: [...terms.rateChanges]
      .sort((a, b) => Number(compare(a.start, b.start)))
      .map(moved),
  };
  const stop = contribution.end && repaymentsIn(contribution.end, terms);
  const end = stop !== undefined && stop < count ? endingWith(inAdvance, stop).years : undefined;
  return endingWith({ ...inAdvance, contribution: { ...contribution, end } }, count);
}
