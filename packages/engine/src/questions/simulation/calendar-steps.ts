// The steps of a plan under a day count, from the same events as its exact result.
import type { DayCount } from "../../dates/day-count.ts";
import { EventQueue } from "../../timeline/calendar/event-queue.ts";
import type { EventHandler } from "../../timeline/calendar/recurrences.ts";
import { PHASE } from "../../timeline/model/clock.ts";
import type { Rate } from "../../timeline/model/rates.ts";
import type { Timeline } from "../../timeline/model/timeline.ts";
import { COST, type Metered } from "./cost.ts";
import { signedAmount, type Step, valueOf } from "./steps.ts";

const DAYS_IN_A_YEAR = 365.25;

/**
 * Returns a function for the steps from the previous call's date to the close of a row on `date`.
 */
export function calendarSteps(
  timeline: Timeline,
  dayCount: DayCount,
): (date: bigint) => Metered<Step[]> {
  const { elapsed, basis } = dayCount.rule;
  const continuous = timeline.terms.interestMethod === "continuous";
  const events = EventQueue.of(timeline, dayCount, true);
  let rate = timeline.rates[0] as Rate;
  let steps: Step[] = [];

  /** The step that ends now and has no payment yet. */
  function openStep(): Step {
    const last = steps.at(-1);
    if (last && !last.amount && !last.share) return last;
    const step = { years: 0, gain: 0, credits: last?.credits ?? true, amount: 0, share: 0 };
    steps.push(step);
    return step;
  }
  const handler: EventHandler = {
    advanceTime(from, to) {
      const simple = (valueOf(rate.net) * (elapsed(to) - elapsed(from))) / basis;
      const gain = continuous ? Math.expm1(simple) : simple;
      const years = (to - from) / DAYS_IN_A_YEAR;
      steps.push({ years, gain, credits: continuous, amount: 0, share: 0 });
    },
    credit: () => (openStep().credits = true),
    changeRate: (next) => (rate = next),
    pay: (amount, withdraws) => (openStep().amount = signedAmount(amount, withdraws)),
    takeShare: ({ taken }) => (openStep().share = valueOf(taken)),
  };

  return function* (date) {
    const last = dayCount.dayOf(date, timeline.ticksPerYear);
    steps = [];
    const rowClose = Number(PHASE.rowCloses);
    while (events.dispatchNext(last, rowClose, handler)) yield COST.date;
    return steps;
  };
}
