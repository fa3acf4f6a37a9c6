import type { LitElement, ReactiveController } from "lit";
import { withoutTypedText } from "../fields/entry.ts";
import { type Edits, type Item, mapValues } from "../fields/draft.ts";
import { type LinkController, permitted } from "./link-controller.ts";
import { isEditable } from "../fields/permissions.ts";
import type { Store } from "./store.ts";

/** Leaves the visitor's edits with the browser, which hands them back after Back as to any form. */
export class HistoryController implements ReactiveController {
  private readonly store: Store;
  private readonly link: LinkController;
  private readonly internals: ElementInternals | undefined;
  /** Until the visitor changes something, what a script or a link sets is theirs to set again. */
  private touched = false;

  constructor(host: LitElement, store: Store, link: LinkController) {
    host.addController(this);
    this.store = store;
    this.link = link;
    this.internals = host.attachInternals?.();
  }

  hostUpdated(): void {
    const { byVisitor, settings, edits } = this.store;
    this.touched ||= byVisitor;
    // With no value, a host's form submits nothing for the element.
    if (this.touched)
      this.internals?.setFormValue?.(null, JSON.stringify([settings.mode.name, edits]));
  }

  restore(state: string): void {
    // Children that are yet to be parsed would replace the restored lists.
    if (document.readyState === "loading")
      return document.addEventListener("DOMContentLoaded", () => this.restore(state));
    const { store } = this;
    const [mode, { main, lists }] = JSON.parse(state) as [string, Edits];
    if (mode !== store.settings.mode.name) return;
    const settle = (item: Item): Item => mapValues(item, withoutTypedText);
    const edits = { main: settle(main), lists: mapValues(lists, (items) => items.map(settle)) };
    // The edits were made after any link in the address was opened.
    this.link.open();
    store.open(permitted(store, edits), (name) => isEditable(store.settings, name));
    this.touched = true;
  }
}
