import type { Entry } from "./entry.ts";
import type { Field, Fields, Inputs, List } from "./field.ts";

export type Item = Record<string, Entry>;

/** Everything in the form. */
export interface Draft {
  main: Item;
  lists: Record<string, Item[]>;
}

/** What differs from the owner's defaults. A list is replaced whole. */
export type Edits = Draft;

export const NO_EDITS: Edits = { main: {}, lists: {} };

/** The location of an entry: in the main plan, or in an item of a list. */
export interface Place {
  name: string;
  list?: string | undefined;
  index?: number | undefined;
}

/** The engine's field path, such as `rate` or `flows.0.amount`. */
export const pathOf = ({ name, list, index }: Place): string =>
  list ? `${list}.${index}.${name}` : name;

export function placeOf(path: string): Place {
  const [first = "", index, name] = path.split(".");
  return name ? { list: first, index: Number(index), name } : { name: first };
}

export const fieldsOf = ({ fields, lists }: Inputs, list?: string): Fields =>
  list ? (lists[list]?.fields ?? {}) : fields;

export const fieldAt = (inputs: Inputs, { name, list }: Place): Field =>
  fieldsOf(inputs, list)[name] as Field;

export const itemsOf = ({ lists }: Draft, list: string): Item[] => lists[list] ?? [];

export const entryAt = (draft: Draft, { name, list, index = 0 }: Place): Entry | undefined =>
  (list ? itemsOf(draft, list)[index] : draft.main)?.[name];

/** Empty if the field is unset or cannot be parsed. */
export const valueIn = ({ main }: Draft, name: string): string => main[name]?.value ?? "";

/** Whether the field has any content, valid or not. */
export const isSet = ({ main }: Draft, name: string): boolean =>
  !!(main[name]?.value || main[name]?.error);

/** What is being solved for, as a `solve-for` value. */
export const goalOf = (draft: Draft): string => valueIn(draft, "solveFor") || "future-value";

export const mapValues = <From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

export const without = <T>(
  record: Record<string, T>,
  isLeftOut: (key: string) => boolean,
): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !isLeftOut(key)));

export const entriesOf = (values: Record<string, string>): Item =>
  mapValues(values, (value) => ({ value }));

/** An item of a list: the given entries over the list's defaults. */
export function itemOf({ fields, overrides }: List, given: Item): Item {
  const absent = Object.entries(fields).flatMap(([name, { replaces }]) =>
    replaces ? (given[name] ? replaces : [name]) : [],
  );
  const defaults = mapValues(
    without(fields, (name) => absent.includes(name)),
    ({ initial, blank }): Entry =>
      blank === "required" ? { value: "", error: "required" } : { value: initial },
  );
  return { ...(overrides ? { label: { value: "" } } : defaults), ...given };
}

/** The fields under "More options" that differ from their default. A target needs a goal. */
export const optionsInUse = ({ fields }: Inputs, draft: Draft): [string, Field][] =>
  Object.entries(fields).filter(
    ([name, { more, neutral, initial }]) =>
      more &&
      !neutral &&
      valueIn(draft, name) !== initial &&
      (name !== "target" || goalOf(draft) !== "future-value"),
  );

export const merged = (draft: Draft, edits: Partial<Edits>): Draft => ({
  main: { ...draft.main, ...edits.main },
  lists: { ...draft.lists, ...edits.lists },
});

/** Whether the field already has this value. Text that cannot be parsed is no value. */
export function holds(draft: Draft, place: Place, value: string): boolean {
  const entry = entryAt(draft, place);
  return entry?.value === value && (!!value || !entry.error);
}

/** What an offer does to the form. */
export interface Change {
  /** Values by the path of their field. */
  set?: Record<string, string>;
  add?: { list: string; values: Record<string, string> };
}

/** The edits that make a change. Values that the draft already holds are left alone. */
export function editsFor(inputs: Inputs, draft: Draft, { set = {}, add }: Change): Edits {
  const { main, lists }: Edits = { main: {}, lists: {} };
  const current = (list: string): Item[] => lists[list] ?? itemsOf(draft, list);
  for (const [path, value] of Object.entries(set)) {
    const place = placeOf(path);
    const { name, list, index } = place;
    if (holds(draft, place, value)) continue;
    if (!list) main[name] = { value };
    else
      lists[list] = current(list).map((item, at) =>
        at === index ? { ...item, [name]: { value } } : item,
      );
  }
  const addedTo = add && inputs.lists[add.list];
  if (addedTo) lists[add.list] = [...current(add.list), itemOf(addedTo, entriesOf(add.values))];
  return { main, lists };
}
