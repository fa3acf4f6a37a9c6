import type { LitElement, ReactiveController } from "lit";
import { type Draft, type Edits, merged, NO_EDITS } from "../fields/draft.ts";
import { unpriced } from "../fields/rate-table.ts";
import {
  FIRST,
  isFault,
  type LinkFault,
  readLink,
  withoutRoute,
  withRoute,
  writeLink,
} from "./link.ts";
import type { Store } from "./store.ts";

/**
 * The fragment, with its history entry where the browser names it. Going back to a link is then
 * told apart from following it again.
 */
function currentVisit(): string {
  const { navigation } = globalThis as { navigation?: { currentEntry?: { key: string } | null } };
  return `${navigation?.currentEntry?.key ?? ""}${location.hash}`;
}

/**
 * Applies a shared link from the URL fragment, on load and on `hashchange`. It never changes the
 * URL.
 */
export class LinkController implements ReactiveController {
  private readonly host: LitElement;
  private readonly store: Store;
  /** The visit in which a link was last opened. Other fragments leave it alone. */
  private opened: string | undefined;

  constructor(host: LitElement, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
  }

  /**
   * The values of a link's `for` that mean this calculator and no other, its own first. An id wins
   * over a position, except that "1" is always the first calculator.
   */
  private get addresses(): string[] {
    const { host } = this;
    const all = [...(host.getRootNode() as ParentNode).querySelectorAll(host.localName)];
    const position = String(all.indexOf(host) + 1 || 1);
    const withId = (id: string): Element | undefined =>
      id && id !== FIRST ? [...all, host].find((each) => each.id === id) : undefined;
    return [
      ...(withId(host.id) === host ? [host.id] : []),
      ...(withId(position) ? [] : [position]),
      // No valid id has a space.
      `position ${position}`,
    ];
  }

  url(): string {
    const { settings, draft, defaults } = this.store;
    const stated = (each: Draft): Draft => (settings.rates ? unpriced(each) : each);
    const link = writeLink(settings.mode, stated(draft), stated(defaults), this.addresses[0] ?? "");
    return `${location.href.split("#")[0]}#${withRoute(location.hash.slice(1), link)}`;
  }

  private read(): Edits | LinkFault | undefined {
    return readLink(this.store.settings.mode, withoutRoute(location.hash.slice(1)), this.addresses);
  }

  /** `again` reapplies a link that was already opened, for when the parser has since added children. */
  open(again = false): void {
    const link = currentVisit() === this.opened && !again ? undefined : this.read();
    if (!link) return;
    this.opened = currentVisit();
    this.apply(link);
    void this.host.updateComplete.then(() => this.host.scrollIntoView({ block: "nearest" }));
  }

  private apply(link: Edits | LinkFault): void {
    const { store } = this;
    store.open(isFault(link) ? NO_EDITS : this.withOpeningRate(link));
    store.show({ linkFault: isFault(link) ? link : undefined });
  }

  /**
   * A link states its rate whenever that came from a past rate change. So one that has its own rate
   * changes and no rate was made with the rate as written.
   */
  private withOpeningRate(link: Edits): Edits {
    const { rate, startDate } = this.store.written.main;
    return rate && startDate?.isToday && link.lists.rateChanges
      ? merged({ main: { rate }, lists: {} }, link)
      : link;
  }

  handleEvent({ type }: Event): void {
    if (type === "hashchange") this.open();
    // The link may turn out to be for a calculator that the parser had not yet reached.
    else if (currentVisit() === this.opened && !this.read()) this.apply(NO_EDITS);
  }

  hostConnected(): void {
    addEventListener("hashchange", this);
    document.addEventListener("DOMContentLoaded", this);
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this);
    document.removeEventListener("DOMContentLoaded", this);
  }
}
