// The timing that each regulator gives a loan's cash flows.
import { compare, type Fraction, fraction } from "../../arithmetic/fraction.ts";
import { largestWhere } from "../../arithmetic/search.ts";
import { euYears, type OddPeriod, usOddPeriod } from "../../dates/odd-period.ts";
import { dayOfTime } from "../../dates/times.ts";
import type { CashFlow, Lending } from "./cash-flows.ts";
import { hasOddFirstPeriod, timeFromFirst } from "./first-repayment.ts";
import type { LoanTerms } from "./loan-terms.ts";
import { repaymentsAYear } from "./term.ts";

/** An advance that comes some time before the date 0 of the cash flows. */
export interface EarlyAdvance {
  amount: bigint;
  /** That time as the US measures it, and in years as the EU does. */
  us: OddPeriod;
  eu: Fraction;
}

export interface Discounting {
  /** The periods in a year that the nominal APR is counted in. */
  perYear: bigint;
  /** The first is on the date 0 if there is an `early` advance. */
  cashFlows: CashFlow[];
  early?: EarlyAdvance;
}

/** The day of a time on the timeline of the loan's terms. */
function dayOf(loan: LoanTerms, startDay: number, time: Fraction): number {
  if (!hasOddFirstPeriod(loan)) return dayOfTime(startDay, time);
  const isBy = (day: bigint): boolean => compare(timeFromFirst(loan, Number(day)), time) <= 0n;
  const [first, guess] = [BigInt(loan.firstDay), BigInt(dayOfTime(loan.firstDay, time))];
  return Number(largestWhere(isBy, first, 2n * guess, guess));
}

/** For a loan that is paid back in one sum, the period is the term, up to a year. */
function waitForOneSum(loan: LoanTerms, time: Fraction): Omit<EarlyAdvance, "amount"> {
  const { startDay } = loan;
  if (!startDay) {
    const { numerator, denominator } = time;
    const part = fraction(numerator % denominator, denominator);
    return { us: { whole: numerator / denominator, part }, eu: time };
  }
  const day = dayOf(loan, startDay, time);
  return { us: usOddPeriod(startDay, day, 1n), eu: euYears(startDay, day, 12n) };
}

/** The cash flows with `amount` added on the date 0. */
function withOpening(cashFlows: CashFlow[], amount: bigint, ticksPerPeriod: bigint): CashFlow[] {
  const [first, ...rest] = cashFlows;
  if (!first || first.first) return [{ first: 0n, count: 1n, amount }, ...cashFlows];
  const later =
    first.count > 1n ? [{ ...first, first: ticksPerPeriod, count: first.count - 1n }] : [];
  return [{ first: 0n, count: 1n, amount: amount + first.amount }, ...later, ...rest];
}

/** `undefined` where nothing is lent for any time, so that there is no APR. */
export function discountingOf(
  loan: LoanTerms,
  { advanced, cashFlows, lastDate }: Lending,
  ticksPerYear: bigint,
): Discounting | undefined {
  const perYear = repaymentsAYear(loan.terms);
  const [only] = cashFlows;
  const isRepaid = (flows: CashFlow[]): boolean => flows.some(({ amount }) => amount > 0n);
  if (advanced && cashFlows.length === 1 && only?.count === 1n && only.amount > 0n) {
    const wait = waitForOneSum(loan, fraction(lastDate, ticksPerYear));
    const early = { amount: advanced, ...wait };
    if (wait.eu.numerator) return { perYear: 1n, cashFlows: [{ ...only, first: 0n }], early };
  }
  const opening = (amount: bigint): CashFlow[] =>
    withOpening(cashFlows, amount, ticksPerYear / perYear);
  if (advanced && hasOddFirstPeriod(loan)) {
    const { startDay, firstDay } = loan;
    const us = usOddPeriod(startDay, firstDay, perYear);
    const early = { amount: advanced, us, eu: euYears(startDay, firstDay, perYear) };
    return isRepaid(cashFlows) ? { perYear, cashFlows: opening(0n), early } : undefined;
  }
  const all = opening(-advanced).filter(({ amount }) => amount);
  return (all[0]?.amount ?? 0n) < 0n && isRepaid(all) ? { perYear, cashFlows: all } : undefined;
}
