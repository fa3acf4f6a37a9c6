import { html } from "lit";
import { valueIn } from "../../fields/draft.ts";
import { isShown, mayWorkOut } from "../../fields/permissions.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import { valueOf } from "../../ui/control.ts";
import { notes } from "../../ui/field.ts";
import { segmented } from "../../ui/segmented.ts";
import { options } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";

/** Renders both tabs and a select. CSS shows the tabs if they fit on one line. */
export function goals(view: View): unknown {
  const { settings, draft, store } = view;
  if (!isShown(settings, "solveFor")) return "";
  const chosen = valueIn(draft, "solveFor");
  const choices = (settings.mode.fields.solveFor?.options ?? [])
    .filter(
      (goal) =>
        [chosen, valueIn(store.defaults, "solveFor")].includes(goal) || mayWorkOut(view, goal),
    )
    .map((goal): [string, string] => [goal, optionText(view, goal)]);
  const place = { name: "solveFor" };
  const label = labelOf(view, "solveFor");
  const choose = (value: string): void =>
    store.edit(place, { value }, view.guidance?.alongWith?.("solveFor", value));
  return html`<div class="goals">
    ${segmented("solve-for", label, choices, chosen, choose, html`<b aria-hidden="true">${label}</b>`)}
    <label class="goal-list">
      <b>${label}</b>
      <select id="goal" @change=${(event: Event) => choose(valueOf(event))}>
        ${options(choices, chosen)}
      </select>
    </label>
    ${view.problems.has("solveFor") ? notes(view, [place]) : ""}
  </div>`;
}
