import type { Pausable } from "@fv-calculator/engine/internal";
import type { LitElement, ReactiveController } from "lit";
import { goalOf } from "../fields/draft.ts";
import { type Answer, isAnswered, type Outcome } from "../mode.ts";
import type { Guidance, Line, Odds, Offer, Report, Working } from "../report.ts";
import { openPanel } from "./display.ts";
import { printedPage, type SchedulePage, schedulePage } from "./schedule-page.ts";
import { SlicedTask } from "./sliced-task.ts";
import { withAbbreviationsSpeltOut } from "./spelt-out.ts";
import type { Store } from "./store.ts";

/** A simulation or a search waits this long for the next keystroke, so that it never slows typing down. */
const KEYSTROKE_DELAY_MS = 120;

/** A result that comes after the answer. While it is pending, `value` is that of an earlier answer. */
export interface Later<Value> {
  value: Value | undefined;
  pending: boolean;
}

/** Everything that the views show and that takes the engine to work out. */
export interface Results {
  /** The answer is still being worked out. */
  busy: boolean;
  /** The answer on show and its report. `undefined` while an input is invalid. */
  answer: Answer | undefined;
  report: Report | undefined;
  /** The form has changed since that answer, and Calculate has not been pressed. */
  stale: boolean;
  /** The solved value for what is in the form now. */
  solution: string | undefined;
  /** Error messages by the path of each field; "" for the plan as a whole. */
  problems: Map<string, string>;
  guidance: Guidance | undefined;
  additions: Offer[];
  advice: Later<Line[]> | undefined;
  odds: Later<Odds> | undefined;
  /** The contents of the open panel, once they are worked out. */
  schedule: SchedulePage | undefined;
  working: Working | undefined;
  /** A panel's contents, or what a button asked for, is still being worked out. */
  panelBusy: boolean;
}

/** Runs the mode's generators for the store's draft, each in a task of its own. */
export class ResultsController implements ReactiveController {
  private readonly host: LitElement;
  private readonly store: Store;
  private readonly outcome: SlicedTask<Outcome>;
  private readonly report: SlicedTask<Report>;
  private readonly advice: SlicedTask<Line[]>;
  private readonly odds: SlicedTask<Odds>;
  private readonly schedule: SlicedTask<SchedulePage>;
  private readonly working: SlicedTask<Working>;
  private readonly action: SlicedTask<void>;
  /** With `calculate="button"`: the outcome at the last press. */
  private committed: { commits: number; cacheKey: string; outcome: Outcome } | undefined;
  private last: Results | undefined;
  private delaysAdvice = false;

  constructor(host: LitElement, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
    this.outcome = new SlicedTask(host);
    this.report = new SlicedTask(host);
    this.advice = new SlicedTask(host);
    this.odds = new SlicedTask(host);
    this.schedule = new SlicedTask(host);
    this.working = new SlicedTask(host);
    this.action = new SlicedTask(host);
  }

  /** The running jobs that `updateComplete` waits for: all but those that wait for the next keystroke. */
  get pending(): Promise<unknown>[] {
    const tasks = [
      this.outcome,
      this.report,
      ...(this.delaysAdvice ? [] : [this.advice]),
      this.schedule,
      this.working,
      this.action,
    ];
    return tasks.flatMap((task) => task.pending ?? []);
  }

  /** The outcome of what is in the form now. */
  live(sync: boolean): Outcome | undefined {
    const { cacheKey, draft, settings } = this.store;
    // A mode reads a hidden or locked input leniently, since the visitor cannot correct it.
    const access = JSON.stringify([settings.fields, settings.locked, settings.hide]);
    const start = (): Pausable<Outcome> => settings.mode.calculate(draft, settings);
    return this.outcome.resultFor([cacheKey, access], start, { sync });
  }

  /** The outcome to show. While the inputs are valid, a Calculate button holds back a new one. */
  shown(sync: boolean): Outcome | undefined {
    const outcome = this.live(sync);
    const { settings, commits, cacheKey } = this.store;
    if (!settings.button || !outcome?.answer) return outcome;
    if (this.committed?.commits !== commits) this.committed = { commits, cacheKey, outcome };
    return this.committed.cacheKey === cacheKey ? outcome : this.committed.outcome;
  }

  reportOn(outcome: Outcome | undefined, sync: boolean): Report | undefined {
    if (!outcome || !isAnswered(outcome)) return this.report.cancel();
    const { context, settings } = this.store;
    const [answered, usualGoal] = [outcome, goalOf(this.store.defaults)];
    function* start(): Pausable<Report> {
      const report = yield* settings.mode.report(context, answered);
      const { headline } = report;
      const name =
        answered.unknown === usualGoal && !headline.isOther && settings.configs.answer?.label;
      return withAbbreviationsSpeltOut(context, {
        ...report,
        headline: { ...headline, label: name || headline.label },
      });
    }
    return this.report.resultFor([outcome, context], start, { sync });
  }

  /** Starts whatever the current state needs, and gives what is there so far. */
  update(printing: boolean): Results {
    const { context, draft, settings } = this.store;
    const { mode } = settings;
    const [live, shown] = [this.live(printing), this.shown(printing)];
    const report = this.reportOn(shown, printing);
    const busy = !live || (!!shown?.answer && !report);
    if (report !== this.last?.report) this.action.cancel();
    return (this.last = {
      busy,
      answer: report && shown?.answer,
      report,
      stale: shown !== live,
      solution: live?.answer?.solution ?? undefined,
      problems: live ? mode.problems(context, live, draft) : new Map(),
      // While it is busy the form keeps its help and its buttons, so that nothing moves.
      guidance: live ? this.guidanceFor(live) : this.last?.guidance,
      additions: live ? mode.additions(context, live) : (this.last?.additions ?? []),
      advice: this.adviceFor(report),
      odds: this.oddsFor(report, printing),
      ...this.panelFor(report, printing),
    });
  }

  /** Runs what a button asked for, such as a download. The next edit drops it. */
  run(action: Pausable<void>): void {
    this.action.resultFor([action], () => action);
  }

  /** Both update the host, which starts the simulation or stops it. */
  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.host.requestUpdate();
  }

  private get isTyping(): boolean {
    return Object.entries(this.store.draft.main).some(([, { text }]) => text !== undefined);
  }

  /** No field comes or goes in the middle of typing. */
  private guidanceFor(outcome: Outcome): Guidance {
    const { context, settings } = this.store;
    const guidance = settings.mode.guidance(context, outcome);
    const keepsFields = this.isTyping || this.store.drag.isActive;
    return keepsFields ? { ...guidance, omitted: this.last?.guidance?.omitted } : guidance;
  }

  private adviceFor(report: Report | undefined): Later<Line[]> | undefined {
    const { advice } = this;
    if (!report?.advice || !this.host.isConnected) return (advice.latest = advice.cancel());
    const canWait = this.store.drag.isActive && advice.latest;
    this.delaysAdvice = !!report.odds || (this.isTyping && !!advice.latest);
    const timing = this.delaysAdvice ? { delay: 2 * KEYSTROKE_DELAY_MS } : {};
    const lines = canWait ? advice.cancel() : advice.resultFor([report], report.advice, timing);
    return { value: advice.latest, pending: !lines };
  }

  private oddsFor(report: Report | undefined, sync: boolean): Later<Odds> | undefined {
    if (!report?.odds || !this.host.isConnected) return this.odds.cancel();
    const odds = this.odds.resultFor([report], report.odds, { delay: KEYSTROKE_DELAY_MS, sync });
    return { value: this.odds.latest, pending: !odds };
  }

  private panelFor(
    report: Report | undefined,
    sync: boolean,
  ): Pick<Results, "schedule" | "working" | "panelBusy"> {
    const { context, display, draft, settings } = this.store;
    const open = openPanel(display, settings, draft);
    const hasSchedule = sync ? !settings.hide.includes("schedule") : open === "schedule";
    const page = sync ? printedPage : schedulePage;
    const schedule =
      report && hasSchedule
        ? this.schedule.resultFor(
            [report, page, display.per, display.page],
            () => page(context, report.schedule(), display),
            { sync },
          )
        : this.schedule.cancel();
    const working =
      report && open === "working"
        ? this.working.resultFor([report], report.working, { sync })
        : this.working.cancel();
    const panelBusy = [this.schedule, this.working, this.action].some((task) => task.pending);
    return { schedule, working, panelBusy };
  }
}
