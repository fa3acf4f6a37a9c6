// Which options and events change the answer. Each is taken out in turn, and the answers compared.
import type { Pausable } from "@fv-calculator/engine/internal";
import { type Draft, itemsOf, optionsInUse } from "../../fields/draft.ts";
import { eventsIn, eventTitle, firstOccurrence, type ListedEvent } from "../../fields/events.ts";
import type { Inputs } from "../../fields/field.ts";
import type { Answer, Answered, Context } from "../../mode.ts";
import type { Line, Offer, Report } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { today, yearOf } from "../../text/numbers/dates.ts";
import { TIME_TOLERANCE } from "../../text/numbers/months.ts";
import { type AnyOutcome, withValues } from "./outcome.ts";
import { termInYears, yearsTo } from "./payments.ts";
import type { FormPlan } from "./to-plan.ts";

/** With more events than this, they are only checked against the plan's end. */
const MOST_EVENTS_TRIED = 12;

/** These are inputs of the question, or have sentences of their own. */
const NOT_ASSUMPTIONS = [
  "variance",
  "volatility",
  "confidence",
  "untilAge",
  "endDate",
  "target",
  "upfrontFee",
  "price",
  "downPayment",
  "propertyTax",
  "homeInsurance",
  "mortgageInsurance",
  "otherCosts",
  "serviceFee",
];

export interface Effects {
  /** The options in use that change the answer, and those that do not. */
  options: string[];
  idleOptions: string[];
  /** The events that change the answer, those that fall after the end, and the rest. */
  events: ListedEvent[];
  lateEvents: ListedEvent[];
  idleEvents: ListedEvent[];
}

const withoutEvent = (draft: Draft, { list, item }: ListedEvent): Draft => ({
  ...draft,
  lists: { ...draft.lists, [list]: itemsOf(draft, list).filter((each) => each !== item) },
});

const figuresOf = (answer: Answer | undefined): string =>
  JSON.stringify([answer?.solution, answer?.projection]);

function* differs(outcome: Answered<AnyOutcome>, other: Draft): Pausable<boolean> {
  return figuresOf(yield* outcome.answerTo(other)) !== figuresOf(outcome.answer);
}

/** Whether the answer is another when this input is 0. */
export const dependsOn = (outcome: Answered<AnyOutcome>, name: string): Pausable<boolean> =>
  differs(outcome, withValues(outcome.draft, { [name]: "0" }));

/** `end` is when the plan really ends, in years. */
export function* effectsOf(
  inputs: Inputs,
  outcome: Answered<AnyOutcome>,
  end: number,
): Pausable<Effects> {
  const { draft } = outcome;
  const effects: Effects = {
    options: [],
    idleOptions: [],
    events: [],
    lateEvents: [],
    idleEvents: [],
  };

  for (const [name, { initial }] of optionsInUse(inputs, draft)) {
    if (NOT_ASSUMPTIONS.includes(name)) continue;
    const hasEffect = yield* differs(outcome, withValues(draft, { [name]: initial }));
    (hasEffect ? effects.options : effects.idleOptions).push(name);
  }

  const events = eventsIn(inputs, draft);
  for (const event of events) {
    const isLate = (firstOccurrence(draft, event)?.time ?? 0) > end + TIME_TOLERANCE;
    const hasEffect =
      events.length > MOST_EVENTS_TRIED
        ? !isLate
        : yield* differs(outcome, withoutEvent(draft, event));
    (hasEffect ? effects.events : isLate ? effects.lateEvents : effects.idleEvents).push(event);
  }
  return effects;
}

export const eventPath = ({ list, index }: ListedEvent): string => `${list}.${index}`;

/** A note at each input that does nothing. */
export function effectNotes(
  { t }: I18n,
  { idleOptions, idleEvents, lateEvents }: Effects,
): Report["notes"] {
  const idle = [...idleOptions, ...idleEvents.map(eventPath)];
  return Object.fromEntries([
    ...idle.map((path) => [path, { text: t("hint.noEffect") }]),
    ...lateEvents.map((event) => [eventPath(event), { text: t("hint.afterEnd") }]),
  ]);
}

/** A reading of an event's time that the visitor probably meant, such as an age or a calendar year. */
export type MeantTime = (typed: number) => { text: string; start: string } | undefined;

/** Reads 2030 as that calendar year, if the plan reaches it. */
export const asCalendarYear =
  ({ formats }: I18n, plan: FormPlan): MeantTime =>
  (year) => {
    if (!Number.isInteger(year) || year < 1900 || year > 2999) return undefined;
    const start = plan.startDate ? `${year}-01-01` : String(year - yearOf(today()));
    const time = yearsTo(plan, start);
    return time >= 0 && time <= termInYears(plan) ? { text: formats.year(year), start } : undefined;
  };

/** Says that events fall after the end, and offers the time that was probably meant. */
export function lateEventLines(
  context: Context,
  { lateEvents }: Effects,
  meant: MeantTime,
): Line[] {
  const { t, settings } = context;
  const [first] = lateEvents;
  if (!first) return [];
  const text =
    lateEvents.length > 1
      ? t("says.manyAfterEnd", { n: String(lateEvents.length) })
      : t("says.afterEnd", { name: eventTitle(context, settings.mode, first) });
  const offers = lateEvents.slice(0, 3).flatMap((event): Offer[] => {
    const found = meant(Number(event.item.start?.value));
    if (!found) return [];
    return [
      {
        label: t("hint.use", { value: found.text }),
        set: { [`${eventPath(event)}.start`]: found.start },
      },
    ];
  });
  return [
    { text, tone: "warning" },
    { text: "", offers },
  ];
}
