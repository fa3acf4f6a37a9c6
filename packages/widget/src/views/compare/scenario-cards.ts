import { html, type TemplateResult } from "lit";
import {
  fieldAt,
  fieldsOf,
  goalOf,
  type Item,
  itemsOf,
  pathOf,
  type Place,
  without,
} from "../../fields/draft.ts";
import { attributeOf } from "../../fields/field.ts";
import { isEditable, isOffered, isUnknown, mayAccept } from "../../fields/permissions.ts";
import { hasTerms } from "../../fields/rate-table.ts";
import type { Offer } from "../../report.ts";
import { labelOf, scenarioName } from "../../text/i18n/phrases.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { valueOf } from "../../ui/control.ts";
import { field } from "../../ui/field.ts";
import { focusLater } from "../../ui/focus.ts";
import { canAddTo, card, removeButton } from "../../ui/list-items.ts";
import { button, dynamicText, when } from "../../ui/markup.ts";
import { direction, options } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";

/** The months go with the years, as one term. With a rate table, the term is its months alone. */
function overridable({ settings }: View): string[] {
  const left = [hasTerms(settings.rates) ? "years" : "months", "label", settings.rates && "rate"];
  return Object.keys(fieldsOf(settings.mode, "scenarios")).filter((name) => !left.includes(name));
}

const changeable = (view: View): string[] =>
  overridable(view).filter((name) => isOffered(view, name) && isEditable(view.settings, name));

const nameIn = (view: View, name: string): string =>
  name === "years" || name === "months" ? view.t("time") : labelOf(view, name);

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
  const { goal = goalOf(draft), labels } = view.guidance?.scenarios?.[index] ?? {};
  const pickerId = `change-${index}`;
  // A stored scenario may set only the months, which are then added to the plan's years.
  const hasMonths =
    !isZero((item.months ?? draft.main.months)?.value ?? "") ||
    !!item.months?.error ||
    item.months?.text !== undefined;
  const termNames = hasMonths ? ["years", "months"] : ["years"];
  const overrides = (name: string): boolean => !!(item[name] ?? (name === "years" && item.months));
  const override = (name: string): TemplateResult => {
    const label = labels?.[name] ?? nameIn(view, name);
    const remove = (): void => {
      const rest = without(item, (each) => each === name || isUnknown(each, attributeOf(name)));
      store.editList("scenarios", (items) => items.map((each) => (each === item ? rest : each)));
      focusLater(view, pickerId);
    };
    const content = when(
      fieldAt(settings.mode, at(name)).signed === "direction",
      () => html`<div class="choices">${direction(view, at(name))}</div>`,
    );
    return html`<div class="override">
      ${field(view, (name === "years" ? termNames : [name]).map(at), { label, choices: { content, places: [] } })}
      ${when(isEditable(settings, name), () => removeButton(view, label, remove))}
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
    .filter((name) => overrides(name) && !isUnknown(name, goal))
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

const MOST_SUGGESTED = 3;

/** The suggestions that the owner allows, and that no scenario has taken yet. */
function suggested(view: View): Offer[] {
  const scenarios = itemsOf(view.draft, "scenarios");
  const isTaken = ({ add, label }: Offer): boolean =>
    scenarios.some(
      (item) =>
        item.label?.value === label ||
        Object.entries(add?.values ?? {}).every(
          ([name, value]) => name === "label" || item[name]?.value === value,
        ),
    );
  const all = view.stale ? [] : (view.report?.suggestions() ?? []);
  return all.filter((offer) => mayAccept(view, offer) && !isTaken(offer)).slice(0, MOST_SUGGESTED);
}

/** A blank scenario is a copy of the plan, with one input open to change. */
function addBlank(view: View): void {
  const { store, draft } = view;
  const [name] = ["rate", "years", "months", "principal"].filter((each) =>
    changeable(view).includes(each),
  );
  store.editList("scenarios", (items) => [
    ...items,
    { label: { value: "" }, ...(name && copyOf(view, name)) },
  ]);
  focusLater(view, `scenarios.${itemsOf(draft, "scenarios").length}.label`);
}

export function scenarioCards(view: View): TemplateResult {
  const { t, draft, store } = view;
  const scenarios = itemsOf(draft, "scenarios");
  const take = (offer: Offer): void => {
    store.accept(offer);
    store.commit();
    focusLater(view, "comparison");
  };
  const additions = (): TemplateResult =>
    html`<div class="stack screen">
      <p class="note">${t("compare.help")}</p>
      <div class="row">
        ${suggested(view).map((offer) => button(dynamicText(offer.label), () => take(offer), "add suggested"))}
        <button
          type="button"
          part="button"
          class="add"
          id="add-scenarios"
          @click=${() => addBlank(view)}
        >
          ${t("compare.add")}
        </button>
      </div>
    </div>`;
  return html`<div class="cards screen">
      ${scenarios.map((item, index) => scenarioCard(view, item, index))}
    </div>
    ${when(canAddTo(view, "scenarios") && changeable(view).length, additions)}`;
}
