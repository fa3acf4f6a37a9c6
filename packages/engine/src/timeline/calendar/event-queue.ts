import type { Work } from "../../arithmetic/work.ts";
import type { DayCount } from "../../dates/day-count.ts";
import type { Timeline } from "../model/timeline.ts";
import { type Follower, type Recurrence, recurrencesOf } from "./recurrences.ts";

/** The work of one event, beside its arithmetic. */
export const EVENT_COST = 3;

// A *moment* is 8 times a day, plus a phase.
const PHASES = 8;
const NEVER = 2 ** 29;

/** The next event of a recurrence. At one moment, the lower `rank` goes first. */
interface Entry {
  readonly moment: number;
  readonly rank: number;
  readonly index: number;
  readonly recurrence: Recurrence;
}

function entryOf(recurrence: Recurrence, rank: number, index: number): Entry {
  const day = recurrence.dayOf(index);
  const moment = day > recurrence.last ? NEVER : PHASES * day + recurrence.phase;
  return { moment, rank, index, recurrence };
}

const order = (a: Entry, b: Entry): number => a.moment - b.moment || a.rank - b.rank;

/** Merges recurrences into one order of events, holding only the next of each. */
export class Agenda {
  private readonly work: Work;
  private day: number;
  /** A binary heap, with the next event first. */
  private readonly heap: Entry[];

  private constructor(work: Work, day: number, heap: Entry[]) {
    this.work = work;
    this.day = day;
    this.heap = heap;
  }

  /** Queues all of a plan's events. Crediting interest is one of them only if `credits` is set. */
  static of(timeline: Timeline, { start }: DayCount, credits: boolean): Agenda {
    const entries = recurrencesOf(start, timeline, credits).map((each, rank) =>
      entryOf(each, rank, 0),
    );
    return new Agenda(timeline.math.work, start, entries.sort(order));
  }

  /** A second agenda from the same point. */
  fork(): Agenda {
    this.work.spend(this.heap.length >> 4);
    return new Agenda(this.work, this.day, [...this.heap]);
  }

  /**
   * Tells of the next event, if there is one up to and including a phase of a day. Otherwise it lets
   * time pass to that day, and gives false.
   */
  tellNext(day: number, phase: number, follower: Follower): boolean {
    const { heap } = this;
    const next = heap[0];
    const limit = PHASES * day + phase;
    if (!next || next.moment > limit) {
      this.passTime(day, follower);
      return false;
    }
    const { moment, rank, index, recurrence } = next;
    this.passTime(Math.floor(moment / PHASES), follower);
    recurrence.tell(follower, index, this.day);
    const other = Math.min(heap[1]?.moment ?? NEVER, heap[2]?.moment ?? NEVER, limit + 1);
    const clearDays = Math.floor((other - 1 - moment) / PHASES);
    const leapt = (clearDays > 1 && recurrence.leap?.(follower, index, this.day, clearDays)) || 0;
    this.day += leapt;
    this.replaceFirst(entryOf(recurrence, rank, index + 1 + leapt));
    return true;
  }

  private passTime(day: number, follower: Follower): void {
    if (day > this.day) follower.passTime(this.day, (this.day = day));
  }

  private replaceFirst(entry: Entry): void {
    const { heap } = this;
    let place = 0;
    let cost = EVENT_COST;
    for (let child = 1; child < heap.length; child = 2 * place + 1, cost++) {
      if (child + 1 < heap.length && order(heap[child + 1] as Entry, heap[child] as Entry) < 0)
        child++;
      if (order(entry, heap[child] as Entry) < 0) break;
      heap[place] = heap[child] as Entry;
      place = child;
    }
    heap[place] = entry;
    this.work.spend(cost);
  }
}
