import { abs, placesIn, trimZeros } from "../text/numbers/decimal-text.ts";
import { type Field, showsUnsigned } from "./field.ts";
import type { FieldConfig } from "./config.ts";

/** A slider has no more places to stop than this, whatever its step. */
const MOST_STOPS = 1000;

/** The largest of 1, 2, 5, 10, 20 ... that is at most a tenth of the value. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 10) / 10));
  return power * ([5, 2].find((multiple) => 10 * multiple * power <= value) ?? 1);
}

/**
 * Where a slider stops, as sizes in rising order. Without an owner's step, amounts move in round steps
 * that widen as they grow. `usual` is the owner's default, which the slider reaches well beyond.
 * These are only values to choose from: each is text, and is then exact.
 */
export function stopsOf(field: Field, config: FieldConfig, usual: string): string[] {
  const isAmount = field.kind === "amount";
  const { min, max } = config;
  const sizesOnly = showsUnsigned(field);
  // Bounds on a withdrawal are negative, and so come the other way round.
  const [least, most] =
    sizesOnly && Number(max) <= 0
      ? [max, min].map((bound) => bound && abs(bound))
      : [sizesOnly && Number(min) < 0 ? "0" : min, max];
  const [from = 0, to = 10] = field.sliderRange ?? [];
  const size = Math.abs(Number(usual)) || 0;
  const first = least ?? String(Math.min(from, sizesOnly ? size : Number(usual) || from));
  const beyond = Math.max(size, Number(first)) * (isAmount ? 5 : 1.25);
  const unit = (isAmount ? 10 : 1) * roundStep(beyond);
  const reach = beyond <= to && to < unit ? to : Math.max(to, Math.ceil(beyond / unit) * unit);
  const last = most ?? String(Math.min(reach, isAmount ? 1e17 : Number(field.range?.[2] ?? reach)));

  const own = config.step ?? (isAmount ? undefined : field.step);
  const span = Number(last) - Number(first);
  const even = own && Number(own) * Math.ceil(span / Number(own) / MOST_STOPS);
  const places = Math.min(Math.max(placesIn(own ?? ""), placesIn(first)), 8);
  const stops = [first];
  for (let value = Number(first); span > 0;) {
    const step = roundStep(Math.max(value, span / 100));
    value = even ? Number(first) + stops.length * even : (Math.floor(value / step) + 1) * step;
    const stop = trimZeros(value.toFixed(even ? places : 0));
    if (!(Number(stop) < Number(last)) || stops.length > MOST_STOPS) break;
    stops.push(stop);
  }
  return [...stops, last];
}
