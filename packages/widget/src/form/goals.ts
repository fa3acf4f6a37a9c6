import { html } from "lit";
import { FIELDS } from "../fields/fields.ts";
import { labelOf, optionText } from "../i18n/phrases.ts";
import { isShown, mayChoose } from "../state/permissions.ts";
import type { View } from "../view.ts";
import { note } from "./field.ts";
import { segmented } from "./segmented.ts";

export function goals(view: View): unknown {
  const { settings, draft, store } = view;
  if (!isShown(settings, "solveFor")) return "";
  const chosen = draft.main.solveFor.value;
  const choices = (FIELDS.solveFor.options ?? [])
    .filter(
      (goal) =>
        [chosen, store.defaults.main.solveFor.value].includes(goal) ||
        mayChoose(settings, "solveFor", goal),
    )
    .map((goal): [string, string] => [goal, optionText(view, goal)]);
  const place = { name: "solveFor" };
  return html`<div class="goals">
    ${segmented("solve-for", labelOf(view, "solveFor"), choices, chosen, (value) => store.edit(place, { value }))}
    ${note(view, place)}
  </div>`;
}
