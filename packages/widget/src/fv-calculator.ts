import type { Amortization, Frequency, Loan, Projection, Retirement } from "@fv-calculator/engine";
import {
  html,
  LitElement,
  noChange,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { ATTRIBUTE_NAMES, type Attributes, readSettings } from "./attributes.ts";
import type { FvChangeEvent } from "./change-event.ts";
import { attributeOf } from "./fields/field.ts";
import { lacksItsShape, layout } from "./layout.ts";
import { Loader } from "./loader.ts";
import type { Answer } from "./mode.ts";
import { CHART, EXPORTS, ODDS } from "./on-demand-views.ts";
import { ChildrenController } from "./page/children-controller.ts";
import { keepsRoom } from "./page/children.ts";
import { PageController } from "./page/page-controller.ts";
import type { Report } from "./report.ts";
import { Adviser } from "./state/advice.ts";
import { HistoryController } from "./state/history-controller.ts";
import { LanguageController } from "./state/language-controller.ts";
import { LinkController } from "./state/link-controller.ts";
import type { OddsController, OddsState } from "./state/odds-controller.ts";
import { Store } from "./state/store.ts";
import { style } from "./styles.ts";
import type { Messages } from "./text/words/messages.ts";
import { addLanguage, wordListeners } from "./text/words/registry.ts";
import type { View } from "./ui/view.ts";
import { Announcer } from "./views/results/announcer.ts";
import { spokenResult } from "./views/results/spoken.ts";
import { SteadyHeight } from "./views/results/steady-height.ts";

type Figures = Pick<View, "live" | "shown" | "report" | "guidance" | "additions" | "problems">;

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
   -- Lit makes an accessor for each attribute; the interface tells the type checker about them. */
export interface FvCalculator extends Attributes {}

/**
 * A future value calculator. Attributes are the site owner's defaults; the visitor's edits are not
 * written back to them. Child elements `<fv-flow>`, `<fv-rate-change>`, `<fv-overpayment>` and
 * `<fv-scenario>` give lists, and `<fv-field>` shapes an input.
 *
 * @tagname fv-calculator
 *
 * @event {FvChangeEvent} fv-change - The first result and each later one, with `detail: { plan, result }`. It bubbles and is composed.
 *
 * @slot action - A link or button at the foot of the results. Without a class of its own, it is styled to match.
 * @slot note - Small print at the foot, and on paper.
 *
 * @csspart calculator - The whole card.
 * @csspart heading - The title.
 * @csspart form - The inputs.
 * @csspart field - A label with its controls and messages.
 * @csspart input - Each text input and select.
 * @csspart slider - Each slider.
 * @csspart button - Each button.
 * @csspart results - The answer, the totals and the chart. In one column it has no box of its own.
 * @csspart answer - The big answer with its caption.
 * @csspart future-value - The future value.
 * @csspart solution - The solved value.
 * @csspart lasts - How long the money lasts: in retirement, or where a plan ends with nothing.
 * @csspart pot - The savings at retirement.
 * @csspart chance - What the simulated markets say.
 * @csspart payment - A loan's repayment.
 * @csspart payoff - When a loan is paid off.
 * @csspart saving - What paying extra saves.
 * @csspart apr - A loan's APR, where it is not simply its rate.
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
export class FvCalculator extends LitElement {
  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    ATTRIBUTE_NAMES.map((name) => [name, { attribute: attributeOf(name) }]),
  );

  /** @internal */
  static formAssociated = true;

  /** Adds a language, or rewords some of one, for every calculator on the page. */
  static addLanguage(tag: string, messages: Partial<Messages>): void {
    addLanguage(tag, messages);
  }

  readonly #page: PageController = new PageController(this, () => this.#store.ownerChanged());
  readonly #store: Store = new Store(this, (warn) => ({
    settings: readSettings(this, this.#page.language, warn),
    given: this,
  }));
  readonly #link = new LinkController(this, this.#store);
  readonly #history = new HistoryController(this, this.#store, this.#link);
  readonly #loader = new Loader(this);
  readonly #adviser = new Adviser();
  readonly #announcer = new Announcer(this);
  readonly #language = new LanguageController(this, this.#store);
  readonly #children = new ChildrenController(
    this,
    () => {
      if (this.#store.childrenChanged() && document.readyState === "loading") this.#link.open(true);
    },
    (message) => this.#store.warn("content", message),
  );
  /** What this update draws. `undefined` while a part of the engine is on its way. */
  #next: View | undefined;
  /** Set before the upgrade. Lit could take it up, but would first read `plan`, which never pauses. */
  readonly #earlyPlan = Object.hasOwn(this, "plan") ? this.plan : undefined;
  #isDrawn = false;
  #odds: OddsController | undefined;
  #lastAnswer: Answer | undefined;
  #lastReported: string | undefined;

  constructor() {
    super();
    Reflect.deleteProperty(this, "plan");
    new SteadyHeight(this, () => !!this.#next?.report);
  }

  /** The engine plan now in the form, with any solved value in its place. Setting it replaces the form's plan; in retirement mode it takes a `Retirement`. */
  get plan(): Loan {
    const { settings, draft } = this.#store;
    const live = this.#loader.run(() => this.#store.live);
    return structuredClone(live?.answer?.plan ?? settings.mode.toPlan(draft));
  }

  set plan(plan: Partial<Loan & Retirement> | null | undefined) {
    if (plan) this.#store.setPlan(plan);
    else if (this.hasUpdated) this.reset();
  }

  /** The projection on show, which for a loan is its amortization, or `null` while an input is invalid. */
  get result(): Projection | Amortization | null {
    return structuredClone(this.#answer?.projection ?? null);
  }

  /** The solved value, or `null` where nothing is being solved for. */
  get solution(): string | null {
    return this.#answer?.solution ?? null;
  }

  /** Goes back to the owner's defaults. */
  reset(): void {
    this.#store.reset();
  }

  /** The assumptions and the schedule, a row a year by default. Empty while an input is invalid. */
  toCsv(options: { per?: Frequency } = {}): string {
    const { per = "annually" } = options;
    return this.#loader.run(() => EXPORTS.value?.csvPer(this.#view(this.#figures()), per)) ?? "";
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
    style(this.renderRoot as ShadowRoot);
    wordListeners.add(this.#store.wordsChanged);
    this.#store.ownerChanged();
    this.#store.childrenChanged();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (reason === "restore" && typeof state === "string") this.#history.restore(state);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    wordListeners.delete(this.#store.wordsChanged);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    // Children, fetched code, a slice of long work and the end of haste each start another update.
    const { haste, pacing } = this.#store;
    const arrivals = (): Promise<void>[] =>
      this.#loader.arrivals(CHART, this.#store.settings.mode.charting);
    do {
      await super.getUpdateComplete();
      haste.end();
      await Promise.all([...arrivals(), pacing.next]);
    } while (this.isUpdatePending || pacing.next || arrivals().length);
    return true;
  }

  /** @internal */
  protected override willUpdate(): void {
    if (!this.hasUpdated) {
      this.plan = this.#earlyPlan;
      this.#link.open();
    }
    this.#loader.take(this.#store.settings.mode.calculation);
    if (!this.#store.haste.isOn) this.#prepareForPaper();
    EXPORTS.value?.rehearsePaper();
    style(this.renderRoot as ShadowRoot);
    // Paper cannot wait.
    const figures = (): Figures | undefined =>
      this.#page.printing
        ? this.#figures()
        : this.#store.pacing.slice(() => this.#figures())?.result;
    this.#next = this.#loader.run(() => this.#view(figures()));
  }

  get #answer(): Answer | undefined {
    return this.#loader.run(() => this.#store.shown?.answer);
  }

  #figures(): Figures {
    const { audience, draft, live, shown } = this.#store;
    const report = shown?.report(audience);
    this.#adviser.prepare(report);
    return {
      live,
      shown,
      report,
      guidance: live?.guidance(audience),
      additions: live?.additions(audience),
      problems: live?.problems(audience, draft) ?? new Map(),
    };
  }

  /** Without `figures` it is busy, and the form keeps its help so that nothing moves. */
  #view(figures: Figures | undefined): View {
    const store = this.#store;
    const {
      live,
      shown,
      report,
      guidance = this.#next?.guidance,
      additions = this.#next?.additions,
      problems = new Map(),
    } = figures ?? {};
    return {
      ...store.audience,
      ...{ live, shown, report, guidance, additions, problems },
      host: this,
      store,
      loader: this.#loader,
      draft: store.draft,
      busy: !figures,
      odds: this.#oddsOf(report),
      advice: this.#adviser.follow(report, store),
      stale: shown?.meaning !== live?.meaning,
      printing: this.#page.printing,
    };
  }

  #oddsOf(report: Report | undefined): OddsState | undefined {
    const code = report?.odds && this.#loader.take(ODDS);
    if (code) this.#odds ??= new code.OddsController(this);
    if (this.#odds || !report?.odds) return this.#odds?.follow(report);
    return { status: this.#loader.hasFailed(ODDS) ? "failed" : "pending", latest: undefined };
  }

  /** @internal */
  protected override render(): unknown {
    const view = this.#next;
    const isEarly = !this.#isDrawn && view && lacksItsShape(view) && keepsRoom(this);
    const drawn = view && !isEarly && this.#loader.run(() => this.#draw(view));
    // Until there is something to draw, the owner's content stays, and with it the room that it keeps.
    if (!drawn) return this.#isDrawn ? noChange : html`<slot></slot>`;
    if (!this.#isDrawn && this.#store.haste.isOn) this.#store.haste.begin();
    this.#isDrawn = true;
    return drawn;
  }

  #draw(view: View): TemplateResult {
    const { store, settings, printing } = view;
    store.warnOfDefaults(view.problems);
    this.#announcer.offer(spokenResult(view), store.byVisitor);
    const parts = {
      dark: !printing && (settings.theme === "auto" ? this.#page.dark : settings.theme === "dark"),
      languageFailed: this.#language.failed,
      announcement: this.#announcer.text,
      shareUrl: () => this.shareUrl(),
    };
    // The sensor has the page's text colour and the browser's font size, and reports a change by finishing a transition.
    return html`<i class="sensor" @transitionend=${this.#page.look}></i
      >${layout(view, parts)}${this.#children.holdsPage ? html`<slot></slot>` : ""}`;
  }

  /** @internal */
  protected override updated(): void {
    const answer = this.#next?.shown?.answer;
    if (answer === this.#lastAnswer || this.#next?.busy) return;
    this.#lastAnswer = answer;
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
    this.#prepareForPaper();
  }

  /** A host's print() cannot wait for code, so that is fetched as soon as there is an answer. */
  #prepareForPaper(): void {
    this.#loader.take(EXPORTS);
    this.#loader.take(this.#store.settings.mode.extras);
  }
}
