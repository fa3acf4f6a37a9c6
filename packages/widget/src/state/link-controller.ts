import type { LitElement, ReactiveController } from "lit";
import { NO_EDITS } from "../fields/draft.ts";
import { readLink, withoutRoute, withRoute, writeLink } from "./link.ts";
import { isEditable, permitted } from "../fields/permissions.ts";
import type { Store } from "./store.ts";

/**
 * Applies a shared link from the URL fragment, on load and on `hashchange`. It never changes the
 * URL.
 */
export class LinkController implements ReactiveController {
  private readonly host: LitElement;
  private readonly store: Store;
  private opened: string | undefined;

  constructor(host: LitElement, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
  }

  /** The values of a link's `for` that match this calculator: its id and its position on the page. */
  private get addresses(): string[] {
    const { host } = this;
    const position =
      [...(host.getRootNode() as ParentNode).querySelectorAll(host.localName)].indexOf(host) + 1;
    return [host.id, String(position || 1)].filter(Boolean);
  }

  url(): string {
    const { settings, draft, defaults } = this.store;
    const link = writeLink(settings.mode, draft, defaults, this.addresses[0] ?? "");
    return `${location.href.split("#")[0]}#${withRoute(location.hash.slice(1), link)}`;
  }

  /** `again` reapplies a link that was already opened, for when the parser has since added children. */
  open(again = false): void {
    const { store } = this;
    if (location.hash === this.opened && !again) return;
    this.opened = location.hash;
    const link = readLink(
      store.settings.mode,
      withoutRoute(location.hash.slice(1)),
      this.addresses,
    );
    if (!link) return;
    const damagedLink = link === "damaged";
    store.open(damagedLink ? NO_EDITS : permitted(store.state, link), (name) =>
      isEditable(store.settings, name),
    );
    store.show({ damagedLink });
    void this.host.updateComplete.then(() => this.host.scrollIntoView({ block: "nearest" }));
  }

  handleEvent(): void {
    this.open();
  }

  hostConnected(): void {
    addEventListener("hashchange", this);
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this);
  }
}
