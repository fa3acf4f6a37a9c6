import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";

/** Lit renders `false` as text, so conditional content uses this instead of `&&`. */
export const when = (condition: unknown, content: () => unknown): unknown =>
  condition ? content() : "";

/** A figure, which a page translator must leave alone and right-to-left text must not reorder. */
export const figure = (text: string): TemplateResult => html`<bdi translate="no">${text}</bdi>`;

/** Text that changes. It gets a new node each time, as a page translator replaces the old one. */
export const dynamicText = (text: string): unknown =>
  keyed(text, html`<span dir="auto">${text}</span>`);

export const button = (label: unknown, onClick: () => void, kind = ""): TemplateResult =>
  html`<button type="button" part="button" class=${kind} @click=${onClick}>${label}</button>`;

export const notice = (text: string): TemplateResult =>
  html`<p part="error" class="notice">${dynamicText(text)}</p>`;
