import { plainEntry } from "../fields/entry.ts";
import type { Fields } from "../fields/field.ts";
import { type Edits, isSet, type Item, mapValues, without } from "../fields/draft.ts";
import { type FormState, isRequested } from "../fields/permissions.ts";
import { looksIso } from "../text/numbers/dates.ts";
import { isNegative } from "../text/numbers/decimal-text.ts";

function fits(fields: Fields, name: string, item: Item): boolean {
  const [field, value] = [fields[name], item[name]?.value];
  if (!field || !value || field.kind === "text") return !!field;
  return !plainEntry(field, value).error && (!isNegative(value) || !!field.signed);
}

/** The edits that the form of a new mode can take. `state` is that form before any of them. */
export function editsKeptIn(state: FormState, { main, lists }: Edits): Edits {
  const { mode } = state.settings;
  const hasDates =
    main.startDate && isRequested(state, "startDate")
      ? !!main.startDate.value
      : isSet(state.draft, "startDate");
  const keptOf = (item: Item, fields: Fields): Item =>
    without(
      item,
      (name) =>
        !fits(fields, name, item) ||
        !isRequested(state, name) ||
        (fields[name]?.needs === "startDate" && !hasDates),
    );
  // An event with a part missing would be another event, so it is kept whole or not at all.
  const isWhole = (item: Item, fields: Fields): boolean =>
    Object.entries(item).every(
      ([name, { value }]) => fits(fields, name, item) && (hasDates || !looksIso(value)),
    );
  const differs = (scenario: Item): boolean =>
    Object.keys(scenario).some((name) => name !== "label");
  return {
    main: keptOf(main, mode.fields),
    lists: mapValues(
      without(lists, (list) => !mode.lists[list]),
      (items, list) => {
        const { fields = {}, overrides } = mode.lists[list] ?? {};
        return overrides
          ? items.map((item) => keptOf(item, fields)).filter(differs)
          : items.filter((item) => isWhole(item, fields));
      },
    ),
  };
}
