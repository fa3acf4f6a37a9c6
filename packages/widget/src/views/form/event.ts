import { html, type TemplateResult } from "lit";
import { mapValues, pathOf, type Place } from "../../fields/draft.ts";
import {
  eventKind,
  eventTitle,
  firstOccurrence,
  isRecurring,
  type ListedEvent,
} from "../../fields/events.ts";
import type { List } from "../../fields/field.ts";
import { isOneOff } from "../../fields/values.ts";
import { termText } from "../../text/i18n/durations.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { choiceText, paymentText } from "../../text/i18n/phrases.ts";
import { looksIso } from "../../text/numbers/dates.ts";
import { isNegative } from "../../text/numbers/decimal-text.ts";
import { asDate, isDateControl } from "../../ui/date-input.ts";
import { field, noteAt } from "../../ui/field.ts";
import { itemRemover } from "../../ui/list-items.ts";
import { dynamicText, when } from "../../ui/markup.ts";
import { direction } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";

/** Such as "Withdrawal, first after 30 years, 1 month". A recurring event names its first payment. */
function whenText(view: View, event: ListedEvent, what: string): string {
  const { t, formats, draft } = view;
  const { item } = event;
  if (item.age) {
    const [start = "", end] = [item.age, item.untilAge].map(
      (age) => age?.value && formats.number(age.value),
    );
    const key = !isRecurring(item) ? "event.atAge" : end ? "event.betweenAges" : "event.fromAge";
    return t(key, { what: item.label?.value.trim() || what, start, end: end ?? "" });
  }
  const timeText = (value = ""): string => {
    if (!value) return "";
    return looksIso(value) ? formats.date(value) : termText(view, { years: value });
  };
  const first = firstOccurrence(draft, event);
  const start = timeText(first ? (first.date ?? first.time.toFixed(4)) : item.start?.value);
  const isDated = isDateControl(view, { ...event, name: "start" });
  if (!isRecurring(item)) return t(isDated ? "event.on" : "event.after", { what, start });
  const end = timeText(asDate(view, item.end?.value ?? ""));
  if (!end) return t(isDated ? "event.first" : "event.firstAfter", { what, start });
  return t(isDated ? "event.firstUntil" : "event.firstAfterUntil", { what, start, end });
}

function summary(view: View, { fields }: List, event: ListedEvent): TemplateResult {
  const values = mapValues(event.item, ({ value }) => value);
  const isOut = event.item.share || isNegative(values.amount ?? "");
  const what =
    fields.amount?.signed === "direction"
      ? choiceText(view, event.list, isOut ? "out" : "in")
      : eventKind(view, view.settings.mode, event);
  const size = fields.amount
    ? paymentText(view, values)
    : values.rate && view.formats.percent(values.rate);
  const note = noteAt(view, `${event.list}.${event.index}`)?.text;
  return html`<span
    ><b>${dynamicText(size ?? "")}</b>
    <span class="note">${dynamicText(whenText(view, event, what))}</span>
    ${note && html`<span class="note hint event-note">${dynamicText(note)}</span>`}</span
  >`;
}

/** Collapsed to a summary line unless it is opened or has an error. */
export function event(view: View, listed: ListedEvent): TemplateResult {
  const { t, store, settings, problems, guidance } = view;
  const { list, item, index } = listed;
  const own = settings.mode.lists[list] as List;
  const { fields } = own;
  const at = (name: string): Place => ({ list, index, name });
  const title = eventTitle(view, settings.mode, listed);
  const id = `${list}.${index}`;
  const names = Object.keys(fields).filter(
    (name) => item[name] && name !== "firstPayment" && !(fields[name]?.recurring && isOneOff(item)),
  );
  // A share is always per year, however often it is taken, so its frequency gets a separate field.
  const payment = item.amount ? ["amount", "frequency"] : [];
  const isDated = !!item.start && isDateControl(view, at("start"));
  const labels: Record<string, MessageKey | false> = {
    share: !isOneOff(item) && "form.shareAYear",
    start: isDated && (item.frequency && !isOneOff(item) ? "form.firstOn" : "form.on"),
  };
  const isChosen = store.display.event === id;
  const isOpen = isChosen || names.some((name) => problems.has(pathOf(at(name))));
  const editor = (): TemplateResult =>
    html`<div class="editor" @focusin=${() => isChosen || store.show({ event: id })}>
      ${field(view, names.filter((name) => payment.includes(name)).map(at), {
        style: "per",
        help: item.rises?.value === "never" ? undefined : guidance?.help[`${list}.amount`],
        choices: {
          content: when(
            fields.amount?.signed === "direction",
            () => html`<div class="choices">${direction(view, at("amount"))}</div>`,
          ),
          places: [],
        },
      })}
      <div class="pair">
        ${names.filter((name) => !payment.includes(name)).map((name) => field(view, [at(name)], { label: labels[name] ? t(labels[name]) : undefined }))}
      </div>
    </div>`;
  return html`<div class="event" role="group" aria-label=${title}>
    <div class="card-head">
      <button
        type="button"
        id=${id}
        class="opener"
        aria-expanded=${isOpen}
        @click=${() => store.show({ event: isChosen ? undefined : id })}
      >
        ${summary(view, own, listed)}
      </button>
      ${itemRemover(view, list, index, title)}
    </div>
    ${when(isOpen, editor)}
  </div>`;
}
