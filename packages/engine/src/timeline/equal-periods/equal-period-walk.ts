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
  withdraw,
} from "../model/account.ts";
import { dateOf, PHASE } from "../model/clock.ts";
import { leapCompound, leapSimple } from "../model/closed-form.ts";
import { lastOf, type Run, runsBetween, type Stream } from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import { nextShare } from "../model/shares.ts";
import { takeShares } from "../model/take-share.ts";
import type { Timeline } from "../model/timeline.ts";
import { credit, resultLimitOf, roundsBalance, type Walk } from "../model/walk.ts";
import { alikeUntil, Stretches } from "./interval-cache.ts";
import { expectRounding } from "./min-work.ts";

/** Up to this many payments, taking them one by one is cheaper than trying smaller leaps. */
const FEW_PAYMENTS = 24n;

/** A walk over equal periods, which leaps where it can and steps where it must. */
export class EvenWalk implements Walk {
  account: Account;
  readonly timeline: Timeline;
  readonly resultLimit: Real;
  private readonly roundsBalance: boolean;
  private now = 0n;
  private rateIndex = 0;
  /** How many of the timeline's streams have been taken up, and those of them not yet finished. */
  private begun = 0;
  private active: readonly Stream[] = [];
  private timesEmptied = 0;
  /** None in a walk that only finds out how a stretch ends. */
  private stretches: Stretches | undefined;

  constructor(timeline: Timeline) {
    this.timeline = timeline;
    this.account = openAccount(timeline);
    this.resultLimit = resultLimitOf(timeline.math);
    this.roundsBalance = roundsBalance(timeline.terms);
    this.stretches = new Stretches(timeline);
  }

  fork(streams?: Stream[]): EvenWalk {
    const timeline = streams && { ...this.timeline, streams };
    return Object.assign(Object.create(EvenWalk.prototype) as EvenWalk, this, {
      account: { ...this.account },
      ...(timeline && { timeline, begun: 0, active: [], stretches: new Stretches(timeline) }),
    });
  }

  to(date: bigint): Pausable<this> {
    expectRounding(this.timeline, this.now, date);
    return this.advance(date + PHASE.rowCloses);
  }

  toRepayment(date: bigint): Pausable<this> {
    return this.advance(date + (this.timeline.terms.begin ? PHASE.beginOut : PHASE.rowCloses));
  }

  private get rate(): Rate {
    return this.timeline.rates[this.rateIndex] as Rate;
  }

  private *advance(moment: bigint): Pausable<this> {
    const { account, timeline } = this;
    const { shares, math, reach } = timeline;
    if (isEmpty(account) && this.timesEmptied > 1) yield* this.repeat(moment);
    // The moments still to be reached, the nearest last.
    const ahead = [moment];
    for (let next; (next = ahead.at(-1)) !== undefined;) {
      if (this.now >= next) ahead.pop();
      else {
        const near = reach ? min(next, (this.now / reach + 1n) * reach) : next;
        const wasEmpty = isEmpty(account);
        this.cross(this.nextStop(nextShare(shares, this.now, min(near, this.rate.until))), ahead);
        if (!wasEmpty && isEmpty(account) && ++this.timesEmptied > 1) yield* this.repeat(moment);
        if (math.work.takesPause()) yield;
      }
    }
    return this;
  }

  /**
   * An account that keeps running out repeats itself for as long as the rate and the payments do.
   * So up to a year from empty is walked once, and a year that also ends empty is multiplied out.
   */
  private *repeat(moment: bigint): Pausable<void> {
    const { account, timeline, now, rate, stretches } = this;
    const { math, year } = timeline;
    const limit = min(moment, rate.until - 1n);
    const length = min(limit - now, year);
    if (!stretches || length <= 0n) return;
    const stretch = { from: now, length, rate };
    let outcome = stretches.outcomeOf(stretch);
    if (!outcome) {
      const sample = this.fork();
      sample.stretches = undefined;
      for (const total of TOTALS) sample.account[total] = math.zero;
      outcome = (yield* sample.advance(now + length)).account;
      stretches.remember(stretch, outcome);
    }
    const years = isEmpty(outcome) ? (alikeUntil(timeline, now, limit) - now) / year : 0n;
    const times = years || 1n;
    for (const total of TOTALS)
      account[total] = account[total].plus(outcome[total].times(math.ratio(times)));
    account.balance = outcome.balance;
    account.earning = outcome.earning;
    this.now += times * length;
  }

  /** Rounding stops on every compounding date; prorating, on the first and the last in reach. */
  private nextStop(limit: bigint): bigint {
    const { period, terms } = this.timeline;
    if (!this.roundsBalance && terms.method !== "prorated") return limit;
    const intoPeriod = this.now % period;
    const nextDate = this.now - intoPeriod + period;
    if (limit <= nextDate) return limit;
    return this.roundsBalance || dateOf(intoPeriod) ? nextDate : limit - (limit % period);
  }

  private runsUpTo(stop: bigint): Run[] {
    const { streams, math, dateCost } = this.timeline;
    const from = this.begun;
    while ((streams[this.begun]?.first ?? stop + 1n) <= stop) this.begun++;
    if (this.begun > from) this.active = [...this.active, ...streams.slice(from, this.begun)];
    const runs = runsBetween(this.active, this.now, stop);
    math.work.spend(dateCost * (3 + this.active.length + 2 * runs.length));
    return runs;
  }

  /** Where it cannot leap to the stop, it adds nearer ones to those `ahead`. */
  private cross(stop: bigint, ahead: bigint[]): void {
    const { timeline, account, rate } = this;
    const { period, terms } = timeline;
    const runs = this.runsUpTo(stop);
    const span = { rate, runs, start: dateOf(this.now), end: dateOf(stop) };
    const length = span.end - span.start;
    const simple =
      !rate.netSign ||
      terms.method === "simple" ||
      (terms.method === "prorated" && length <= period);

    if (runs.every(({ first }) => first === stop)) {
      if (length && simple) accrue(timeline, account, rate, length);
      else if (length) compound(account, rate, length);
      for (const { amount, withdraws } of runs) {
        if (withdraws) withdraw(timeline, account, amount, stop);
        else deposit(account, amount);
      }
    } else if (
      !this.staysEmpty(runs) &&
      !(simple ? leapSimple : leapCompound)(timeline, account, span)
    ) {
      ahead.push(stop, ...this.smallerStops(runs, stop));
      return;
    }
    this.arrive(stop, runs);
  }

  private staysEmpty(runs: Run[]): boolean {
    const ranOut = isEmpty(this.account) && this.account.depletedAt !== undefined;
    return ranOut && runs.every(({ withdraws }) => withdraws);
  }

  /** Each payment's moment, the latest first, where they are few; else the middle of the way. */
  private smallerStops(runs: Run[], stop: bigint): bigint[] {
    if (runs.reduce((sum, { count }) => sum + count, 0n) > FEW_PAYMENTS)
      return [(this.now + stop) / 2n];
    const moments: bigint[] = [];
    for (const run of runs) {
      for (let moment = lastOf(run); moment >= run.first; moment -= run.step) moments.push(moment);
    }
    return moments.sort((a, b) => (a < b ? 1 : -1));
  }

  private arrive(stop: bigint, runs: Run[]): void {
    const { timeline, account } = this;
    const { terms, period } = timeline;
    this.now = stop;
    if (timeline.shares.length) takeShares(timeline, account, stop);
    if (runs.length) this.active = this.active.filter((stream) => lastOf(stream) > stop);
    if (stop === this.rate.until) this.rateIndex++;
    if (terms.method !== "simple" && !(stop % period)) credit(this);
  }
}
