import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Entry } from "../fields/entry.ts";
import { showsUnsigned } from "../fields/field.ts";
import { isWithdrawal } from "../fields/config.ts";
import { stopsOf } from "../fields/stops.ts";
import { valueText } from "../fields/wording.ts";
import { valueIn } from "../fields/draft.ts";
import { abs } from "../text/numbers/decimal-text.ts";
import { controlAt, spokenName, valueOf } from "./control.ts";
import { figure, when } from "./markup.ts";
import type { View } from "./view.ts";

/** A touch moves the thumb at once. If it then turns out to be a scroll, the value is put back. */
const beforeTouch = new WeakMap<EventTarget, Entry>();

/** Caches each calculator's slider stops, keyed by the inputs that they depend on. */
const lastStops = new WeakMap<Element, Record<string, { key: string; stops: string[] }>>();

function stopsFor(view: View, name: string): string[] {
  const { host, draft } = view;
  const { defaults } = view.store;
  const { field, config } = controlAt(view, { name });
  const isInOtherUnit = field.quoted && valueIn(defaults, "ratePer") !== valueIn(draft, "ratePer");
  const usual = isInOtherUnit ? "" : valueIn(defaults, name);
  const known = lastStops.get(host) ?? {};
  lastStops.set(host, known);
  const key = JSON.stringify([field, config, usual]);
  if (known[name]?.key !== key) known[name] = { key, stops: stopsOf(field, config, usual) };
  return known[name].stops;
}

/** A native range over the field's stops. It only proposes values: the text field holds the exact one. */
export function slider(view: View, name: string): TemplateResult {
  const { id, field, config, entry, fixed, set } = controlAt(view, { name });
  const stops = stopsFor(view, name);
  const shown = showsUnsigned(field) ? abs(entry.value) : entry.value;
  const gaps = stops.map((stop) => Math.abs(Number(stop) - Number(shown)));
  const index = gaps.indexOf(Math.min(...gaps));
  const last = stops.length - 1;
  const sign = isWithdrawal(field, config, entry.value) ? "-" : "";
  const text = (value = ""): string => valueText(view, name === "years" ? "" : name, field, value);
  const slide = (event: Event): void => {
    view.store.drag.step();
    set({ value: sign + stops[Number(valueOf(event))] });
  };
  // The style is set as a property, since a strict content security policy blocks the attribute.
  return html`<input
      part="slider"
      class="slider"
      type="range"
      id="${id}-slider"
      max=${last}
      aria-label=${spokenName(view, { name }, field)}
      aria-valuetext=${text(shown || stops[0])}
      ?disabled=${fixed}
      .value=${live(String(index))}
      .style=${`--share: ${index / last}`}
      @pointerdown=${({ target }: Event) => target && beforeTouch.set(target, entry)}
      @pointercancel=${({ target }: Event) => set((target && beforeTouch.get(target)) ?? entry)}
      @input=${slide}
    />
    ${when(config.min && config.max, () => html`<div class="note ends" aria-hidden="true">${figure(text(stops[0]))}${figure(text(stops[last]))}</div>`)}`;
}
