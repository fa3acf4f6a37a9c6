import type { Plan } from "@fv-calculator/engine";
import type { Entry } from "../fields/entry.ts";
import { attributeOf } from "../fields/field.ts";
import type { Context, ModeSettings } from "../mode.ts";
import { translatorFor } from "../text/i18n/translate.ts";
import { bounded, withRetiredRateBounds } from "../fields/bounds.ts";
import { hasTerms, priced } from "../fields/rate-table.ts";
import { type AddedItem, afterRemoval, withoutChangesOf } from "./added-items.ts";
import {
  childAttributes,
  fieldChildren,
  listDefaults,
  mainDefaults,
  rateChildren,
} from "./defaults.ts";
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
  merged,
  NO_EDITS,
  type Place,
  placeOf,
  valueIn,
  without,
} from "../fields/draft.ts";
import { Drag } from "./drag.ts";
import { editsKeptIn } from "./mode-change.ts";
import { type Past, restatedFrom } from "./past-events.ts";
import { ownerLabels } from "./owner-labels.ts";
import {
  type FormState,
  isEditable,
  mayAccept,
  mayChoose,
  mayEnter,
  permitted,
} from "../fields/permissions.ts";

type Host = HTMLElement & { requestUpdate(): void };

/** Reads the element's current attributes. */
type ReadAttributes = (warn: Store["warn"]) => { settings: ModeSettings; given: object };

interface OwnerConfig {
  settings: ModeSettings;
  /** The owner's values as written, whatever the date. */
  written: Draft;
}

/** Ignores typed text, so drafts with equal values share a key. */
const cacheKeyOf = (mode: string, draft: Draft): string =>
  JSON.stringify([mode, draft], (name, value: unknown) => (name === "text" ? undefined : value));

/** Holds all state: the owner's defaults, the visitor's edits, and values derived from them. */
export class Store {
  display = INITIAL_DISPLAY;
  /** Whether the latest change was the visitor's own. */
  byVisitor = false;
  /** Incremented whenever results must refresh under `calculate="button"`. */
  commits = 0;
  readonly drag: Drag;
  private readonly host: Host;
  private readonly readAttributes: ReadAttributes;
  private readonly warned = new Set<string>();
  private readonly children: Record<string, string> = {};
  private ownerConfig: OwnerConfig | undefined;
  private restated: { written: Draft; day: string; defaults: Draft; past: Past } | undefined;
  private ownEdits = NO_EDITS;
  /** The mode for which the edits were made. */
  private modeName: string | undefined;
  /** The edits as a script last set them. The options that it used stay in the form. */
  private scripted = NO_EDITS;
  private added: AddedItem[] = [];
  private beforeReset:
    { edits: Edits; scripted: Edits; added: AddedItem[]; display: Display } | undefined;
  private cachedContext: Context | undefined;
  private merged: { defaults: Draft; edits: Edits; draft: Draft; cacheKey: string } | undefined;

  constructor(host: Host, readAttributes: ReadAttributes) {
    this.host = host;
    this.drag = new Drag(host);
    this.readAttributes = readAttributes;
  }

  private readOwnerConfig(): OwnerConfig {
    const { settings, given } = this.readAttributes(this.warn);
    const lists = mapValues(settings.mode.lists, (list) => {
      const children = childAttributes(this.host, list);
      const items = listDefaults(list, children, settings.formats);
      if (items.length < children.length)
        this.warn(`fv-${list.tag}`, `Only the first ${list.most} are shown.`);
      return items;
    });
    const values = priced({ main: mainDefaults(given, settings), lists }, settings.rates);
    const whole = { ...settings, configs: withRetiredRateBounds(settings.configs, values) };
    return { settings: whole, written: bounded(values, whole) };
  }

  private get owner(): OwnerConfig {
    if (this.ownerConfig) return this.ownerConfig;
    const { settings, written } = (this.ownerConfig = this.readOwnerConfig());
    if (this.modeName && this.modeName !== settings.mode.name) {
      const store = { defaults: written, edits: this.scripted };
      this.ownEdits = editsKeptIn({ settings, draft: written, store }, this.ownEdits);
      this.added = [];
      this.display = { ...this.display, event: undefined };
    }
    this.modeName = settings.mode.name;
    return this.ownerConfig;
  }

  get settings(): ModeSettings {
    return this.owner.settings;
  }

  get written(): Draft {
    return this.owner.written;
  }

  /** Reads the owner's values first, because a new mode drops some edits. */
  get edits(): Edits {
    return this.owner && this.ownEdits;
  }

  /**
   * The owner's values beside these edits. Under `start-date="today"` they depend on the plan's
   * start and never on the clock, so a link that pins the start gives the same plan on any day.
   */
  private defaultsFor({ main }: Edits): { defaults: Draft; past?: Past } {
    const { written } = this;
    if (!written.main.startDate?.isToday) return { defaults: written };
    const day = main.startDate?.value || written.main.startDate.value;
    if (this.restated?.written !== written || this.restated.day !== day)
      this.restated = { written, day, ...restatedFrom(written, day) };
    return this.restated;
  }

  get defaults(): Draft {
    return this.defaultsFor(this.edits).defaults;
  }

  get past(): Past | undefined {
    return this.defaultsFor(this.edits).past;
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
      const usualTerm = valueIn(defaults, "months");
      const draft = bounded(priced(merged(defaults, edits), settings.rates, usualTerm), settings);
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
    // The visitor's edit of one input can put the owner's value in another at fault.
    if (this.byVisitor) return;
    for (const [path, message] of problems) {
      const entry = entryAt(this.draft, placeOf(path));
      const owners = entryAt(this.defaults, placeOf(path));
      const isRowFault = entry?.error && entry.error === this.settings.rates?.fault;
      const isOwners = isRowFault || (entry && entry === owners);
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
    this.added = this.added.filter(({ list }) => list !== name);
    if (!name || name === "theme") return;
    this.beforeReset = undefined;
    this.commits++;
  }

  /** Rereads the child elements, and returns whether they changed. */
  childrenChanged(): boolean {
    let changed = false;
    const lists = mapValues(this.settings.mode.lists, (list) => childAttributes(this.host, list));
    for (const [name, children] of Object.entries({
      ...lists,
      configs: fieldChildren(this.host),
      rates: rateChildren(this.host),
    })) {
      const now = JSON.stringify(children);
      if (now === (this.children[name] ??= now)) continue;
      this.children[name] = now;
      this.ownerChanged(name);
      if (name === "rates" && this.settings.rates) this.keepPermitted();
      this.host.requestUpdate();
      changed = true;
    }
    return changed;
  }

  /** Drops what a visitor or a link set and may set no longer. A script's values stay. */
  private keepPermitted(): void {
    const { edits, scripted } = this;
    const main = without(edits.main, (name) => edits.main[name] !== scripted.main[name]);
    const lists = without(edits.lists, (name) => edits.lists[name] !== scripted.lists[name]);
    this.ownEdits = merged({ main, lists }, permitted(this.state, edits));
  }

  private forget(isDropped: (name: string) => boolean): void {
    const { main, lists } = this.ownEdits;
    this.ownEdits = { main: without(main, isDropped), lists: without(lists, isDropped) };
  }

  private change(edits: Partial<Edits>, byVisitor: boolean): void {
    this.ownEdits = merged(this.edits, edits);
    this.beforeReset = undefined;
    this.byVisitor = byVisitor;
    if (!byVisitor) this.commits++;
    this.show({ copied: undefined, failure: undefined });
  }

  show(display: Partial<Display>): void {
    this.display = { ...this.display, ...display };
    this.host.requestUpdate();
  }

  /** `alongWith` has other values that suit the new one. Each is set if the visitor could set it. */
  edit(place: Place, entry: Entry, alongWith: Record<string, string> = {}): void {
    const { name, list, index } = place;
    if (!mayEnter(this.state, place, entry.value)) return this.host.requestUpdate();
    if (list)
      this.editList(list, (items) =>
        items.map((item, at) => (at === index ? { ...item, [name]: entry } : item)),
      );
    else this.change({ main: { [name]: entry, ...this.impliedBy(name, entry) } }, true);
    for (const [other, value] of Object.entries(alongWith))
      this.accept({ set: { [other]: value } });
  }

  /** Applies the field's `implies` rule, unless the other field was set explicitly. */
  private impliedBy(name: string, { value }: Entry): Item {
    // A rate table's term is the whole term, whatever years a script has set.
    if (name === "months" && hasTerms(this.settings.rates)) return { years: { value: "0" } };
    const { implies } = this.settings.mode.fields[name] ?? {};
    if (!implies || !this.draft.main[implies.name]?.isDefault) return {};
    const implied = implies.to[value] ?? valueIn(this.defaults, implies.name);
    return mayChoose(this.settings, implies.name, implied)
      ? { [implies.name]: { value: implied, isDefault: true } }
      : {};
  }

  editList(list: string, edit: (items: Item[]) => Item[]): void {
    if (isEditable(this.settings, list))
      this.change({ lists: { [list]: edit(itemsOf(this.draft, list)) } }, true);
  }

  /** Also undoes the changes that an offer made along with the item. */
  removeItem(list: string, index: number): void {
    const added = this.added.find((each) => each.list === list && each.index === index);
    if (added) this.ownEdits = withoutChangesOf(added, this.edits, this.defaults);
    this.added = afterRemoval(this.added, list, index);
    this.editList(list, (items) => items.filter((_, at) => at !== index));
  }

  /** Applies an offer, unless the visitor could not have entered it. Returns whether it did. */
  accept(offer: Change): boolean {
    if (!mayAccept(this.state, offer)) return false;
    const edits = editsFor(this.settings.mode, this.draft, offer);
    if (offer.add) {
      const { list } = offer.add;
      const index = itemsOf(this.draft, list).length;
      this.added = [...this.added, { list, index, set: edits.main, before: this.edits.main }];
    }
    this.change(edits, true);
    return true;
  }

  /** Refreshes the results under `calculate="button"`. */
  commit(): void {
    this.commits++;
    this.host.requestUpdate();
  }

  setPlan(plan: Partial<Plan>): void {
    this.scripted = this.ownEdits = this.settings.mode.fromPlan(plan, this.edits);
    this.added = [];
    this.change({}, false);
  }

  /**
   * Replaces the visitor's edits with what is permitted of `edits`, from a link or from history.
   * The `onlyIfSet` options in `requested` count as offered.
   */
  open(edits: Edits, requested = this.scripted): void {
    const { settings } = this;
    const years = hasTerms(settings.rates) ? "months" : "years";
    this.forget((name) => isEditable(settings, name === "years" ? years : name));
    const { defaults } = this.defaultsFor(edits);
    const draft = merged(defaults, this.edits);
    this.added = [];
    this.change(
      permitted({ settings, draft, store: { defaults, edits: requested } }, edits),
      false,
    );
  }

  reset(byVisitor = false): void {
    this.display = INITIAL_DISPLAY;
    this.scripted = this.ownEdits = NO_EDITS;
    this.added = [];
    this.commits++;
    this.change({}, byVisitor);
  }

  /** A reset that can be undone until the next edit. */
  resetUndoably(): void {
    const { edits, scripted, added, display } = this;
    this.reset(true);
    if (Object.keys({ ...edits.main, ...edits.lists }).length)
      this.beforeReset = { edits, scripted, added, display };
  }

  get canUndoReset(): boolean {
    return !!this.beforeReset;
  }

  undoReset(): void {
    if (!this.beforeReset) return;
    const { edits, scripted, added, display } = this.beforeReset;
    this.scripted = scripted;
    this.added = added;
    this.display = display;
    this.commits++;
    this.change(edits, true);
  }
}
