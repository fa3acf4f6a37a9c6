import { html, type TemplateResult } from "lit";
import { hasRoomIn, isEditable } from "../fields/permissions.ts";
import { focusLater } from "./focus.ts";
import { when } from "./markup.ts";
import type { View } from "./view.ts";

export const canAddTo = (view: View, list: string): boolean => hasRoomIn(view, list);

export const removeButton = ({ t }: View, name: string, remove: () => void): TemplateResult =>
  html`<button
    type="button"
    part="button"
    class="icon"
    aria-label=${t("form.remove", { name })}
    @click=${remove}
  >
    ×
  </button>`;

/** A remove button, if the list is editable. Focus then moves to the list's add button. */
export function itemRemover(view: View, list: string, index: number, title: string): unknown {
  const remove = (): void => {
    view.store.removeItem(list, index);
    view.store.show({ event: undefined });
    focusLater(view, `add-${list}`);
  };
  return when(isEditable(view.settings, list), () => removeButton(view, title, remove));
}

/** One item of a list, framed. */
export const card = (
  view: View,
  list: string,
  index: number,
  title: string,
  content: unknown,
  head: unknown = title,
): TemplateResult =>
  html`<div class="card" role="group" aria-label=${title}>
    <div class="card-head">${head} ${itemRemover(view, list, index, title)}</div>
    ${content}
  </div>`;
