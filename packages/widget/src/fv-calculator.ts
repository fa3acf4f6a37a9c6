import type { Amortization, Frequency, Loan, Projection, Retirement } from "@fv-calculator/engine";
import { runToEnd } from "@fv-calculator/engine/internal";
import {
  html,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { ATTRIBUTE_NAMES, type Attributes, readSettings } from "./attributes.ts";
import { ChangeDispatcher } from "./change-event.ts";
import { attributeOf } from "./fields/field.ts";
import { FormControl } from "./form-control.ts";
import { layout } from "./layout.ts";
import { ChildrenController } from "./page/children-controller.ts";
import { PageController } from "./page/page-controller.ts";
import { precompile } from "./precompile.ts";
import { EditHistory } from "./state/edit-history.ts";
import { updateHandOffs } from "./state/hand-off.ts";
import { LanguageController } from "./state/language-controller.ts";
import { LinkController } from "./state/link-controller.ts";
import { ResultsController } from "./state/results-controller.ts";
import { Store } from "./state/store.ts";
import { adoptStyles } from "./styles.ts";
import type { Messages } from "./text/i18n/messages.ts";
import { addLanguage } from "./text/i18n/registry.ts";
import type { View } from "./ui/view.ts";
import { ChartController } from "./views/chart/chart-controller.ts";
import { Announcer } from "./views/results/announcer.ts";
import { ReservedHeight } from "./views/results/reserved-height.ts";
import { spokenResult } from "./views/results/spoken.ts";
import { csvOf } from "./views/sharing/csv.ts";

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
   -- Lit makes an accessor for each attribute; the interface tells the type checker about them. */
export interface FvCalculator extends Attributes {}

/**
 * A future value calculator. Attributes are the site owner's defaults; the visitor's edits are not
 * written back to them. Child elements `<fv-flow>`, `<fv-rate-change>`, `<fv-overpayment>`,
 * `<fv-income>` and
 * `<fv-scenario>` add list items, `<fv-rate>` gives the owner's own rates, and `<fv-field>` configures an input.
 *
 * @tagname fv-calculator
 *
 * @event {FvChangeEvent} fv-change - Fired for the first result and whenever it changes, with `detail: { plan, result, byVisitor }`. It bubbles and is composed.
 *
 * @slot action - A link or button below the results. It is styled to match unless it has a class. A link's `data-query` adds the visitor's figures to its address.
 * @slot note - Small print at the bottom of the calculator. It is also printed.
 *
 * @csspart calculator - The whole card.
 * @csspart heading - The title.
 * @csspart form - The inputs.
 * @csspart field - A label with its controls and messages.
 * @csspart input - Each text input and select.
 * @csspart slider - Each slider.
 * @csspart button - Each button.
 * @csspart results - The answer, the totals and the chart. In the one-column layout it has `display: contents`.
 * @csspart answer - The main answer with its caption.
 * @csspart future-value - The future value.
 * @csspart solution - The solved value.
 * @csspart lasts - How long the money lasts: in retirement, or when a plan runs out.
 * @csspart pot - The savings at retirement.
 * @csspart chance - The result of the market simulation.
 * @csspart payment - A loan's repayment.
 * @csspart total-payment - All that is paid with a repayment, where that is more than the repayment.
 * @csspart costs - The total of the taxes, insurance and fees that are paid with a loan's repayments.
 * @csspart payoff - When a loan is paid off.
 * @csspart saving - The interest and time saved by paying more.
 * @csspart apr - A loan's APR, shown if there is an upfront fee or it differs from the rate.
 * @csspart overall-rate - The one effective yearly rate of a savings plan whose rate changes.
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
 * @csspart error - Each error message.
 *
 * @cssprop --fv-accent - The brand colour. Tints, the chart and the main answer are derived from it.
 * @cssprop --fv-background - The card's background.
 * @cssprop --fv-text - The colour of text. Muted text and lines are mixed from it.
 * @cssprop [--fv-font=system-ui] - The font family.
 * @cssprop [--fv-radius=16px] - The card's corner radius. Controls use a proportionally smaller one.
 * @cssprop [--fv-sticky-top=0px] - The top offset of the sticky answer, to clear a fixed page header.
 */
export class FvCalculator extends FormControl {
  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    ATTRIBUTE_NAMES.map((name) => [name, { attribute: attributeOf(name) }]),
  );

  /** Adds a language, or rewords some of one, for every calculator on the page. */
  static addLanguage(tag: string, messages: Messages): void {
    addLanguage(tag, messages);
  }

  readonly #page: PageController = new PageController(this, () => this.#store.ownerChanged());
  readonly #store: Store = new Store(this, (warn) => ({
    settings: readSettings(this, this.#page.language, warn),
    given: this,
  }));
  readonly #link = new LinkController(this, this.#store);
  readonly #history = new EditHistory(this.#store, this.#link);
  readonly #results = new ResultsController(this, this.#store);
  readonly #chart = new ChartController(this);
  readonly #changes = new ChangeDispatcher(this);
  readonly #announcer = new Announcer(this);
  readonly #language = new LanguageController(this, this.#store);
  readonly #children = new ChildrenController(
    this,
    () => {
      if (this.#store.childrenChanged() && document.readyState === "loading") this.#link.open(true);
      if (this.hasUpdated && !this.isUpdatePending) this.#handOff();
    },
    (message) => this.#store.warn("content", message),
  );
  /**
   * A `plan` set before upgrade. Lit would replay it, but only after reading the getter, which
   * calculates synchronously.
   */
  readonly #earlyPlan = Object.hasOwn(this, "plan") ? this.plan : undefined;
  /** The data for the current render. Set in `willUpdate`, before any hook reads it. */
  #view!: View;

  constructor() {
    super();
    Reflect.deleteProperty(this, "plan");
    new ReservedHeight(this, () => !!this.#view.report);
  }

  /**
   * The form's current plan, with any solved value filled in. Setting it replaces the form's
   * values. In retirement mode the setter takes a `Retirement`.
   */
  get plan(): Loan {
    const { settings, draft } = this.#store;
    return structuredClone(this.#results.live(true)?.answer?.plan ?? settings.mode.toPlan(draft));
  }

  set plan(plan: Partial<Loan & Retirement> | null | undefined) {
    if (plan) this.#store.setPlan(plan);
    else if (this.hasUpdated) this.reset();
  }

  /** The displayed projection (an amortization for a loan), or `null` while an input is invalid. */
  get result(): Projection | Amortization | null {
    return structuredClone(this.#results.shown(true)?.answer?.projection ?? null);
  }

  /** The solved value, or `null` if nothing is being solved for. */
  get solution(): string | null {
    return this.#results.shown(true)?.answer?.solution ?? null;
  }

  /** What a form submits for the calculator: its `shareUrl()`. */
  get value(): string {
    return this.shareUrl();
  }

  /** Discards the visitor's edits and restores the values set by the attributes and child elements. */
  reset(): void {
    this.#store.reset();
  }

  /**
   * The inputs and the schedule as CSV, with one row per year by default. Empty while an input is
   * invalid.
   */
  toCsv(options: { per?: Frequency } = {}): string {
    const { per = "annually" } = options;
    const report = this.#results.reportOn(this.#results.shown(true), true);
    return report ? runToEnd(csvOf(this.#store.context, report, report.schedule().per(per))) : "";
  }

  /** A shareable link: the page's URL, with the values that differ from the defaults in its fragment. */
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
    adoptStyles(this.renderRoot as ShadowRoot);
    this.#store.ownerChanged();
    this.#store.childrenChanged();
  }

  /** @internal */
  formResetCallback(): void {
    if (this.name) this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (reason === "restore" && typeof state === "string") this.#history.restore(state);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    // A change of children, the end of a task and the end of a drag each start another update.
    do {
      await super.getUpdateComplete();
      this.#store.drag.end();
      await Promise.all(this.#results.pending);
    } while (this.isUpdatePending || this.#results.pending.length);
    return true;
  }

  /** @internal */
  protected override willUpdate(): void {
    if (!this.hasUpdated) {
      this.plan = this.#earlyPlan;
      this.#link.open();
      precompile();
    }
    const store = this.#store;
    const { printing } = this.#page;
    this.#view = {
      ...store.context,
      ...this.#results.update(printing),
      host: this,
      store,
      draft: store.draft,
      printing,
      run: (action) => this.#results.run(action),
    };
    this.#chart.follow(this.#view);
    this.#announcer.offer(spokenResult(this.#view), store.byVisitor);
    store.warnOfDefaults(this.#view.problems);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { settings, printing } = this.#view;
    const parts = {
      dark: !printing && (settings.theme === "auto" ? this.#page.dark : settings.theme === "dark"),
      disabled: this.matches(":disabled"),
      chart: this.#chart,
      languageFailed: this.#language.failed,
      announcement: this.#announcer.text,
      shareUrl: () => this.shareUrl(),
    };
    // The sensor inherits the page's text colour and uses the browser's font size. A CSS transition
    // on it reports a change to either.
    return html`<i class="sensor" @transitionend=${this.#page.refresh}></i
      >${layout(this.#view, parts)}${this.#children.holdsPage ? html`<slot></slot>` : ""}`;
  }

  /** @internal */
  protected override updated(): void {
    const { busy, answer, problems } = this.#view;
    this.internals?.setFormValue?.(this.name ? this.value : null, this.#history.state());
    this.setProblem((this.name && [...problems.values()][0]) || "");
    this.#handOff();
    if (!busy) this.#changes.report(answer, this.#store.byVisitor);
  }

  #handOff(): void {
    const { answer, stale } = this.#view;
    updateHandOffs(this, this.#store, stale ? undefined : answer, () => this.shareUrl());
  }
}
