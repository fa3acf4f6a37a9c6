import type { Alternative, Plan } from "@fv-calculator/engine";
import { calculate, type Outcome } from "../calculation/outcome.ts";
import type { Entry } from "../fields/entry.ts";
import { attributeOf, LIST_NAMES, type ListName, PLAN_FIELD_NAMES } from "../fields/fields.ts";
import { childAttributes, listDefaults, mainDefaults } from "./defaults.ts";
import type { Draft, Edits, Item, Place } from "./draft.ts";
import { editsForPlan } from "./plan-edits.ts";
import { type Attributes, readSettings, type Settings } from "./settings.ts";

export type Panel = "schedule" | "working" | "compare";

/** What is open or showing. None of it changes a figure. */
export interface Display {
  /** `undefined` until the visitor chooses; `null` once they have closed it. */
  panel?: Panel | null;
  per: "annually" | "monthly" | "payment";
  page: number;
  /** The figure from elsewhere, and what explained it for which outcome. */
  figure: string;
  explained?: { outcome: Outcome; best: Alternative | undefined } | undefined;
  /** The text last copied, and whether the clipboard took it. */
  copied?: { what: string; text: string; done: boolean } | undefined;
  damagedLink?: boolean;
}

type Host = HTMLElement & Attributes & { requestUpdate(): void };

const FRESH_DISPLAY: Display = { per: "annually", page: 0, figure: "" };

/** The one owner of state: the owner's defaults, the visitor's edits, and what follows from them. */
export class Store {
  display = FRESH_DISPLAY;
  /** Whether the latest change was the visitor's own. */
  byVisitor = false;
  private readonly host: Host;
  private readonly pageLanguage: () => string;
  private readonly warned = new Set<string>();
  private readonly children: Partial<Record<ListName, string>> = {};
  private edits: Edits = { main: {} };
  private owners: { settings: Settings; defaults: Draft } | undefined;
  private latest: Outcome | undefined;
  /** In `calculate="button"`, the outcome as of the last press. */
  private committed: Outcome | undefined;

  constructor(host: Host, pageLanguage: () => string) {
    this.host = host;
    this.pageLanguage = pageLanguage;
  }

  private readOwners(): { settings: Settings; defaults: Draft } {
    const { host } = this;
    const settings = readSettings(host, this.pageLanguage(), (name, allowed) =>
      this.warn(attributeOf(name), allowed),
    );
    const defaults = { main: mainDefaults(host, settings) } as Draft;
    for (const list of LIST_NAMES) {
      const children = childAttributes(host, list);
      defaults[list] = listDefaults(list, children, settings.formats);
      if (defaults[list].length < children.length)
        this.warn("fv-scenario", "Only the first three are shown.");
    }
    return { settings, defaults };
  }

  get settings(): Settings {
    return (this.owners ??= this.readOwners()).settings;
  }

  get defaults(): Draft {
    return (this.owners ??= this.readOwners()).defaults;
  }

  get draft(): Draft {
    return { ...this.defaults, ...this.edits, main: { ...this.defaults.main, ...this.edits.main } };
  }

  /** The outcome of what is in the form now. */
  get live(): Outcome {
    return (this.latest = calculate(this.draft, this.settings.loan, this.latest));
  }

  /** The outcome to show, which a Calculate button holds back while the inputs are valid. */
  get shown(): Outcome {
    const { live } = this;
    return this.settings.button && live.answer ? (this.committed ??= live) : live;
  }

  warn(name: string, message: string): void {
    const warning = `<fv-calculator> ${name}: ${message}`;
    if (!this.warned.has(warning)) console.warn(warning);
    this.warned.add(warning);
  }

  /** The owner changed something, which replaces the visitor's value for it. */
  ownerChanged(name?: string): void {
    const main = Object.entries(this.edits.main).filter(([edited]) => edited !== name);
    this.edits = { ...this.edits, main: Object.fromEntries(main) };
    this.owners = undefined;
    this.byVisitor = false;
    if (name && name !== "theme") this.committed = undefined;
  }

  childrenChanged(): void {
    for (const list of LIST_NAMES) {
      const now = JSON.stringify(childAttributes(this.host, list));
      if (now === (this.children[list] ??= now)) continue;
      this.children[list] = now;
      const { [list]: replaced, ...kept } = this.edits;
      if (replaced) this.edits = kept as Edits;
      this.ownerChanged(list);
      this.host.requestUpdate();
    }
  }

  private change(edits: Edits, byVisitor: boolean): void {
    this.edits = edits;
    this.byVisitor = byVisitor;
    if (!byVisitor) this.committed = undefined;
    this.show({ copied: undefined });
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
    else this.change({ ...this.edits, main: { ...this.edits.main, [name]: entry } }, true);
  }

  editList(list: ListName, edit: (items: Item[]) => Item[]): void {
    this.change({ ...this.edits, [list]: edit(this.draft[list]) }, true);
  }

  /** Shows the outcome of the form as it is now. */
  commit(): void {
    this.committed = undefined;
    this.host.requestUpdate();
  }

  setPlan(plan: Partial<Plan>): void {
    const { main, ...lists } = editsForPlan(plan);
    const kept = Object.entries(this.edits.main).filter(
      ([name]) => !(PLAN_FIELD_NAMES as string[]).includes(name),
    );
    this.change({ ...this.edits, ...lists, main: { ...Object.fromEntries(kept), ...main } }, false);
  }

  /** Puts a link's edits in the place of all that `replaces` names. */
  open(link: Edits, replaces: (name: string) => boolean): void {
    const keep = <T>(record: Record<string, T>): Record<string, T> =>
      Object.fromEntries(Object.entries(record).filter(([name]) => !replaces(name)));
    const { main, ...lists } = this.edits;
    this.change({ ...keep(lists), ...link, main: { ...keep(main), ...link.main } }, false);
  }

  reset(): void {
    this.display = FRESH_DISPLAY;
    this.change({ main: {} }, false);
    this.byVisitor = true;
  }
}
