import { currencyScale } from "../text/numbers/currency-scale.ts";
import { abs, placesIn, trimZeros } from "../text/numbers/decimal-text.ts";
import { type Field, showsUnsigned } from "./field.ts";
import type { FieldConfig } from "./config.ts";

/** The limit on slider positions, whatever the step. */
const MAX_STOPS = 1000;

/** The largest of 1, 2, 5, 10, 20 ... that is at most a tenth of the value. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 10) / 10));
  return power * ([5, 2].find((multiple) => 10 * multiple * power <= value) ?? 1);
}

/** The field with an amount's step and slider range multiplied by the currency's scale. */
export function scaledFor(field: Field, currency: string | undefined): Field {
  const scale = currencyScale(currency);
  if (field.kind !== "amount" || scale === 1) return field;
  const [from, to] = field.sliderRange ?? [0, 10];
  const step = String(Number(field.step ?? 1) * scale);
  return { ...field, step, sliderRange: [from * scale, to * scale] };
}

/**
 * A slider's values in ascending order. Unless the owner sets a step, amounts use round steps that
 * grow with the value. `usual` is the owner's default or a typed value, which the range extends
 * well past. Floats only choose the stops: each is returned as decimal text and is exact from then on.
 */
export function stopsOf(field: Field, config: FieldConfig, usual: string): string[] {
  const isAmount = field.kind === "amount";
  const { min, max } = config;
  const isUnsigned = showsUnsigned(field);
  // Bounds on a withdrawal are negative, so min and max swap when the sign is dropped.
  const [least, most] =
    isUnsigned && Number(max) <= 0
      ? [max, min].map((bound) => bound && abs(bound))
      : [isUnsigned && Number(min) < 0 ? "0" : min, max];
  const [from = 0, to = 10] = field.sliderRange ?? [];
  const size = Math.abs(Number(usual)) || 0;
  const first = least ?? String(Math.min(from, isUnsigned ? size : Number(usual) || from));
  const beyond = Math.max(size, Number(first)) * (isAmount ? 5 : 1.25);
  const unit = (isAmount ? 10 : 1) * roundStep(beyond);
  const reach = beyond <= to && to < unit ? to : Math.max(to, Math.ceil(beyond / unit) * unit);
  const last = most ?? String(Math.min(reach, isAmount ? 1e17 : Number(field.range?.[2] ?? reach)));

  const fixedStep = config.step ?? (isAmount ? undefined : field.step);
  const span = Number(last) - Number(first);
  const evenStep = fixedStep && Number(fixedStep) * Math.ceil(span / Number(fixedStep) / MAX_STOPS);
  const places = Math.min(Math.max(placesIn(fixedStep ?? ""), placesIn(first)), 8);
  const stops = [first];
  for (let value = Number(first); span > 0;) {
    const step = roundStep(Math.max(value, span / 100));
    value = evenStep
      ? Number(first) + stops.length * evenStep
      : (Math.floor(value / step) + 1) * step;
    const stop = trimZeros(value.toFixed(evenStep ? places : 0));
    if (!(Number(stop) < Number(last)) || stops.length > MAX_STOPS) break;
    stops.push(stop);
  }
  return [...stops, last];
}
