// A loan is laid out once, as a list of periods. `repay.ts` then prices them.
import { type Fraction, fraction, min, ZERO } from "../../arithmetic/fraction.ts";
import { STEP_LIMIT } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { DAY_DIVISIONS } from "../../dates/day-count.ts";
import { stepsFrom } from "../../dates/steps.ts";
import { dayOfTime, timeOfDay, toTicks } from "../../dates/times.ts";
import {
  equalPeriodDate,
  snapToDay,
  stepDate,
  termDate,
  ticksInAYear,
} from "../../timeline/model/clock.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { repaymentsAYear, repaymentsIn } from "./term.ts";

/** The time up to one repayment: one row of the schedule. */
export interface Period {
  /** When it ends on the timeline of the loan's terms, in ticks. */
  date: bigint;
  /** When it ends, in ticks from the loan's start. This differs after an odd first period. */
  time: bigint;
  /** The day of that time, if the loan has a start date. */
  day: number | undefined;
  /** Where that date would be if all periods were equal, for the APR. */
  aprDate: bigint;
  /** How many regular repayments are due: 1, unless they have stopped or are pooled. */
  repayments: Fraction;
  /** How many times the repayment has grown. */
  anniversary: number;
  isInterestOnly: boolean;
  /** The extra that the borrower chooses to pay with the repayment. */
  overpayment: Fraction;
}

export interface Layout {
  ticksPerYear: bigint;
  periods: Period[];
}

/**
 * Every period up to the last repayment, without overpayments. A loan with no repayments runs to
 * its term, which may make the last period short.
 */
export function layOut(loan: LoanTerms): Layout {
  const { terms, interestOnlyYears, startDay, firstDay } = loan;
  const { paysAtStart, contribution, lastRepayment } = terms;
  if (repaymentsIn(terms.years, terms) > STEP_LIMIT) throw tooLarge("work");
  const ticksPerYear = ticksInAYear(terms, terms.firstPeriod ? DAY_DIVISIONS : 1n);
  const perYear = repaymentsAYear(terms);
  const interestOnly = repaymentsIn(interestOnlyYears, terms);
  const term = termDate(terms, ticksPerYear);
  const stop = min(
    term,
    snapToDay(terms, toTicks(contribution.end ?? terms.years, ticksPerYear), ticksPerYear),
  );
  const repaymentsBetween = (opens: bigint, closes: bigint): Fraction => {
    if (opens >= stop) return ZERO;
    if (terms.interestMethod !== "pooled") return fraction(paysAtStart || closes <= stop ? 1n : 0n);
    return fraction((min(closes, stop) - opens) * BigInt(contribution.frequency), ticksPerYear);
  };

  const nthDay = firstDay && stepsFrom(firstDay, perYear);
  const periods: Period[] = [];
  function addPeriod(date: bigint, aprDate: bigint, repayments: Fraction, anniversary = 0): void {
    const isInterestOnly = periods.length < interestOnly;
    const day = nthDay
      ? nthDay(periods.length)
      : startDay && dayOfTime(startDay, fraction(date, ticksPerYear));
    const time = nthDay && startDay && day ? toTicks(timeOfDay(startDay, day), ticksPerYear) : date;
    periods.push({
      date,
      time,
      day,
      aprDate,
      repayments,
      anniversary,
      isInterestOnly,
      overpayment: ZERO,
    });
  }
  const aprTerm = equalPeriodDate(terms, ticksPerYear, perYear, term);
  if (terms.repaysOnce) {
    addPeriod(term, aprTerm, fraction(1n));
    return { ticksPerYear, periods };
  }
  const equalLength = ticksPerYear / perYear;
  for (let opens = 0n, index = 0n; opens < term; index++) {
    const closes = stepDate(terms, ticksPerYear, perYear, index + 1n);
    const repayments = repaymentsBetween(opens, closes);
    const years = terms.firstPeriod ? index / perYear : opens / ticksPerYear;
    const anniversary = contribution.growth.numerator ? Number(years) : 0;
    if (paysAtStart) addPeriod(opens, index * equalLength, repayments, anniversary);
    else if (closes > term) addPeriod(term, aprTerm, repayments, anniversary);
    else addPeriod(closes, (index + 1n) * equalLength, repayments, anniversary);
    opens = closes;
  }
  if (!periods.length || (paysAtStart && !lastRepayment)) addPeriod(term, aprTerm, ZERO);
  return { ticksPerYear, periods };
}
