import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Entry } from "../fields/entry.ts";
import { percentFieldOf, showsUnsigned } from "../fields/field.ts";
import { isWithdrawal } from "../fields/config.ts";
import { scaledFor, stopsOf } from "../fields/stops.ts";
import { valueText } from "../fields/wording.ts";
import { valueIn } from "../fields/draft.ts";
import { abs, percentIn } from "../text/numbers/decimal-text.ts";
import { type Control, controlAt, spokenName, valueOf } from "./control.ts";
import { keepPress } from "./keep-press.ts";
import { figure, when } from "./markup.ts";
import type { View } from "./view.ts";

/** A touch moves the thumb at once. If it then turns out to be a scroll, the value is put back. */
const beforeTouch = new WeakMap<EventTarget, Entry>();

/** An amount that is given as a percent slides as one. */
function sliderControl(view: View, name: string): Control {
  const control = controlAt(view, { name });
  const percent = percentIn(control.entry.value);
  if (!percent) return control;
  const set = ({ value }: Entry): void => control.set({ value: `${value}%` });
  return {
    ...control,
    field: percentFieldOf(control.field),
    config: {},
    entry: { value: percent },
    set,
  };
}

/** A slider's stops, with the inputs that they depend on and the value that they last suited. */
interface Scale {
  key: string;
  stops: string[];
  value: string;
}

const scales = new WeakMap<Element, Record<string, Scale>>();

/**
 * A typed value beyond the usual stops stretches them, so that a step from it is a small one. They
 * stay as they are while the slider itself changes the value.
 */
function scaleOf(view: View, name: string, value: string): Scale {
  const { host, draft, formats } = view;
  const { defaults } = view.store;
  const control = sliderControl(view, name);
  const { config, invalid } = control;
  const field = scaledFor(control.field, formats.currency);
  const isInOtherUnit = field.quoted && valueIn(defaults, "ratePer") !== valueIn(draft, "ratePer");
  const usual =
    isInOtherUnit || view.settings.mode.fields[name]?.percentOf ? "" : valueIn(defaults, name);
  const known = scales.get(host) ?? {};
  scales.set(host, known);
  const key = JSON.stringify([field, config, usual]);
  if (known[name]?.key === key && known[name].value === value) return known[name];
  const stops = stopsOf(field, config, usual);
  // A number left over from another unit, such as 5% a year turned into 5% a day, was not typed.
  const isLeftOver = known[name] && known[name].key !== key && known[name].value === value;
  const stretches = invalid !== "true" && !isLeftOver && Number(value) > Number(stops.at(-1));
  return (known[name] = { key, value, stops: stretches ? stopsOf(field, config, value) : stops });
}

/** A native range over the field's stops. It only proposes values: the text field holds the exact one. */
export function slider(view: View, name: string): TemplateResult {
  const { id, field, config, entry, set } = sliderControl(view, name);
  const shown = showsUnsigned(field) ? abs(entry.value) : entry.value;
  const scale = scaleOf(view, name, shown);
  const { stops } = scale;
  const gaps = stops.map((stop) => Math.abs(Number(stop) - Number(shown)));
  const index = gaps.indexOf(Math.min(...gaps));
  const last = stops.length - 1;
  const sign = isWithdrawal(field, config, entry.value) ? "-" : "";
  const text = (value = ""): string => valueText(view, name === "years" ? "" : name, field, value);
  const slide = (event: Event): void => {
    view.store.drag.step();
    scale.value = stops[Number(valueOf(event))] ?? "";
    set({ value: sign + scale.value });
  };
  const press = (event: Event): void => {
    keepPress.handleEvent(event);
    if (event.target) beforeTouch.set(event.target, entry);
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
      .value=${live(String(index))}
      .style=${`--share: ${index / last}`}
      @pointerdown=${press}
      @mousedown=${keepPress}
      @touchstart=${keepPress}
      @pointercancel=${({ target }: Event) => set((target && beforeTouch.get(target)) ?? entry)}
      @input=${slide}
    />
    ${when(config.min && config.max, () => html`<div class="note ends" aria-hidden="true">${figure(text(stops[0]))}${figure(text(stops[last]))}</div>`)}`;
}
