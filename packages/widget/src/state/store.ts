import type { Plan } from "@fv-calculator/engine";
import type { Entry } from "../fields/entry.ts";
import { attributeOf } from "../fields/field.ts";
import type { Context, ModeSettings } from "../mode.ts";
import { translatorFor } from "../text/i18n/translate.ts";
import { bounded } from "../fields/bounds.ts";
import { childAttributes, fieldChildren, listDefaults, mainDefaults } from "./defaults.ts";
import { type Display, INITIAL_DISPLAY } from "./display.ts";
import {
  type Change,
  type Draft,
  type Edits,
  editsFor,
  entryAt,
  type Item,
  itemsOf,
  mapValues,
  NO_EDITS,
  type Place,
  placeOf,
  valueIn,
  without,
} from "../fields/draft.ts";
import { Drag } from "./drag.ts";
import { ownerLabels } from "./owner-labels.ts";
import { type FormState, mayAccept, mayChoose } from "../fields/permissions.ts";

type Host = HTMLElement & { requestUpdate(): void };

/** Reads the element's current attributes. */
type ReadAttributes = (warn: Store["warn"]) => { settings: ModeSettings; given: object };

/** Ignores typed text, so drafts with equal values share a key. */
const cacheKeyOf = (mode: string, draft: Draft): string =>
  JSON.stringify([mode, draft], (name, value: unknown) => (name === "text" ? undefined : value));

/** Holds all state: the owner's defaults, the visitor's edits, and values derived from them. */
export class Store {
  display = INITIAL_DISPLAY;
  edits = NO_EDITS;
  /** Whether the latest change was the visitor's own. */
  byVisitor = false;
  /** Incremented whenever results must refresh under `calculate="button"`. */
  commits = 0;
  readonly drag: Drag;
  private readonly host: Host;
  private readonly readAttributes: ReadAttributes;
  private readonly warned = new Set<string>();
  private readonly children: Record<string, string> = {};
  private ownerConfig: { settings: ModeSettings; defaults: Draft } | undefined;
  private cachedContext: Context | undefined;
  private merged: { defaults: Draft; edits: Edits; draft: Draft; cacheKey: string } | undefined;

  constructor(host: Host, readAttributes: ReadAttributes) {
    this.host = host;
    this.drag = new Drag(host);
    this.readAttributes = readAttributes;
  }

  private readOwnerConfig(): { settings: ModeSettings; defaults: Draft } {
    const { settings, given } = this.readAttributes(this.warn);
    const lists = mapValues(settings.mode.lists, (list) => {
      const children = childAttributes(this.host, list);
      const items = listDefaults(list, children, settings.formats);
      if (items.length < children.length)
        this.warn(`fv-${list.tag}`, `Only the first ${list.most} are shown.`);
      return items;
    });
    return {
      settings,
      defaults: bounded({ main: mainDefaults(given, settings), lists }, settings),
    };
  }

  get settings(): ModeSettings {
    return (this.ownerConfig ??= this.readOwnerConfig()).settings;
  }

  get defaults(): Draft {
    return (this.ownerConfig ??= this.readOwnerConfig()).defaults;
  }

  get context(): Context {
    const { settings } = this;
    const { formats, mode } = settings;
    if (this.cachedContext?.settings !== settings) {
      const labels = ownerLabels(settings, translatorFor(formats, mode.name));
      this.cachedContext = { settings, formats, t: translatorFor(formats, mode.name, labels) };
    }
    return this.cachedContext;
  }

  private get current(): { draft: Draft; cacheKey: string } {
    const { defaults, edits, settings } = this;
    if (this.merged?.defaults !== defaults || this.merged.edits !== edits) {
      const main = { ...defaults.main, ...edits.main };
      const draft = bounded({ main, lists: { ...defaults.lists, ...edits.lists } }, settings);
      this.merged = { defaults, edits, draft, cacheKey: cacheKeyOf(settings.mode.name, draft) };
    }
    return this.merged;
  }

  get draft(): Draft {
    return this.current.draft;
  }

  get state(): FormState {
    return { settings: this.settings, draft: this.draft, store: this };
  }

  get cacheKey(): string {
    return this.current.cacheKey;
  }

  /** Logs each distinct warning about an attribute once. */
  readonly warn = (name: string, message: string): void => {
    const warning = `<fv-calculator> ${attributeOf(name)}: ${message}`;
    if (!this.warned.has(warning)) console.warn(warning);
    this.warned.add(warning);
  };

  /** Logs the validation errors caused by the owner's own values. */
  warnOfDefaults(problems: Map<string, string>): void {
    for (const [path, message] of problems) {
      const entry = entryAt(this.draft, placeOf(path));
      const isOwners = entry && entry === entryAt(this.defaults, placeOf(path));
      if (isOwners && message !== problems.get("")) this.warn(path, message);
    }
  }

  readonly messagesChanged = (): void => {
    this.cachedContext = undefined;
    this.host.requestUpdate();
  };

  /** Call when an attribute or child list changes. Discards the visitor's edit to `name`. */
  ownerChanged(name?: string): void {
    this.forget((edited) => edited === name);
    this.ownerConfig = undefined;
    this.byVisitor = false;
    if (name && name !== "theme") this.commits++;
  }

  /** Rereads the child elements, and returns whether they changed. */
  childrenChanged(): boolean {
    let changed = false;
    const lists = mapValues(this.settings.mode.lists, (list) => childAttributes(this.host, list));
    for (const [name, children] of Object.entries({
      ...lists,
      configs: fieldChildren(this.host),
    })) {
      const now = JSON.stringify(children);
      if (now === (this.children[name] ??= now)) continue;
      this.children[name] = now;
      this.ownerChanged(name);
      this.host.requestUpdate();
      changed = true;
    }
    return changed;
  }

  private forget(isDropped: (name: string) => boolean): void {
    const { main, lists } = this.edits;
    this.edits = { main: without(main, isDropped), lists: without(lists, isDropped) };
  }

  private change({ main, lists }: Partial<Edits>, byVisitor: boolean): void {
    this.edits = {
      main: { ...this.edits.main, ...main },
      lists: { ...this.edits.lists, ...lists },
    };
    this.byVisitor = byVisitor;
    if (!byVisitor) this.commits++;
    this.show({ copied: undefined, failure: undefined });
  }

  show(display: Partial<Display>): void {
    this.display = { ...this.display, ...display };
    this.host.requestUpdate();
  }

  edit({ name, list, index }: Place, entry: Entry): void {
    if (list)
      this.editList(list, (items) =>
        items.map((item, at) => (at === index ? { ...item, [name]: entry } : item)),
      );
    else this.change({ main: { [name]: entry, ...this.impliedBy(name, entry) } }, true);
  }

  /** Applies the field's `implies` rule, unless the other field was set explicitly. */
  private impliedBy(name: string, { value }: Entry): Item {
    const { implies } = this.settings.mode.fields[name] ?? {};
    if (!implies || !this.draft.main[implies.name]?.isDefault) return {};
    const implied = implies.to[value] ?? valueIn(this.defaults, implies.name);
    return mayChoose(this.settings, implies.name, implied)
      ? { [implies.name]: { value: implied, isDefault: true } }
      : {};
  }

  editList(list: string, edit: (items: Item[]) => Item[]): void {
    this.change({ lists: { [list]: edit(itemsOf(this.draft, list)) } }, true);
  }

  /** Applies an offer, unless the visitor could not have entered it. Returns whether it did. */
  accept(offer: Change): boolean {
    if (!mayAccept(this.state, offer)) return false;
    this.change(editsFor(this.settings.mode, this.draft, offer), true);
    return true;
  }

  /** Refreshes the results under `calculate="button"`. */
  commit(): void {
    this.commits++;
    this.host.requestUpdate();
  }

  setPlan(plan: Partial<Plan>): void {
    this.edits = this.settings.mode.fromPlan(plan, this.edits);
    this.change({}, false);
  }

  /** Discards the edits matched by `replaces`, then applies the link's edits. */
  open(link: Edits, replaces: (name: string) => boolean): void {
    this.forget(replaces);
    this.change(link, false);
  }

  reset(): void {
    this.display = INITIAL_DISPLAY;
    this.edits = NO_EDITS;
    this.commits++;
    this.change({}, true);
  }
}
