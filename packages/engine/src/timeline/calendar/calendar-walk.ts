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
  withdraw,
} from "../model/account.ts";
import { PHASE } from "../model/clock.ts";
import { leapCompound, leapSimple } from "../model/closed-form.ts";
import type { Rate } from "../model/rates.ts";
import type { Parts } from "../model/shares.ts";
import { takeShare } from "../model/take-share.ts";
import type { Timeline } from "../model/timeline.ts";
import { credit, resultLimitOf, roundsBalance, type Walk } from "../model/walk.ts";
import { Agenda, EVENT_COST } from "./event-queue.ts";
import type { Follower } from "./recurrences.ts";

/** A length in ticks, which come in eights as the timeline's do. Its `period` is a year of them. */
const ticks = (length: number): bigint => BigInt(8 * length);

/** A leap that might run out is given up, a day at a time, so it should not be long. */
const LONGEST_LEAP = 64;

/** Stands for the date of a withdrawal, which is slow to find and seldom needed. */
const UNDATED = -8n;

/** Carries an account from event to event under a day count. Its rates are those of a year. */
export class DatedWalk implements Walk, Follower {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  private readonly dayCount: DayCount;
  private readonly agenda: Agenda;
  private rate: Rate;
  /** Days that compound alike, with nothing rounded, are crossed in one go. */
  private readonly leapsDays: boolean;
  /** The year fraction of a length, which is in parts of the day count's basis. */
  private readonly fractionOf: (length: number) => Real;
  /** A rate for one day of some length. */
  private readonly dailyRate: (rate: Rate) => (length: number) => Rate;

  constructor(timeline: Timeline, dayCount: DayCount, from?: DatedWalk) {
    const { math, terms, period, rates } = timeline;
    this.timeline = timeline;
    this.dayCount = dayCount;
    this.account = from ? { ...from.account } : openAccount(timeline);
    this.resultLimit = from?.resultLimit ?? resultLimitOf(math);
    this.rate = from?.rate ?? (rates[0] as Rate);
    this.leapsDays = isDaily(terms.periods) && !roundsBalance(terms);
    this.agenda = from?.agenda.fork() ?? Agenda.of(timeline, dayCount, !this.leapsDays);
    this.fractionOf = from?.fractionOf ?? memoize((length) => math.ratio(ticks(length), period));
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
            runWorth: new Map(),
          };
        }),
      );
  }

  fork(): Walk {
    return new DatedWalk(this.timeline, this.dayCount, this);
  }

  to(date: bigint): Pausable<this> {
    return this.advance(date, PHASE.rowCloses);
  }

  toRepayment(date: bigint): Pausable<this> {
    return this.advance(date, this.timeline.terms.begin ? PHASE.beginOut : PHASE.rowCloses);
  }

  private *advance(date: bigint, phase: bigint): Pausable<this> {
    const { math, year, dateCost } = this.timeline;
    math.work.spend(3 * dateCost);
    const [day, until] = [this.dayCount.dayOf(date, year), Number(phase)];
    while (this.agenda.tellNext(day, until, this)) if (math.work.takesPause()) yield;
    return this;
  }

  passTime(from: number, to: number): void {
    const { elapsed, alikeUntil } = this.dayCount.counting;
    if (!this.leapsDays) return this.earn(elapsed(to) - elapsed(from));
    const { account, rate } = this;
    for (let day = from, until; day < to; day = until) {
      until = to - day > 1 ? Math.min(to, alikeUntil(day)) : to;
      const [days, length] = [until - day, elapsed(until) - elapsed(day)];
      if (days === 1 || !rate.netSign) this.earn(length);
      else compound(account, this.dailyRate(rate)(length / days), ticks(length));
      account.earning = account.balance;
    }
  }

  private earn(length: number): void {
    const { timeline, account, rate } = this;
    if (!length) return;
    if (timeline.terms.method === "continuous" && rate.netSign)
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
    withdraw(this.timeline, this.account, amount, UNDATED);
    this.dateDepletion(day);
  }

  /** Days that count alike are equal periods, so the closed forms for those hold. */
  payDaily(amount: Real, withdraws: boolean, day: number, most: number): number {
    const { timeline, account, rate, leapsDays } = this;
    const { elapsed, alikeUntil } = this.dayCount.counting;
    const days = Math.min(most, alikeUntil(day) - day, LONGEST_LEAP);
    if (days < 2 || account.balance.isZero) return 0;
    const length = elapsed(day + 1) - elapsed(day);
    const [step, count] = [ticks(length), BigInt(days)];
    const runs = [{ first: step, step, count, withdraws, amount }];
    const span = { rate, start: 0n, end: count * step, runs };
    if (!rate.netSign || !(leapsDays || timeline.terms.method === "continuous"))
      return leapSimple(timeline, account, span) ? days : 0;
    if (leapsDays) span.rate = this.dailyRate(rate)(length);
    const even: Timeline = { ...timeline, terms: { ...timeline.terms, method: "equivalent" } };
    return leapCompound(even, account, span) ? days : 0;
  }

  takeShare(parts: Parts, day: number): void {
    takeShare(this.timeline, this.account, parts, UNDATED);
    this.dateDepletion(day);
  }

  private dateDepletion(day: number): void {
    const { account, dayCount, timeline } = this;
    if (account.depletedAt === UNDATED) account.depletedAt = dayCount.dateOf(day, timeline.year);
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
