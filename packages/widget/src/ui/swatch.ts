import { html, type TemplateResult } from "lit";
import type { SeriesStyle } from "../report.ts";

/** Each line style has its own dash pattern, so that none relies on colour alone. */
export const DASHES: Partial<Record<SeriesStyle, number[]>> = {
  paid: [8, 4],
  real: [2, 4],
  "scenario-0": [12, 4],
  "scenario-1": [5, 4],
  "scenario-2": [10, 3, 2, 3],
};

export const isArea = (style: SeriesStyle): boolean => !DASHES[style];

export const swatch = (style: SeriesStyle): TemplateResult =>
  isArea(style)
    ? html`<i class="swatch fill ${style}"></i>`
    : html`<svg class="swatch ${style}" viewBox="0 0 24 10" aria-hidden="true">
        <path d="M0 5h24" stroke-dasharray=${DASHES[style]?.join() ?? ""} />
      </svg>`;
