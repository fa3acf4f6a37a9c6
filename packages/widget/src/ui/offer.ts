import type { Offer } from "../report.ts";
import { itemsOf } from "../fields/draft.ts";
import { focusLater } from "./focus.ts";
import type { View } from "./view.ts";

/** Applies an offer. Focus moves to the new item if it adds one, and otherwise to `focus`. */
export function accept(view: View, offer: Offer, focus = ""): void {
  const { add } = offer;
  if (!view.store.accept(offer)) return;
  if (!add) return focusLater(view, focus);
  const item = `${add.list}.${itemsOf(view.draft, add.list).length}`;
  view.store.show({ event: item });
  focusLater(view, `${item}.${add.focus}`);
}
