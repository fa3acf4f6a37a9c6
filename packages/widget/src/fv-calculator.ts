import type { Frequency, Plan, Projection } from "@fv-calculator/engine";
import { Task } from "@lit/task";
import {
  html,
  LitElement,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import type { FvChangeEvent } from "./change-event.ts";
import { ChartController } from "./chart/chart-controller.ts";
import { chartView } from "./chart/chart.ts";
import { attributeOf, FIELD_NAMES } from "./fields/fields.ts";
import { problemsOf } from "./form/problems.ts";
import type { Messages } from "./i18n/messages.ts";
import { addLanguage, loadLanguage, wordListeners } from "./i18n/registry.ts";
import { wordsFor } from "./i18n/words.ts";
import { layout } from "./layout.ts";
import { PageController } from "./page/page-controller.ts";
import { Announcer } from "./results/announcer.ts";
import { spokenResult } from "./results/spoken.ts";
import { SteadyHeight } from "./results/steady-height.ts";
import { csvOf } from "./sharing/csv.ts";
import { LinkController } from "./sharing/link-controller.ts";
import { entryAt, placeOf } from "./state/draft.ts";
import { type Attributes, SETTINGS } from "./state/settings.ts";
import { Store } from "./state/store.ts";
import { applyStyles } from "./styles.ts";
import type { View } from "./view.ts";

const ATTRIBUTE_NAMES: string[] = [...FIELD_NAMES, ...Object.keys(SETTINGS)];

/** Lit makes an accessor for each attribute; this tells the type checker about them. */
const Base = LitElement as unknown as Omit<typeof LitElement, "prototype"> &
  (new () => LitElement & Attributes);

/**
 * A future value calculator. Attributes are the site owner's defaults; the visitor's edits are not
 * written back to them. Child elements `<fv-flow>`, `<fv-rate-change>` and `<fv-scenario>` give lists.
 *
 * @tagname fv-calculator
 *
 * @event {FvChangeEvent} fv-change - The first result and each later one, with `detail: { plan, result }`. It bubbles and is composed.
 *
 * @csspart calculator - The whole card.
 * @csspart heading - The title.
 * @csspart form - The inputs.
 * @csspart field - A label with its controls and messages.
 * @csspart input - Each text input and select.
 * @csspart button - Each button.
 * @csspart results - The answer, the totals and the chart. In one column it has no box of its own.
 * @csspart answer - The big answer with its caption.
 * @csspart future-value - The future value.
 * @csspart solution - The solved value.
 * @csspart real-value - The future value in today's money.
 * @csspart principal - The starting amount.
 * @csspart contributions - The total paid in after the start.
 * @csspart withdrawals - The total taken out or repaid.
 * @csspart interest - The total interest.
 * @csspart fees - The total fees.
 * @csspart tax - The total tax.
 * @csspart chart - The chart with its legend.
 * @csspart schedule - The schedule panel.
 * @csspart working - The panel that shows how the answer is worked out.
 * @csspart comparison - The panel that compares scenarios.
 * @csspart error - Each message about bad input.
 *
 * @cssprop --fv-accent - The brand colour. Tints, the chart and the big answer follow from it.
 * @cssprop --fv-background - The card's background.
 * @cssprop --fv-text - The colour of text. Muted text and lines are mixed from it.
 * @cssprop [--fv-font=system-ui] - The font family.
 * @cssprop [--fv-radius=16px] - The card's corner radius. Controls take a share of it.
 * @cssprop [--fv-sticky-top=0px] - Where the answer sticks on a phone, to clear a fixed header.
 */
export class FvCalculator extends Base {
  /** @internal */
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(ATTRIBUTE_NAMES.map((name) => [name, { attribute: attributeOf(name) }])),
    // Declared, and last, so that a plan set before the upgrade is taken up after the attributes.
    plan: { attribute: false, noAccessor: true },
  };

  /** Adds a language, or rewords some of one, for every calculator on the page. */
  static addLanguage(tag: string, messages: Partial<Messages>): void {
    addLanguage(tag, messages);
  }

  readonly #page: PageController = new PageController(this, () => this.#store.ownerChanged());
  readonly #store: Store = new Store(this, () => this.#page.language);
  readonly #link = new LinkController(this, this.#store);
  readonly #chart = new ChartController(this);
  readonly #announcer = new Announcer(this);
  readonly #refresh = (): void => this.requestUpdate();
  #children: MutationObserver | undefined;
  #lastReported: string | undefined;

  constructor() {
    super();
    new SteadyHeight(this, () => !!this.result);
    // While a language loads, or where it fails to, the words are English and the numbers local.
    new Task(this, {
      args: () => [this.#store.settings.formats.language],
      task: ([language]) => loadLanguage(language),
      onError: () => this.#store.warn("locale", "The language file could not be loaded."),
    });
  }

  /** The engine plan now in the form, with any solved value in its place. Setting it replaces the form's plan. */
  get plan(): Plan {
    const { answer, plan } = this.#store.live;
    return structuredClone(answer?.plan ?? plan);
  }

  set plan(plan: Partial<Plan> | null | undefined) {
    if (plan) this.#store.setPlan(plan);
    else if (this.hasUpdated) this.reset();
  }

  /** The projection on show, or `null` while an input is invalid. */
  get result(): Projection | null {
    const { answer } = this.#store.shown;
    return answer ? { ...answer.projection } : null;
  }

  /** The solved value, or `null` where nothing is being solved for. */
  get solution(): string | null {
    return this.#store.shown.answer?.solution ?? null;
  }

  /** Goes back to the owner's defaults. */
  reset(): void {
    this.#store.reset();
  }

  /** The assumptions and the schedule, a row a year by default. Empty while an input is invalid. */
  toCsv(options: { per?: Frequency } = {}): string {
    const { per = "annually" } = options;
    const view = this.#view();
    return view.outcome.answer ? csvOf(view, view.outcome.answer, per) : "";
  }

  /** The page's address, with what differs from the owner's defaults in its fragment. */
  shareUrl(): string {
    return this.#link.url();
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    const changed =
      ATTRIBUTE_NAMES.includes(name as string) && this[name as keyof Attributes] !== old;
    if (changed) this.#store.ownerChanged(name as string);
    super.requestUpdate(name, old, options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    applyStyles(this.renderRoot as ShadowRoot);
    wordListeners.add(this.#refresh);
    this.#children = new MutationObserver(() => {
      this.#store.childrenChanged();
      if (document.readyState === "loading") this.#link.open(true);
    });
    this.#children.observe(this, { childList: true, subtree: true, attributes: true });
    this.#store.childrenChanged();
    this.#store.ownerChanged();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    wordListeners.delete(this.#refresh);
    this.#children?.disconnect();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    // A change of children arrives a moment later, and starts an update of its own.
    do await super.getUpdateComplete();
    while (this.isUpdatePending);
    return true;
  }

  /** @internal */
  protected override willUpdate(): void {
    if (!this.hasUpdated) this.#link.open();
  }

  #view(): View {
    const store = this.#store;
    const { settings, draft, live, shown } = store;
    const voice = { formats: settings.formats, t: wordsFor(settings.formats, settings.loan) };
    const problems = problemsOf(voice, draft, live);
    return {
      ...voice,
      host: this,
      store,
      settings,
      draft,
      problems,
      outcome: shown,
      printing: this.#page.printing,
    };
  }

  /** @internal */
  protected override render(): TemplateResult {
    const view = this.#view();
    const { store, settings, outcome, draft, printing } = view;
    for (const [path, message] of view.problems) {
      const entry = entryAt(draft, placeOf(path));
      const isOwn = message !== view.problems.get("");
      if (isOwn && entry && entry === entryAt(store.defaults, placeOf(path)))
        store.warn(attributeOf(path), message);
    }
    this.#chart.follow(view);
    this.#announcer.offer(spokenResult(view), store.byVisitor);
    const parts = {
      dark: !printing && (settings.theme === "auto" ? this.#page.dark : settings.theme === "dark"),
      chart:
        outcome.answer && !settings.hide.includes("chart")
          ? chartView(view, this.#chart, outcome.answer)
          : "",
      announcement: this.#announcer.text,
      shareUrl: () => this.shareUrl(),
    };
    // The sensor inherits the page's text colour, and reports a change by finishing a transition.
    return html`<i class="sensor" @transitionend=${this.#page.look}></i>${layout(view, parts)}`;
  }

  /** @internal */
  protected override updated(): void {
    const { answer } = this.#store.shown;
    const report = answer && JSON.stringify({ plan: answer.plan, result: answer.projection });
    const isNew = report !== this.#lastReported;
    this.#lastReported = report;
    if (!report || !isNew) return;
    const event: FvChangeEvent = new CustomEvent("fv-change", {
      detail: JSON.parse(report),
      bubbles: true,
      composed: true,
    });
    this.dispatchEvent(event);
  }
}
