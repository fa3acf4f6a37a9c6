// The items of a plan's lists, and when each first takes effect.
import { type Frequency, type Plan, PlanError } from "@fv-calculator/engine";
import { firstPaymentOf, timeAt } from "@fv-calculator/engine/internal";
import type { I18n } from "../text/i18n/translate.ts";
import { dateAfter, looksIso } from "../text/numbers/dates.ts";
import { type Draft, type Item, itemsOf, valueIn } from "./draft.ts";
import type { Inputs, List } from "./field.ts";
import { isOneOff } from "./values.ts";

export interface ListedEvent {
  list: string;
  item: Item;
  index: number;
}

export const eventLists = ({ lists }: Inputs): string[] =>
  Object.entries(lists).flatMap(([name, { overrides }]) => (overrides ? [] : name));

export const eventsIn = (inputs: Inputs, draft: Draft): ListedEvent[] =>
  eventLists(inputs).flatMap((list) =>
    itemsOf(draft, list).map((item, index) => ({ list, item, index })),
  );

export const isRecurring = (item: Item): boolean => !!item.frequency && !isOneOff(item);

/** Such as "One-off sum". */
export function eventKind({ t }: I18n, { lists }: Inputs, { list, item }: ListedEvent): string {
  const [single, recurring = single] = (lists[list] as List).titles;
  return t(isRecurring(item) ? recurring : single);
}

/** Its own name, or one such as "One-off sum 2". */
export const eventTitle = (i18n: I18n, inputs: Inputs, event: ListedEvent): string =>
  event.item.label?.value.trim() ||
  `${eventKind(i18n, inputs, event)} ${i18n.formats.number(String(event.index + 1))}`;

/** Only flows follow the plan's timing: overpayments always fall due at the end of their period. */
const paysAtStart = (draft: Draft, { list, item }: ListedEvent): boolean =>
  !isRecurring(item) ||
  item.firstPayment?.value === "at-start" ||
  (list === "flows" && valueIn(draft, "timing") === "begin");

/** When the event first pays or takes effect. `undefined` while its inputs are invalid. */
export function firstOccurrence(
  draft: Draft,
  event: ListedEvent,
): { time: number; date?: string | undefined } | undefined {
  const { start, frequency, age } = event.item;
  const [startDate, dayCount] = [valueIn(draft, "startDate"), valueIn(draft, "dayCount")];
  if (age?.value) return { time: Number(age.value) - Number(valueIn(draft, "age")) };
  if (!start?.value) return undefined;
  try {
    if (!paysAtStart(draft, event)) {
      const plan = (startDate ? { startDate, dayCount } : {}) as Pick<
        Plan,
        "startDate" | "dayCount"
      >;
      return firstPaymentOf(plan, start.value, frequency?.value as Frequency);
    }
    if (looksIso(start.value)) return { time: timeAt(startDate, start.value), date: start.value };
    return {
      time: Number(start.value),
      date: startDate ? dateAfter(startDate, start.value) : undefined,
    };
  } catch (error) {
    if (error instanceof PlanError) return undefined;
    throw error;
  }
}
