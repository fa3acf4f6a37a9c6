import { html, nothing, type TemplateResult } from "lit";
import type { Total } from "../../report.ts";
import { figure } from "../../ui/markup.ts";
import { swatch } from "../../ui/swatch.ts";
import type { View } from "../../ui/view.ts";

/** Where the money came from, to scale. */
function bar(all: Total[]): TemplateResult | undefined {
  const layers = all.filter(({ style }) => style && style !== "balance");
  if (!layers.length) return undefined;
  const sources = layers.filter(({ value }) => Number(value) > 0);
  const largest = Math.max(...sources.map(({ value }) => Number(value)));
  // Set as a property, since a strict content security policy blocks the style attribute.
  const grow = (value: string): string => `flex-grow: ${(1000 * Number(value)) / largest}`;
  return html`<div class="bar">
    ${sources.map(({ style, value }) => html`<i class="fill ${style}" .style=${grow(value)}></i>`)}
  </div>`;
}

export const totals = ({ formats }: View, all: Total[]): TemplateResult =>
  html`${bar(all)}
    <dl class="totals" ?hidden=${!all.length}>
      ${all.map(
        ({ label, value, part, style }) =>
          html`<div>
            <dt>${style && swatch(style)}${label}</dt>
            <dd part=${part || nothing}>${figure(formats.money(value))}</dd>
          </div>`,
      )}
    </dl>`;
