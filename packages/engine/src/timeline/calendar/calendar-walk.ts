import { compounder } from "../../arithmetic/growth.ts";
import type { Real } from "../../arithmetic/real.ts";
import { memoize } from "../../common/memoize.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { DayCount } from "../../dates/day-count.ts";
import { isDaily } from "../../dates/steps.ts";
import {
  type Account,
  accrueOver,
  compound,
  deposit,
  openAccount,
  withdrawFixed,
} from "../model/account.ts";
import { PHASE } from "../model/clock.ts";
import { tryCompoundClosedForm, trySimpleClosedForm } from "../model/closed-form.ts";
import type { Rate } from "../model/rates.ts";
import type { ShareFractions } from "../model/shares.ts";
import { takeShare } from "../model/take-share.ts";
import type { Timeline } from "../model/timeline.ts";
import { credit, resultLimitOf, roundsBalance, type Walk } from "../model/walk.ts";
import { EVENT_COST, EventQueue } from "./event-queue.ts";
import type { EventHandler } from "./recurrences.ts";

/** Converts units of the day count's basis to ticks, 8 to a unit, to match `periodOf`. */
const ticks = (length: number): bigint => BigInt(8 * length);

/** If the account might run out, the closed form is retried a day later. So keep its span short. */
const MAX_CLOSED_FORM_DAYS = 64;

/**
 * A placeholder for a withdrawal's date, which is slow to compute and only needed if it empties the
 * account.
 */
const UNKNOWN_DATE = -8n;

/** Moves an account from event to event under a day count. Its rates are per year. */
export class CalendarWalk implements Walk, EventHandler {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  private readonly dayCount: DayCount;
  private readonly events: EventQueue;
  private rate: Rate;
  /** With daily compounding and no rounding, a run of equal days is compounded in one step. */
  private readonly compoundsInBulk: boolean;
  /** The year fraction of a length given in units of the day count's basis. */
  private readonly fractionOf: (length: number) => Real;
  /** Converts a yearly rate to the rate for one day of the given length. */
  private readonly dailyRate: (rate: Rate) => (length: number) => Rate;

  constructor(timeline: Timeline, dayCount: DayCount, from?: CalendarWalk) {
    const { math, terms, ticksPerPeriod, rates } = timeline;
    this.timeline = timeline;
    this.dayCount = dayCount;
    this.account = from ? { ...from.account } : openAccount(timeline);
    this.resultLimit = from?.resultLimit ?? resultLimitOf(math);
    this.rate = from?.rate ?? (rates[0] as Rate);
    this.compoundsInBulk = isDaily(terms.periodsPerYear) && !roundsBalance(terms);
    this.events = from?.events.fork() ?? EventQueue.of(timeline, dayCount, !this.compoundsInBulk);
    this.fractionOf =
      from?.fractionOf ?? memoize((length) => math.ratio(ticks(length), ticksPerPeriod));
    this.dailyRate =
      from?.dailyRate ??
      memoize((rate) =>
        memoize((length) => {
          const [net, fee, tax] = [rate.net, rate.fee, rate.tax].map((yearly) =>
            yearly.times(this.fractionOf(length)),
          ) as [Real, Real, Real];
          return {
            ...rate,
            net,
            fee,
            tax,
            growth: compounder(math, net, ticks(length)),
            annuityFactors: new Map(),
          };
        }),
      );
  }

  fork(): Walk {
    return new CalendarWalk(this.timeline, this.dayCount, this);
  }

  advanceTo(date: bigint): Pausable<this> {
    return this.advance(date, PHASE.rowCloses);
  }

  advanceToRepayment(date: bigint): Pausable<this> {
    return this.advance(date, this.timeline.terms.paysAtStart ? PHASE.beginOut : PHASE.rowCloses);
  }

  private *advance(date: bigint, phase: bigint): Pausable<this> {
    const { math, ticksPerYear, dateCost } = this.timeline;
    math.work.spend(3 * dateCost);
    const [day, until] = [this.dayCount.dayOf(date, ticksPerYear), Number(phase)];
    while (this.events.dispatchNext(day, until, this)) if (math.work.shouldPause()) yield;
    return this;
  }

  advanceTime(from: number, to: number): void {
    const { elapsed, sameLengthUntil } = this.dayCount.rule;
    if (!this.compoundsInBulk) return this.earn(elapsed(to) - elapsed(from));
    const { account, rate } = this;
    for (let day = from, until; day < to; day = until) {
      until = to - day > 1 ? Math.min(to, sameLengthUntil(day)) : to;
      const [days, length] = [until - day, elapsed(until) - elapsed(day)];
      if (days === 1 || !rate.netSign) this.earn(length);
      else compound(account, this.dailyRate(rate)(length / days), ticks(length));
      account.earning = account.balance;
    }
  }

  private earn(length: number): void {
    const { timeline, account, rate } = this;
    if (!length) return;
    if (timeline.terms.interestMethod === "continuous" && rate.netSign)
      compound(account, rate, ticks(length));
    else accrueOver(timeline.math, account, rate, this.fractionOf(length));
  }

  credit(): void {
    credit(this);
  }

  changeRate(rate: Rate): void {
    this.rate = rate;
  }

  pay(amount: Real, withdraws: boolean, day: number): void {
    if (!withdraws) return deposit(this.account, amount);
    withdrawFixed(this.timeline, this.account, amount, UNKNOWN_DATE);
    this.setDepletionDate(day);
  }

  /** Days with the same year fraction are equal periods, so the closed forms apply to them. */
  payDaily(amount: Real, withdraws: boolean, day: number, maxDays: number): number {
    const { timeline, account, rate, compoundsInBulk } = this;
    const { elapsed, sameLengthUntil } = this.dayCount.rule;
    const days = Math.min(maxDays, sameLengthUntil(day) - day, MAX_CLOSED_FORM_DAYS);
    if (days < 2 || account.balance.isZero) return 0;
    const length = elapsed(day + 1) - elapsed(day);
    const [step, count] = [ticks(length), BigInt(days)];
    const annuities = [{ first: step, step, count, withdraws, amount }];
    const span = { rate, start: 0n, end: count * step, annuities };
    if (!rate.netSign || !(compoundsInBulk || timeline.terms.interestMethod === "continuous"))
      return trySimpleClosedForm(timeline, account, span) ? days : 0;
    if (compoundsInBulk) span.rate = this.dailyRate(rate)(length);
    const equalPeriods: Timeline = {
      ...timeline,
      terms: { ...timeline.terms, interestMethod: "equivalent" },
    };
    return tryCompoundClosedForm(equalPeriods, account, span) ? days : 0;
  }

  takeShare(fractions: ShareFractions, day: number): void {
    takeShare(this.timeline, this.account, fractions, UNKNOWN_DATE);
    this.setDepletionDate(day);
  }

  /** Replaces the placeholder with the real date, if the account has just run out. */
  private setDepletionDate(day: number): void {
    const { account, dayCount, timeline } = this;
    if (account.depletedAt === UNKNOWN_DATE)
      account.depletedAt = dayCount.dateOf(day, timeline.ticksPerYear);
  }
}

/**
 * A lower bound on the work of a calendar walk. A payment costs one event and two additions, and
 * there are about as many as with equal periods. The flow with the most payments is left out, since
 * a closed form may cover it.
 */
export function minCalendarWork({ streams }: Timeline): number {
  const counts = streams.map(({ count }) => Number(count));
  return (EVENT_COST + 2) * (counts.reduce((a, b) => a + b, 0) - Math.max(0, ...counts));
}
