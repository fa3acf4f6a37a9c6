import type { Formats } from "../text/numbers/formats.ts";
import { normalize } from "../text/numbers/normalize.ts";

/** Per input and per text it has held: whether all group separators came from our formatting. */
const histories = new WeakMap<HTMLInputElement, Map<string, boolean>>();

/**
 * Strips group separators that came from our formatting, so that typing 0 after 10,000 parses as
 * 100000. The input's value is not changed, as that would break undo and input methods.
 */
export function withoutOwnGrouping(
  { target, inputType = "", data }: InputEvent,
  before: { text: string; isTyped: boolean },
  { groupMark }: Formats,
): string {
  const input = target as HTMLInputElement;
  const { value } = input;
  const history = histories.get(input) ?? new Map<string, boolean>();
  histories.set(input, history);
  if (!before.isTyped) history.set(before.text, true);
  const addsNoMark = data
    ? !normalize(data).includes(groupMark)
    : /^delete|Composition/.test(inputType);
  // Undo, redo and the end of a composition produce a text that is already in the history.
  if (!inputType.startsWith("history") && value !== before.text)
    history.set(value, addsNoMark && !!history.get(before.text));
  else if (inputType === "insertFromPaste" && !addsNoMark) history.set(value, false);
  return history.get(value) ? value.replaceAll(groupMark, "").replaceAll("\u066c", "") : value;
}
