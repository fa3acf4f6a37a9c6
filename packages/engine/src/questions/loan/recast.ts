import { Doubles } from "../../arithmetic/doubles.ts";
import { compare, type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { memoize } from "../../common/memoize.ts";
import type { Pausable } from "../../common/pausable.ts";
import { toTicks } from "../../dates/times.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import type { Account } from "../../timeline/model/account.ts";
import { ticksInAYear } from "../../timeline/model/clock.ts";
import { roundMoney } from "../../timeline/model/payments.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { startWalk } from "../../timeline/start-walk.ts";
import { repaymentsAYear } from "./due-dates.ts";
import type { LoanTerms } from "./read-loan.ts";

type Balances = Pick<Account, "balance" | "earning">;

/** The rate in force at a time. Of two changes at one time the last listed wins. */
export function rateAt({ rate, rateChanges }: Terms, time: Fraction): Fraction {
  let latest = { start: ZERO, rate };
  for (const change of rateChanges) {
    if (compare(change.start, time) <= 0n && compare(change.start, latest.start) >= 0n)
      latest = change;
  }
  return latest.rate;
}

/** The terms that a lender uses to compute the repayment, on a day when `rate` applies. */
export function pricingTerms(
  { terms, equalPrincipal, recastsRate }: LoanTerms,
  rate: Fraction,
): Terms {
  const unrounded = { ...terms, roundsEachPeriod: false };
  if (equalPrincipal) return { ...unrounded, rate: ZERO, rateChanges: [], fee: ZERO };
  return recastsRate ? { ...unrounded, rate, rateChanges: [] } : unrounded;
}

/** Simple interest that each repayment pays off equals interest compounded on those dates. */
const asCompounded = (terms: Terms): Terms =>
  terms.interestMethod === "simple"
    ? {
        ...terms,
        interestMethod: "prorated",
        periodsPerYear: repaymentsAYear(terms),
        isEffectiveRate: false,
      }
    : terms;

/**
 * Returns a function that recasts the loan: it computes the repayment that takes an account to the
 * target, from just after the repayment on `date` (or from the start). That is (future value of the
 * balance - target) / future value of repayments of 1.
 */
export function recaster(
  math: Arithmetic,
  loan: LoanTerms,
  ticksPerYear: bigint,
): (owed: Balances, rate: Fraction, date: bigint | undefined) => Pausable<Real> {
  const { years, lastRepayment = years, decimals } = loan.terms;
  const { numerator, denominator } = loan.goal?.target ?? ZERO;
  const walksAt = memoize((rate: Fraction): [Walk, Walk] => {
    const pricing = asCompounded(pricingTerms(loan, rate));
    const walk = (terms: Terms, payment: bigint): Walk =>
      startWalk(math, withValue(terms, "contribution", fraction(payment)), ticksPerYear, 1);
    return [walk(pricing, 0n), walk({ ...pricing, flows: [] }, 1n)];
  });
  const end = toTicks(lastRepayment, ticksPerYear);
  const ends = new Map<Walk, Real>();
  const { dayCount, flows, interestMethod } = loan.terms;

  function* atEnd(walk: Walk): Pausable<Real> {
    const balance = ends.get(walk) ?? (yield* walk.fork().advanceToRepayment(end)).account.balance;
    ends.set(walk, balance);
    return balance;
  }
  // A calendar walk visits every repayment, so walking to the end from each one would be quadratic.
  // Without flows, any balance grows by the same factor, which the two walks' final balances give.
  function* byRatio(
    balance: Real,
    [debtWalk, annuityWalk]: [Walk, Walk],
  ): Pausable<[Real, Real] | undefined> {
    if (!dayCount || flows.length || interestMethod === "simple") return undefined;
    if (!debtWalk.account.balance.provablyExceeds(math.zero)) return undefined;
    const growth = (yield* atEnd(debtWalk)).dividedBy(debtWalk.account.balance);
    const annuityFactor = (yield* atEnd(annuityWalk)).minus(
      annuityWalk.account.balance.times(growth),
    );
    return annuityFactor.provablyExceeds(math.zero)
      ? [balance.times(growth), annuityFactor]
      : undefined;
  }
  function* grown(walk: Walk, money: Balances): Pausable<Real> {
    const ahead = walk.fork();
    Object.assign(ahead.account, money);
    return (yield* ahead.advanceToRepayment(end)).account.balance;
  }

  return function* ({ balance, earning }, rate, date) {
    const walks = walksAt(rate);
    if (date !== undefined) for (const walk of walks) yield* walk.advanceToRepayment(date);
    const [owed, annuityFactor] = (yield* byRatio(balance, walks)) ?? [
      yield* grown(walks[0], { balance, earning }),
      yield* grown(walks[1], { balance: math.zero, earning: math.zero }),
    ];
    if (annuityFactor.isZero) return math.zero;
    const repayment = owed.minus(math.ratio(numerator, denominator)).dividedBy(annuityFactor);
    return roundMoney(math, repayment.max(math.zero), decimals);
  };
}

/** An estimate of the first repayment in minor units, as a starting point for the exact search. */
export function* estimateRepayment(loan: LoanTerms): Pausable<bigint> {
  const { terms } = loan;
  const math = new Doubles(new WorkBudget());
  const balance = math.ratio(terms.principal.numerator, terms.principal.denominator);
  const recast = recaster(math, loan, ticksInAYear(terms, 1n));
  return (yield* recast({ balance, earning: balance }, rateAt(terms, ZERO), undefined)).round(
    terms.decimals,
  );
}
