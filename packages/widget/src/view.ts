import { html, type LitElement, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Outcome } from "./calculation/outcome.ts";
import type { Words } from "./i18n/words.ts";
import type { Formats } from "./numbers/formats.ts";
import type { Draft } from "./state/draft.ts";
import type { Settings } from "./state/settings.ts";
import type { Store } from "./state/store.ts";

/** What every view draws from. Views change nothing themselves: they tell the store. */
export interface View {
  host: LitElement;
  store: Store;
  settings: Settings;
  formats: Formats;
  t: Words;
  draft: Draft;
  /** The outcome on show. */
  outcome: Outcome;
  /** What is wrong with the form now, by the path of each field; "" for the plan as a whole. */
  problems: Map<string, string>;
  printing: boolean;
}

/** Lit prints `false`, so a part that is left out goes through this. */
export const when = (condition: unknown, content: () => unknown): unknown =>
  condition ? content() : "";

/** A figure, which a page translator must leave alone and right-to-left text must not reorder. */
export const figure = (text: string): TemplateResult => html`<bdi translate="no">${text}</bdi>`;

/** Text that changes. It gets a new node each time, as a page translator replaces the old one. */
export const prose = (text: string): unknown => keyed(text, html`<span dir="auto">${text}</span>`);

export const button = (label: unknown, onClick: () => void, kind = ""): TemplateResult =>
  html`<button type="button" part="button" class=${kind} @click=${onClick}>${label}</button>`;
