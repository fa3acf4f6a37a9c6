import { html, type TemplateResult } from "lit";
import { type FieldName, MOST_ITEMS, PLAN_FIELD_NAMES } from "../fields/fields.ts";
import { direction, options, valueOf } from "../form/controls.ts";
import { field } from "../form/field.ts";
import { focusLater } from "../form/focus.ts";
import { hasField } from "../form/form.ts";
import { addItem, card, removeButton } from "../form/list-items.ts";
import { labelOf } from "../i18n/phrases.ts";
import { sum, tidy } from "../numbers/decimal-text.ts";
import { type Item, pathOf, type Place } from "../state/draft.ts";
import { isEditable } from "../state/permissions.ts";
import { type View, when } from "../view.ts";
import { scenarioName } from "./scenario-name.ts";

const changeable = (view: View): FieldName[] =>
  PLAN_FIELD_NAMES.filter((name) => hasField(view, name) && isEditable(view.settings, name));

function scenarioCard(view: View, item: Item, index: number): TemplateResult {
  const { t, store, draft, settings } = view;
  const at = (name: string): Place => ({ list: "scenarios", index, name });
  const pickerId = `change-${index}`;
  const override = (name: FieldName): TemplateResult => {
    const remove = (): void => {
      const rest = Object.fromEntries(Object.entries(item).filter(([each]) => each !== name));
      store.editList("scenarios", (items) => items.map((each) => (each === item ? rest : each)));
      focusLater(view, pickerId);
    };
    return html`<div class="override">
        ${field(view, [at(name)])}
        ${when(isEditable(settings, name), () => removeButton(view, labelOf(view, name), remove))}
      </div>
      ${when(name === "contribution" && !settings.loan, () => html`<div class="box">${direction(view, at(name))}</div>`)}`;
  };
  const pick = (event: Event): void => {
    const name = valueOf(event) as FieldName;
    if (!name) return;
    store.edit(at(name), draft.main[name]);
    focusLater(view, pathOf(at(name)));
  };
  const unchanged = changeable(view)
    .filter((name) => !item[name])
    .map((name): [string, string] => [name, labelOf(view, name)]);
  const content = html`${field(view, [at("label")])}
  ${PLAN_FIELD_NAMES.filter((name) => item[name]).map(override)}
  ${when(
    unchanged.length,
    () =>
      html`<div class="box picker">
        <select part="input" id=${pickerId} aria-label=${t("compare.change")} @change=${pick}>
          ${options([["", t("compare.change")], ...unchanged], "")}
        </select>
      </div>`,
  )}`;
  return card(
    view,
    "scenarios",
    index,
    scenarioName(view, index),
    content,
    t("compare.scenario", { n: String(index + 1) }),
  );
}

export function scenarioCards(view: View): TemplateResult {
  const { t, draft } = view;
  const add = (): void => {
    // A new scenario starts with one difference, so that there is something to compare at once.
    const [name] = (["rate", "years", "principal"] as const).filter((each) =>
      changeable(view).includes(each),
    );
    const nudge = String((draft.scenarios.length + 1) * (name === "principal" ? 1000 : 1));
    addItem(
      view,
      "scenarios",
      name ? { [name]: tidy(sum(draft.main[name].value || "0", nudge)) } : {},
      "label",
    );
  };
  return html`<div class="cards screen">
      ${draft.scenarios.map((item, index) => scenarioCard(view, item, index))}
    </div>
    ${when(
      draft.scenarios.length < MOST_ITEMS.scenarios && changeable(view).length,
      () =>
        html`<div class="row screen">
          <button type="button" part="button" class="add" id="add-scenarios" @click=${add}>
            ${t("compare.add")}
          </button>
          <span class="note">${t("compare.help")}</span>
        </div>`,
    )}`;
}
