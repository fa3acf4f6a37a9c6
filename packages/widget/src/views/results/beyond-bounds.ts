import { html } from "lit";
import { nameOf } from "../../fields/field.ts";
import { isWithin } from "../../fields/config.ts";
import { valueText } from "../../fields/wording.ts";
import { goalOf } from "../../fields/draft.ts";
import { dynamicText } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

/** A note for a solved value outside the owner's bounds. The value itself is never clamped. */
export function beyondBounds(view: View): unknown {
  const { t, settings, solution, draft } = view;
  const name = nameOf(goalOf(draft));
  const [field, config] = [settings.mode.fields[name], settings.configs[name]];
  if (!field || !config || !solution || view.stale || isWithin(field, solution, config)) return "";
  const isLow = isWithin(field, solution, { ...config, min: "" });
  const limit = valueText(view, "", field, (isLow ? config.min : config.max) ?? "");
  return html`<p class="lead hint">
    ${dynamicText(t(isLow ? "says.underLeast" : "says.overMost", { limit }))}
  </p>`;
}
