import type { WorkBudget } from "../../arithmetic/work.ts";
import type { DayCount } from "../../dates/day-count.ts";
import type { Timeline } from "../model/timeline.ts";
import { type EventHandler, type Recurrence, recurrencesOf } from "./recurrences.ts";

/** The cost of one event, excluding its arithmetic. */
export const EVENT_COST = 3;

// Here a *moment* is 8 times a day number, plus a phase as in `clock.ts`.
const PHASES = 8;
const NEVER = 2 ** 29;

/** The next event of a recurrence. At equal moments, the lower `rank` goes first. */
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

/** Merges recurrences into one ordered sequence of events, holding only the next event of each. */
export class EventQueue {
  private readonly work: WorkBudget;
  private day: number;
  /** A binary heap, with the next event first. */
  private readonly heap: Entry[];

  private constructor(work: WorkBudget, day: number, heap: Entry[]) {
    this.work = work;
    this.day = day;
    this.heap = heap;
  }

  /** Queues all of a plan's events. Crediting interest is one of them only if `credits` is set. */
  static of(timeline: Timeline, { start }: DayCount, credits: boolean): EventQueue {
    const entries = recurrencesOf(start, timeline, credits).map((each, rank) =>
      entryOf(each, rank, 0),
    );
    return new EventQueue(timeline.math.work, start, entries.sort(order));
  }

  /** An independent copy of this queue. */
  fork(): EventQueue {
    this.work.spend(this.heap.length >> 4);
    return new EventQueue(this.work, this.day, [...this.heap]);
  }

  /**
   * Dispatches the next event, if there is one up to and including this phase of `day`. Otherwise
   * it advances time to `day` and returns false.
   */
  dispatchNext(day: number, phase: number, handler: EventHandler): boolean {
    const { heap } = this;
    const next = heap[0];
    const limit = PHASES * day + phase;
    if (!next || next.moment > limit) {
      this.advanceTime(day, handler);
      return false;
    }
    const { moment, rank, index, recurrence } = next;
    this.advanceTime(Math.floor(moment / PHASES), handler);
    recurrence.dispatch(handler, index, this.day);
    const nextOtherMoment = Math.min(heap[1]?.moment ?? NEVER, heap[2]?.moment ?? NEVER, limit + 1);
    const freeDays = Math.floor((nextOtherMoment - 1 - moment) / PHASES);
    const extraDays =
      (freeDays > 1 && recurrence.dispatchDays?.(handler, index, this.day, freeDays)) || 0;
    this.day += extraDays;
    this.replaceFirst(entryOf(recurrence, rank, index + 1 + extraDays));
    return true;
  }

  private advanceTime(day: number, handler: EventHandler): void {
    if (day > this.day) handler.advanceTime(this.day, (this.day = day));
  }

  private replaceFirst(entry: Entry): void {
    const { heap } = this;
    let parent = 0;
    let cost = EVENT_COST;
    for (let child = 1; child < heap.length; child = 2 * parent + 1, cost++) {
      if (child + 1 < heap.length && order(heap[child + 1] as Entry, heap[child] as Entry) < 0)
        child++;
      if (order(entry, heap[child] as Entry) < 0) break;
      heap[parent] = heap[child] as Entry;
      parent = child;
    }
    heap[parent] = entry;
    this.work.spend(cost);
  }
}
