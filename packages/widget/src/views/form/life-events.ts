import { html, nothing, type TemplateResult } from "lit";
import { isSet, type Place, placeOf } from "../../fields/draft.ts";
import { eventLists, eventsIn, type ListedEvent } from "../../fields/events.ts";
import { isEditable, isShown, mayAccept } from "../../fields/permissions.ts";
import { button, dynamicText, when } from "../../ui/markup.ts";
import { accept } from "../../ui/offer.ts";
import type { View } from "../../ui/view.ts";
import { event } from "./event.ts";
import { section } from "./section.ts";

/** A link can carry over a thousand events, so they are shown in batches. */
const BATCH_SIZE = 30;

/** The first button for each list takes the focus when an item of that list is removed. */
function addButtons(view: View): TemplateResult {
  const offers = view.additions.filter((offer) => mayAccept(view, offer));
  return html`<div class="row">
    ${offers.map((offer) => {
      const list = offer.add?.list;
      const isFirst = offer === offers.find(({ add }) => add?.list === list);
      return html`<button
        type="button"
        part="button"
        class="add"
        id=${isFirst ? `add-${list}` : nothing}
        @click=${() => accept(view, offer)}
      >
        ${offer.label}
      </button>`;
    })}
  </div>`;
}

function eventList(view: View, all: ListedEvent[], firstError: Place | undefined): TemplateResult {
  const { t, draft, store } = view;
  const inUse = all.length;
  const { moreEvents = 0, event: open } = store.display;
  const drawn = all.filter(
    ({ list, index }, at) =>
      at < BATCH_SIZE + moreEvents ||
      `${list}.${index}` === open ||
      (list === firstError?.list && index === firstError.index),
  );
  const cards = drawn.map((each) => event(view, each));
  const more = (): TemplateResult =>
    button(
      dynamicText(t("form.showMore", { n: String(inUse - drawn.length) })),
      () => store.show({ moreEvents: moreEvents + BATCH_SIZE }),
      "link",
    );
  return html`${inUse ? html`<div>${cards}</div>` : ""} ${when(drawn.length < inUse, more)}
    <p class="note">${t(isSet(draft, "startDate") ? "form.datedEventsHelp" : "form.eventsHelp")}</p>
    ${addButtons(view)}`;
}

export function lifeEvents(view: View): unknown {
  const { t, settings, problems } = view;
  const lists = eventLists(settings.mode);
  const all = eventsIn(settings.mode, view.draft).filter(({ list }) => isShown(settings, list));
  if (!all.length && !lists.some((name) => isEditable(settings, name))) return "";
  const firstError = [...problems.keys()]
    .map(placeOf)
    .find(({ list = "" }) => lists.includes(list));
  return section(view, t("form.events"), {
    inUse: all.length,
    hasError: !!firstError,
    draw: () => eventList(view, all, firstError),
  });
}
