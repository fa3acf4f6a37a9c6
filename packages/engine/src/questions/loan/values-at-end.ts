// What a debt, and repayments of 1, will have grown to by a loan's last repayment.
import { fraction, negate, ZERO } from "../../arithmetic/fraction.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import { toTicks } from "../../dates/times.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import type { Account } from "../../timeline/model/account.ts";
import { maxPeriodFactor } from "../../timeline/model/rates.ts";
import type { Walk } from "../../timeline/model/walk.ts";
import { startWalk } from "../../timeline/start-walk.ts";

export type Balances = Pick<Account, "balance" | "earning">;

export interface ValuesAtEnd {
  /** The debt, with the flows still to come and no repayments. */
  debt: Real;
  /** Repayments of 1. */
  annuity: Real;
}

/** Gives the values from just after the repayment on `date`. Dates must not go back. */
type Valuer<Values> = (owed: Balances, date: bigint, nextDate: bigint) => Pausable<Values>;

const withPayment = (terms: Terms, payment: bigint): Terms =>
  withValue(terms, "contribution", fraction(payment));

const endOf = ({ years, lastRepayment = years }: Terms, ticksPerYear: bigint): bigint =>
  toTicks(lastRepayment, ticksPerYear);

function* balanceOn(walk: Walk, date: bigint, money?: Balances): Pausable<Real> {
  const ahead = walk.fork();
  Object.assign(ahead.account, money);
  return (yield* ahead.advanceToRepayment(date)).account.balance;
}

/** The values of the whole loan, from its start. */
export function* valuesFromStart(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
): Pausable<ValuesAtEnd> {
  const atEnd = (each: Terms): Pausable<Real> =>
    balanceOn(startWalk(math, each, ticksPerYear, 1), endOf(terms, ticksPerYear));
  return {
    debt: yield* atEnd(withPayment(terms, 0n)),
    annuity: yield* atEnd(withPayment({ ...terms, principal: ZERO, flows: [] }, 1n)),
  };
}

/** Walks to the end each time. Over equal periods that is a closed form. */
function byWalking(math: Arithmetic, terms: Terms, ticksPerYear: bigint): Valuer<ValuesAtEnd> {
  const end = endOf(terms, ticksPerYear);
  const debt = startWalk(math, withPayment(terms, 0n), ticksPerYear, 1);
  const annuity = startWalk(math, withPayment({ ...terms, flows: [] }, 1n), ticksPerYear, 1);
  const nothing = { balance: math.zero, earning: math.zero };
  return function* ({ balance, earning }, date) {
    return {
      debt: yield* balanceOn(yield* debt.advanceToRepayment(date), end, { balance, earning }),
      annuity: yield* balanceOn(yield* annuity.advanceToRepayment(date), end, nothing),
    };
  };
}

/**
 * A calendar walk visits every repayment, so walking to the end from each would be quadratic. But
 * interest is credited on those dates, so any balance then grows by one factor. A series is walked
 * to the end once, and its later payments are worth: its final balance - its balance now × factor.
 * Gives `undefined` if a lump sum might clear the debt, which would break that proportion.
 */
function byRatio(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
): Valuer<ValuesAtEnd | undefined> {
  const end = endOf(terms, ticksPerYear);
  const walkOf = (changes: Partial<Terms>, payment = 0n): Walk => {
    const own = { ...terms, principal: ZERO, flows: [], ...changes };
    return startWalk(math, withPayment(own, payment), ticksPerYear, 1);
  };
  const unit = walkOf({ principal: fraction(1n) });
  const repayments = walkOf({}, 1n);
  const [borrowing, lumpSums] = [
    terms.flows,
    terms.flows.map((flow) => ({ ...flow, amount: negate(flow.amount) })),
  ]
    .map((flows) => flows.filter(({ amount }) => amount.numerator > 0n))
    .map((flows) => (flows.length ? walkOf({ flows }) : undefined));
  // A lump sum must be covered by credited money alone, which is at most 366/360 of a year old.
  const yearly = unit.timeline.rates.reduce(
    (most, rate) => most.max(maxPeriodFactor(math, rate)),
    math.one,
  );
  const finalBalances = new Map<Walk, Real>();
  function* finalBalance(walk: Walk): Pausable<Real> {
    const balance = finalBalances.get(walk) ?? (yield* balanceOn(walk, end));
    finalBalances.set(walk, balance);
    return balance;
  }

  return function* ({ balance, earning }, date, nextDate) {
    const now = (yield* unit.advanceToRepayment(date)).account.balance;
    if (!now.provablyExceeds(math.zero)) return undefined;
    const growth = (yield* finalBalance(unit)).dividedBy(now);
    function* laterPayments(walk: Walk | undefined): Pausable<Real> {
      if (!walk) return math.zero;
      const soFar = (yield* walk.advanceToRepayment(date)).account.balance;
      return (yield* finalBalance(walk)).minus(soFar.times(growth));
    }
    const [annuity, paidOff] = [yield* laterPayments(repayments), yield* laterPayments(lumpSums)];
    let debt = earning.times(growth);
    if (!annuity.provablyExceeds(math.zero)) return undefined;
    if (lumpSums && !debt.provablyExceeds(paidOff.times(yearly).times(yearly))) return undefined;
    if (balance !== earning) {
      // Unpaid simple interest grows only from the next repayment on.
      const later = (yield* finalBalance(unit)).dividedBy(yield* balanceOn(unit, nextDate));
      debt = debt.plus(balance.minus(earning).times(later));
    }
    return { debt: debt.plus(yield* laterPayments(borrowing)).minus(paidOff), annuity };
  };
}

export function valuerOf(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
): Valuer<ValuesAtEnd> {
  const walked = byWalking(math, terms, ticksPerYear);
  if (!terms.dayCount) return walked;
  const proportional = byRatio(math, terms, ticksPerYear);
  return function* (...parameters) {
    return (yield* proportional(...parameters)) ?? (yield* walked(...parameters));
  };
}
