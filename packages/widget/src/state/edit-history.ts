import { withoutTypedText } from "../fields/entry.ts";
import { type Edits, type Item, mapValues } from "../fields/draft.ts";
import type { LinkController } from "./link-controller.ts";
import type { Store } from "./store.ts";

/** The visitor's edits as form state, which the browser restores on Back and Forward. */
export class EditHistory {
  private readonly store: Store;
  private readonly link: LinkController;
  /** Nothing is saved until the visitor edits, since a script or link will set its own values again. */
  private touched = false;

  constructor(store: Store, link: LinkController) {
    this.store = store;
    this.link = link;
  }

  /** `null` while there is nothing to save. */
  state(): string | null {
    const { byVisitor, settings, edits } = this.store;
    this.touched ||= byVisitor;
    return this.touched ? JSON.stringify([settings.mode.name, edits]) : null;
  }

  restore(state: string): void {
    // Children that are yet to be parsed would replace the restored lists.
    if (document.readyState === "loading")
      return document.addEventListener("DOMContentLoaded", () => this.restore(state));
    const { store } = this;
    const [mode, { main, lists }] = JSON.parse(state) as [string, Edits];
    if (mode !== store.settings.mode.name) return;
    const parsedOnly = (item: Item): Item => mapValues(item, withoutTypedText);
    const edits = {
      main: parsedOnly(main),
      lists: mapValues(lists, (items) => items.map(parsedOnly)),
    };
    // Apply any link in the URL first, because the saved edits are newer.
    this.link.open();
    // The form had every option that was saved from it, though a script may have put it there.
    store.open(edits, edits);
    this.touched = true;
  }
}
