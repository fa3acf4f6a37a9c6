// An offer can add an item and change other inputs to suit it. Removing the item puts them back.
import { type Draft, type Edits, holds, type Item, merged, without } from "../fields/draft.ts";
import { displacedBy } from "../fields/permissions.ts";

export interface AddedItem {
  list: string;
  index: number;
  /** The inputs that the offer changed. */
  set: Item;
  /** The visitor's edits before it did. */
  before: Item;
}

/** The records that remain once an item is removed, with their new indexes. */
export const afterRemoval = (added: AddedItem[], list: string, index: number): AddedItem[] =>
  added
    .filter((each) => each.list !== list || each.index !== index)
    .map((each) =>
      each.list === list && each.index > index ? { ...each, index: each.index - 1 } : each,
    );

/** The edits without the offer's changes. An input that the visitor has since edited stays in use. */
export function withoutChangesOf({ set, before }: AddedItem, edits: Edits, defaults: Draft): Edits {
  const [now, then] = [merged(defaults, edits), merged(defaults, { main: before })];
  const isUntouched = ([name, { value }]: [string, { value: string }]): boolean =>
    holds(now, { name }, value);
  const needed = Object.entries(set)
    .filter((change) => !isUntouched(change))
    .map(([name]) => displacedBy(then, name));
  const undone = Object.entries(set)
    .filter((change) => isUntouched(change) && !needed.includes(change[0]))
    .map(([name]) => name);
  const main = {
    ...without(edits.main, (name) => undone.includes(name)),
    ...without(before, (name) => !undone.includes(name)),
  };
  return { ...edits, main };
}
