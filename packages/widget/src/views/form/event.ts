import { html, type TemplateResult } from "lit";
import type { List } from "../../fields/field.ts";
import { isOneOff } from "../../fields/values.ts";
import { valueText } from "../../fields/wording.ts";
import { type Item, mapValues, pathOf, type Place } from "../../fields/draft.ts";
import { isNegative } from "../../text/numbers/decimal-text.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { optionText, paymentText } from "../../text/i18n/phrases.ts";
import { asDate, isDateControl } from "../../ui/date-input.ts";
import { field } from "../../ui/field.ts";
import { itemRemover } from "../../ui/list-items.ts";
import { dynamicText, when } from "../../ui/markup.ts";
import { direction } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";

/** Such as "$4,000 a month" and "Withdrawal, after 30 years". */
function summary(
  view: View,
  { fields }: List,
  item: Item,
  kind: string,
  isDated: boolean,
): TemplateResult {
  const text = (name: string): string =>
    item[name]?.value && fields[name]
      ? valueText(
          view,
          name,
          fields[name],
          fields[name].dated ? asDate(view, item[name].value) : item[name].value,
        )
      : "";
  const values = mapValues(item, ({ value }) => value);
  const isOut = item.share || isNegative(values.amount ?? "");
  const what =
    fields.amount?.signed === "direction" ? optionText(view, isOut ? "out" : "in") : kind;
  const times = { what, start: text("start"), end: isOneOff(item) ? "" : text("end") };
  return html`<span
    ><b>${dynamicText(fields.amount ? paymentText(view, values) : text("rate"))}</b>
    <span class="note"
      >${dynamicText(view.t(times.end ? "event.between" : isDated ? "event.on" : "event.after", times))}</span
    ></span
  >`;
}

/** Collapsed to a summary line unless it is opened or has an error. */
export function event(view: View, list: string, item: Item, index: number): TemplateResult {
  const { t, store, settings, formats, problems } = view;
  const own = settings.mode.lists[list] as List;
  const { fields, titles } = own;
  const at = (name: string): Place => ({ list, index, name });
  const [single, recurring = single] = titles;
  const kind = t(isOneOff(item) ? single : recurring);
  const title = `${kind} ${formats.number(String(index + 1))}`;
  const id = `${list}.${index}`;
  const names = Object.keys(fields).filter(
    (name) => item[name] && name !== "firstPayment" && !(fields[name]?.recurring && isOneOff(item)),
  );
  // A share is always per year, however often it is taken, so its frequency gets a separate field.
  const payment = item.amount ? ["amount", "frequency"] : [];
  const isDated = isDateControl(view, at("start"));
  const labels: Record<string, MessageKey | false> = {
    share: !isOneOff(item) && "form.shareAYear",
    start: isDated && (item.frequency && !isOneOff(item) ? "form.from" : "form.on"),
  };
  const isChosen = store.display.event === id;
  const isOpen = isChosen || names.some((name) => problems.has(pathOf(at(name))));
  const editor = (): TemplateResult =>
    html`<div class="editor" @focusin=${() => isChosen || store.show({ event: id })}>
      ${field(view, names.filter((name) => payment.includes(name)).map(at), {
        style: "per",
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
        ${summary(view, own, item, kind, isDated)}
      </button>
      ${itemRemover(view, list, index, title)}
    </div>
    ${when(isOpen, editor)}
  </div>`;
}
