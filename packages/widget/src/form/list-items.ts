import { html, type TemplateResult } from "lit";
import type { ListName } from "../fields/fields.ts";
import { itemOf, mapValues } from "../state/draft.ts";
import { isEditable } from "../state/permissions.ts";
import { type View, when } from "../view.ts";
import { focusLater } from "./focus.ts";

/** Adds an item to a list and puts the focus on its field `first`. */
export function addItem(
  view: View,
  list: ListName,
  values: Record<string, string>,
  first: string,
): void {
  const id = `${list}.${view.draft[list].length}.${first}`;
  view.store.editList(list, (items) => [
    ...items,
    itemOf(
      list,
      mapValues(values, (value) => ({ value })),
    ),
  ]);
  focusLater(view, id);
}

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

/** One item of a list, framed, with a way to remove it. The focus then goes to the list's "add". */
export function card(
  view: View,
  list: ListName,
  index: number,
  title: string,
  content: unknown,
  head: unknown = title,
): TemplateResult {
  const remove = (): void => {
    view.store.editList(list, (items) => items.filter((_, at) => at !== index));
    focusLater(view, `add-${list}`);
  };
  return html`<div class="card" role="group" aria-label=${title}>
    <div class="card-head">
      ${head} ${when(isEditable(view.settings, list), () => removeButton(view, title, remove))}
    </div>
    ${content}
  </div>`;
}
