import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { radioName } from "./radio-name.ts";

/** A row of radio buttons that looks like one switch. */
export function segmented(
  name: string,
  label: string,
  choices: [value: string, label: string][],
  chosen: string,
  choose: (value: string) => void,
  caption: unknown = "",
): TemplateResult {
  return html`<div class="segmented" role="radiogroup" aria-label=${label}>
    ${caption}
    ${choices.map(
      ([value, text]) =>
        html`<label>
          <input
            type="radio"
            ${radioName(name)}
            value=${value}
            .checked=${live(value === chosen)}
            @change=${() => choose(value)}
          />
          <span>${text}</span>
        </label>`,
    )}
  </div>`;
}
