import { Doubles } from "../../arithmetic/doubles.ts";
import { compare, type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { Work } from "../../arithmetic/work.ts";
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

type Money = Pick<Account, "balance" | "earning">;

/** The rate in force at a time. Of two changes at one time the last listed wins. */
export function rateAt({ rate, rateChanges }: Terms, time: Fraction): Fraction {
  let latest = { start: ZERO, rate };
  for (const change of rateChanges) {
    if (compare(change.start, time) <= 0n && compare(change.start, latest.start) >= 0n)
      latest = change;
  }
  return latest.rate;
}

/** The terms as a lender sees them when it works out a repayment, on a day when `rate` is in force. */
export function outlookOf(
  { terms, equalPrincipal, recastsRate }: LoanTerms,
  rate: Fraction,
): Terms {
  const unrounded = { ...terms, roundsEachPeriod: false };
  if (equalPrincipal) return { ...unrounded, rate: ZERO, rateChanges: [], fee: ZERO };
  return recastsRate ? { ...unrounded, rate, rateChanges: [] } : unrounded;
}

/** Simple interest that is paid off with each repayment comes to the same as compounding then. */
const asCompounded = (terms: Terms): Terms =>
  terms.method === "simple"
    ? { ...terms, method: "prorated", periods: repaymentsAYear(terms), effective: false }
    : terms;

/**
 * Gives the repayment that takes an account to the target, from just after the repayment on `date`
 * (or from the start): (what it would grow to - target) / what repayments of 1 would grow to.
 */
export function recaster(
  math: Arithmetic,
  loan: LoanTerms,
  year: bigint,
): (owed: Money, rate: Fraction, date: bigint | undefined) => Pausable<Real> {
  const { years, lastRepayment = years, decimals } = loan.terms;
  const { top, bottom } = loan.goal?.target ?? ZERO;
  const walksAt = memoize((rate: Fraction): [Walk, Walk] => {
    const outlook = asCompounded(outlookOf(loan, rate));
    const walk = (terms: Terms, payment: bigint): Walk =>
      startWalk(math, withValue(terms, "contribution", fraction(payment)), year, 1);
    return [walk(outlook, 0n), walk({ ...outlook, flows: [] }, 1n)];
  });
  const end = toTicks(lastRepayment, year);
  const ends = new Map<Walk, Real>();
  const { dayCount, flows, method } = loan.terms;

  function* atEnd(walk: Walk): Pausable<Real> {
    const balance = ends.get(walk) ?? (yield* walk.fork().toRepayment(end)).account.balance;
    ends.set(walk, balance);
    return balance;
  }
  // A day count has no leaps, so going to the end from every repayment would be quadratic. Without
  // flows all that is owed after one grows alike, and the ends of the two walks tell by how much.
  function* byRatio(
    balance: Real,
    [owing, paying]: [Walk, Walk],
  ): Pausable<[Real, Real] | undefined> {
    if (!dayCount || flows.length || method === "simple") return undefined;
    if (!owing.account.balance.exceeds(math.zero)) return undefined;
    const growth = (yield* atEnd(owing)).over(owing.account.balance);
    const worth = (yield* atEnd(paying)).minus(paying.account.balance.times(growth));
    return worth.exceeds(math.zero) ? [balance.times(growth), worth] : undefined;
  }
  function* grown(walk: Walk, money: Money): Pausable<Real> {
    const ahead = walk.fork();
    Object.assign(ahead.account, money);
    return (yield* ahead.toRepayment(end)).account.balance;
  }

  return function* ({ balance, earning }, rate, date) {
    const walks = walksAt(rate);
    if (date !== undefined) for (const walk of walks) yield* walk.toRepayment(date);
    const [owed, worth] = (yield* byRatio(balance, walks)) ?? [
      yield* grown(walks[0], { balance, earning }),
      yield* grown(walks[1], { balance: math.zero, earning: math.zero }),
    ];
    if (worth.isZero) return math.zero;
    const repayment = owed.minus(math.ratio(top, bottom)).over(worth);
    return roundMoney(math, repayment.max(math.zero), decimals);
  };
}

/** The first repayment in minor units, unchecked: a place for the exact search to start. */
export function* roughRepayment(loan: LoanTerms): Pausable<bigint> {
  const { terms } = loan;
  const math = new Doubles(new Work());
  const balance = math.ratio(terms.principal.top, terms.principal.bottom);
  const recast = recaster(math, loan, ticksInAYear(terms, 1n));
  return (yield* recast({ balance, earning: balance }, rateAt(terms, ZERO), undefined)).round(
    terms.decimals,
  );
}
