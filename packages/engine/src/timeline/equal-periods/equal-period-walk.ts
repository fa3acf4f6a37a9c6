import { min } from "../../arithmetic/fraction.ts";
import type { Real } from "../../arithmetic/real.ts";
import type { Pausable } from "../../common/pausable.ts";
import {
  type Account,
  accrue,
  compound,
  deposit,
  isEmpty,
  openAccount,
  TOTALS,
  withdrawFixed,
} from "../model/account.ts";
import { dateOf, PHASE } from "../model/clock.ts";
import { tryCompoundClosedForm, trySimpleClosedForm } from "../model/closed-form.ts";
import {
  annuitiesBetween,
  type Annuity,
  lastMomentOf,
  type PaymentStream,
} from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import { nextShare } from "../model/shares.ts";
import { takeShares } from "../model/take-share.ts";
import type { Timeline } from "../model/timeline.ts";
import { credit, resultLimitOf, roundsBalance, type Walk } from "../model/walk.ts";
import { IntervalCache, samePaymentsUntil } from "./interval-cache.ts";
import { checkRoundingAffordable } from "./min-work.ts";

/** Up to this many payments, applying them one by one is cheaper than halving the span again. */
const FEW_PAYMENTS = 24n;

/** A walk over equal periods. It uses a closed form where one is valid, and otherwise steps. */
export class EqualPeriodWalk implements Walk {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  private readonly roundsBalance: boolean;
  private now = 0n;
  private rateIndex = 0;
  /** How many of the timeline's streams have started, and those of them that have not finished. */
  private startedCount = 0;
  private active: readonly PaymentStream[] = [];
  private timesEmptied = 0;
  /** `undefined` in a trial walk, whose only job is to fill the cache. */
  private cache: IntervalCache | undefined;

  constructor(timeline: Timeline) {
    this.timeline = timeline;
    this.account = openAccount(timeline);
    this.resultLimit = resultLimitOf(timeline.math);
    this.roundsBalance = roundsBalance(timeline.terms);
    this.cache = new IntervalCache(timeline);
  }

  fork(streams?: PaymentStream[]): EqualPeriodWalk {
    const timeline = streams && { ...this.timeline, streams };
    return Object.assign(Object.create(EqualPeriodWalk.prototype) as EqualPeriodWalk, this, {
      account: { ...this.account },
      ...(timeline && {
        timeline,
        startedCount: 0,
        active: [],
        cache: new IntervalCache(timeline),
      }),
    });
  }

  advanceTo(date: bigint): Pausable<this> {
    checkRoundingAffordable(this.timeline, this.now, date);
    return this.advance(date + PHASE.rowCloses);
  }

  advanceToRepayment(date: bigint): Pausable<this> {
    return this.advance(
      date + (this.timeline.terms.paysAtStart ? PHASE.beginOut : PHASE.rowCloses),
    );
  }

  private get rate(): Rate {
    return this.timeline.rates[this.rateIndex] as Rate;
  }

  private *advance(moment: bigint): Pausable<this> {
    const { account, timeline } = this;
    const { shares, math, maxSpan } = timeline;
    if (isEmpty(account) && this.timesEmptied > 1) yield* this.skipRepeatedYears(moment);
    // A stack of the moments still to be reached, with the nearest on top.
    const ahead = [moment];
    for (let next; (next = ahead.at(-1)) !== undefined;) {
      if (this.now >= next) ahead.pop();
      else {
        const near = maxSpan ? min(next, (this.now / maxSpan + 1n) * maxSpan) : next;
        const wasEmpty = isEmpty(account);
        this.stepTo(this.nextStop(nextShare(shares, this.now, min(near, this.rate.until))), ahead);
        if (!wasEmpty && isEmpty(account) && ++this.timesEmptied > 1)
          yield* this.skipRepeatedYears(moment);
        if (math.work.shouldPause()) yield;
      }
    }
    return this;
  }

  /**
   * An account that keeps running out behaves the same each year while the rate and payments do not
   * change. So up to a year from empty is walked once and cached. If that year also ends empty, its
   * totals are multiplied by the number of identical years.
   */
  private *skipRepeatedYears(moment: bigint): Pausable<void> {
    const { account, timeline, now, rate, cache } = this;
    const { math, ticksPerYear } = timeline;
    const limit = min(moment, rate.until - 1n);
    const length = min(limit - now, ticksPerYear);
    if (!cache || length <= 0n) return;
    const interval = { from: now, length, rate };
    let outcome = cache.get(interval);
    if (!outcome) {
      const trial = this.fork();
      trial.cache = undefined;
      for (const total of TOTALS) trial.account[total] = math.zero;
      outcome = (yield* trial.advance(now + length)).account;
      cache.set(interval, outcome);
    }
    const years = isEmpty(outcome)
      ? (samePaymentsUntil(timeline, now, limit) - now) / ticksPerYear
      : 0n;
    const times = years || 1n;
    for (const total of TOTALS)
      account[total] = account[total].plus(outcome[total].times(math.ratio(times)));
    account.balance = outcome.balance;
    account.earning = outcome.earning;
    this.now += times * length;
  }

  /**
   * Per-period rounding must stop on every compounding date. The prorated convention must stop on
   * the first and the last one before `limit`.
   */
  private nextStop(limit: bigint): bigint {
    const { ticksPerPeriod, terms } = this.timeline;
    if (!this.roundsBalance && terms.interestMethod !== "prorated") return limit;
    const intoPeriod = this.now % ticksPerPeriod;
    const nextDate = this.now - intoPeriod + ticksPerPeriod;
    if (limit <= nextDate) return limit;
    return this.roundsBalance || dateOf(intoPeriod) ? nextDate : limit - (limit % ticksPerPeriod);
  }

  private annuitiesUpTo(stop: bigint): Annuity[] {
    const { streams, math, dateCost } = this.timeline;
    const from = this.startedCount;
    while ((streams[this.startedCount]?.first ?? stop + 1n) <= stop) this.startedCount++;
    if (this.startedCount > from)
      this.active = [...this.active, ...streams.slice(from, this.startedCount)];
    const annuities = annuitiesBetween(this.active, this.now, stop);
    math.work.spend(dateCost * (3 + this.active.length + 2 * annuities.length));
    return annuities;
  }

  /** Moves to `stop` in one step if it can. Otherwise it pushes nearer stops onto `ahead`. */
  private stepTo(stop: bigint, ahead: bigint[]): void {
    const { timeline, account, rate } = this;
    const { ticksPerPeriod, terms } = timeline;
    const annuities = this.annuitiesUpTo(stop);
    const span = { rate, annuities, start: dateOf(this.now), end: dateOf(stop) };
    const length = span.end - span.start;
    const simple =
      !rate.netSign ||
      terms.interestMethod === "simple" ||
      (terms.interestMethod === "prorated" && length <= ticksPerPeriod);

    if (annuities.every(({ first }) => first === stop)) {
      if (length && simple) accrue(timeline, account, rate, length);
      else if (length) compound(account, rate, length);
      for (const { amount, withdraws } of annuities) {
        if (withdraws) withdrawFixed(timeline, account, amount, stop);
        else deposit(account, amount);
      }
    } else if (this.staysEmpty(annuities)) {
      for (const { amount, count } of annuities)
        account.unpaid = account.unpaid.plus(amount.times(timeline.math.ratio(count)));
    } else if (!(simple ? trySimpleClosedForm : tryCompoundClosedForm)(timeline, account, span)) {
      ahead.push(stop, ...this.smallerStops(annuities, stop));
      return;
    }
    this.finishStep(stop, annuities);
  }

  private staysEmpty(annuities: Annuity[]): boolean {
    const ranOut = isEmpty(this.account) && this.account.depletedAt !== undefined;
    return ranOut && annuities.every(({ withdraws }) => withdraws);
  }

  /** The moment of each payment, latest first, if there are few. Otherwise the midpoint. */
  private smallerStops(annuities: Annuity[], stop: bigint): bigint[] {
    if (annuities.reduce((sum, { count }) => sum + count, 0n) > FEW_PAYMENTS)
      return [(this.now + stop) / 2n];
    const moments: bigint[] = [];
    for (const annuity of annuities) {
      for (let moment = lastMomentOf(annuity); moment >= annuity.first; moment -= annuity.step)
        moments.push(moment);
    }
    return moments.sort((a, b) => (a < b ? 1 : -1));
  }

  private finishStep(stop: bigint, annuities: Annuity[]): void {
    const { timeline, account } = this;
    const { terms, ticksPerPeriod } = timeline;
    this.now = stop;
    if (timeline.shares.length) takeShares(timeline, account, stop);
    if (annuities.length) this.active = this.active.filter((stream) => lastMomentOf(stream) > stop);
    if (stop === this.rate.until) this.rateIndex++;
    if (terms.interestMethod !== "simple" && !(stop % ticksPerPeriod)) credit(this);
  }
}
