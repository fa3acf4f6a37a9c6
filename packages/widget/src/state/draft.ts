import type { Entry } from "../fields/entry.ts";
import { type Field, type FieldName, fieldsOf, type ListName } from "../fields/fields.ts";

export type Item = Record<string, Entry>;

/** Everything in the form. A scenario holds only the fields that it overrides. */
export type Draft = { main: Record<FieldName, Entry> } & Record<ListName, Item[]>;

/** What differs from the owner's defaults. A list is replaced whole. */
export type Edits = { main: Item } & Partial<Record<ListName, Item[]>>;

/** Where an entry stands: in the main plan, or in an item of a list. */
export interface Place {
  name: string;
  list?: ListName | undefined;
  index?: number | undefined;
}

/** The engine's name for a place, such as `rate` or `flows.0.amount`. */
export const pathOf = ({ name, list, index }: Place): string =>
  list ? `${list}.${index}.${name}` : name;

export function placeOf(path: string): Place {
  const [first = "", index, name] = path.split(".");
  return name ? { list: first as ListName, index: Number(index), name } : { name: first };
}

export const fieldAt = ({ name, list }: Place): Field => fieldsOf(list)[name] as Field;

export const entryAt = (draft: Draft, { name, list, index = 0 }: Place): Entry | undefined =>
  (list ? draft[list][index] : (draft.main as Item))?.[name];

export const mapValues = <From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

/** An item of a list: the given entries over the list's defaults. */
export function itemOf(list: ListName, given: Item): Item {
  const defaults = mapValues(fieldsOf(list), ({ initial, blank }): Entry =>
    blank === "required" ? { value: "", fault: "required" } : { value: initial },
  );
  return { ...(list === "scenarios" ? { label: { value: "" } } : defaults), ...given };
}
