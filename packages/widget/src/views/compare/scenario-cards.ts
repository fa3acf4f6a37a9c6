import { html, type TemplateResult } from "lit";
import {
  fieldAt,
  fieldsOf,
  goalOf,
  type Item,
  itemsOf,
  pathOf,
  type Place,
  valueIn,
  without,
} from "../../fields/draft.ts";
import { attributeOf } from "../../fields/field.ts";
import { isEditable, isOffered, isUnknown } from "../../fields/permissions.ts";
import { labelOf, scenarioName } from "../../text/i18n/phrases.ts";
import { isZero, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { controlAt, valueOf } from "../../ui/control.ts";
import { field } from "../../ui/field.ts";
import { focusLater } from "../../ui/focus.ts";
import { canAddTo, card, removeButton } from "../../ui/list-items.ts";
import { when } from "../../ui/markup.ts";
import { accept } from "../../ui/offer.ts";
import { direction, options } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";

const overridable = ({ settings }: View): string[] =>
  Object.keys(fieldsOf(settings.mode, "scenarios")).filter((name) => name !== "label");

/** The months go with the years, as one term. */
const changeable = (view: View): string[] =>
  overridable(view).filter(
    (name) => name !== "months" && isOffered(view, name) && isEditable(view.settings, name),
  );

const nameIn = (view: View, name: string): string =>
  name === "years" ? view.t("time") : labelOf(view, name);

/** The plan's own value, to start from. A term is set whole, so that no months are inherited unseen. */
function copyOf({ draft, settings }: View, name: string): Item {
  const entry = draft.main[name] ?? { value: "" };
  if (name !== "years" || !isEditable(settings, "months")) return { [name]: entry };
  const { months = { value: "0" } } = draft.main;
  return { years: entry, months };
}

function scenarioCard(view: View, item: Item, index: number): TemplateResult {
  const { t, store, draft, settings } = view;
  const at = (name: string): Place => ({ list: "scenarios", index, name });
  const pickerId = `change-${index}`;
  // A stored scenario may set only the months, which are then added to the plan's years.
  const hasMonths =
    !isZero((item.months ?? draft.main.months)?.value ?? "") ||
    !!item.months?.error ||
    item.months?.text !== undefined;
  const termNames = hasMonths ? ["years", "months"] : ["years"];
  const overrides = (name: string): boolean => !!(item[name] ?? (name === "years" && item.months));
  const override = (name: string): TemplateResult => {
    const remove = (): void => {
      const rest = without(item, (each) => isUnknown(each, attributeOf(name)));
      store.editList("scenarios", (items) => items.map((each) => (each === item ? rest : each)));
      focusLater(view, pickerId);
    };
    const content = when(
      fieldAt(settings.mode, at(name)).signed === "direction",
      () => html`<div class="choices">${direction(view, at(name))}</div>`,
    );
    return html`<div class="override">
      ${field(view, (name === "years" ? termNames : [name]).map(at), { label: nameIn(view, name), choices: { content, places: [] } })}
      ${when(isEditable(settings, name), () => removeButton(view, nameIn(view, name), remove))}
    </div>`;
  };
  const pick = (event: Event): void => {
    const name = valueOf(event);
    if (!name) return;
    store.editList("scenarios", (items) =>
      items.map((each) => (each === item ? { ...item, ...copyOf(view, name) } : each)),
    );
    focusLater(view, pathOf(at(name)));
  };
  const unchanged = changeable(view)
    .filter((name) => !overrides(name))
    .map((name): [string, string] => [name, nameIn(view, name)]);
  const content = html`${field(view, [at("label")])}
  ${overridable(view)
    .filter((name) => name !== "months" && overrides(name) && !isUnknown(name, goalOf(draft)))
    .map(override)}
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
    scenarioName(view, item.label?.value, index),
    content,
    t("compare.scenario", { n: String(index + 1) }),
  );
}

/**
 * The field's value plus `increments` steps. For a rate each is ten steps: one point for a yearly
 * rate.
 */
function incremented(view: View, name: string, increments: number): string {
  const { step = "1" } = controlAt(view, { name }).field;
  const steps = Array<string>(increments * (name === "rate" ? 10 : 1)).fill(step);
  return trimZeros(sum(valueIn(view.draft, name) || "0", ...steps));
}

export function scenarioCards(view: View): TemplateResult {
  const { t, draft } = view;
  const scenarios = itemsOf(draft, "scenarios");
  const add = (): void => {
    // A new scenario starts with one difference, so that there is something to compare at once.
    const [name] = (["rate", "years", "principal"] as const).filter((each) =>
      changeable(view).includes(each),
    );
    const values = name ? { [name]: incremented(view, name, scenarios.length + 1) } : {};
    accept(view, { label: t("compare.add"), add: { list: "scenarios", values, focus: "label" } });
  };
  return html`<div class="cards screen">
      ${scenarios.map((item, index) => scenarioCard(view, item, index))}
    </div>
    ${when(
      canAddTo(view, "scenarios") && changeable(view).length,
      () =>
        html`<div class="row screen">
          <button type="button" part="button" class="add" id="add-scenarios" @click=${add}>
            ${t("compare.add")}
          </button>
          <span class="note">${t("compare.help")}</span>
        </div>`,
    )}`;
}
