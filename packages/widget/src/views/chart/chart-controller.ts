import { Task, TaskStatus } from "@lit/task";
import type { LitElement, ReactiveController } from "lit";
import { attempt } from "../../attempt.ts";
import type { Series } from "../../report.ts";
import { SlicedTask } from "../../state/sliced-task.ts";
import type { View } from "../../ui/view.ts";
import { type ChartData, chartData, chartIn } from "./chart-data.ts";
import { loadUPlot } from "./load-uplot.ts";
import { draw, type Plot } from "./plot.ts";

const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Keeps the canvas in step with the figures: after they are painted, only while it is on screen,
 * and again when its size or colours change.
 */
export class ChartController implements ReactiveController {
  /** Fetches uPlot. */
  readonly library: Task<[], Awaited<ReturnType<typeof loadUPlot>>>;
  data: ChartData | undefined;
  /** The index of the time being read. */
  cursor: number | undefined;
  plot: Plot | undefined;
  failed = false;
  private readonly host: LitElement;
  private readonly series: SlicedTask<Series[] | undefined>;
  private view: View | undefined;
  private target: HTMLElement | null = null;
  private observers: (ResizeObserver | IntersectionObserver)[] = [];
  private onScreen = false;
  private isScheduled = false;
  /** What `data` was made from, and what the canvas was drawn from. */
  private source: { series: Series[] | undefined; fan: Series | undefined } | undefined;
  private plotted: ChartData | undefined;
  /** What a plot cannot change once it is made. */
  private plotKey = "";

  constructor(host: LitElement) {
    (this.host = host).addController(this);
    this.library = new Task(host, { task: loadUPlot, autoRun: false });
    this.series = new SlicedTask(host);
  }

  /** Takes the view that is about to be drawn. */
  follow(view: View): void {
    const isNewReport = view.report !== this.view?.report;
    if (isNewReport) this.series.cancel();
    this.view = view;
    this.fetchLibrary(isNewReport);
    if (view.printing) this.refreshData(view);
  }

  read(cursor: number | undefined): void {
    this.cursor = cursor;
    this.host.requestUpdate();
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    this.watch(this.host.isConnected ? this.host.renderRoot.querySelector(".plot") : null);
    if (this.view?.printing) this.drawForPrint();
    else this.redrawSoon();
  }

  hostDisconnected(): void {
    this.watch(null);
  }

  readonly redrawSoon = (): void => {
    if (this.isScheduled || !this.onScreen) return;
    this.isScheduled = true;
    void afterPaint().then(() => {
      this.isScheduled = false;
      this.redraw();
    });
  };

  private watch(target: HTMLElement | null): void {
    if (target === this.target) return;
    for (const observer of this.observers) observer.disconnect();
    this.plot?.destroy();
    this.target = target;
    this.plot = this.data = this.cursor = this.source = this.plotted = undefined;
    this.onScreen = false;
    this.observers = [];
    if (!target) return;
    const seen = (entries: IntersectionObserverEntry[]): void => {
      this.onScreen = entries.at(-1)?.isIntersecting ?? false;
      this.redrawSoon();
    };
    this.observers = [
      new ResizeObserver(this.redrawSoon),
      new IntersectionObserver(seen, { rootMargin: "200px" }),
    ];
    for (const observer of this.observers) observer.observe(target);
  }

  /** After a failure, the next figures to be drawn try again. */
  private fetchLibrary(isNewReport: boolean): void {
    const { status } = this.library;
    const isDue = status === TaskStatus.INITIAL || (status === TaskStatus.ERROR && isNewReport);
    if (isDue && !this.view?.settings.hide.includes("chart")) void this.library.run();
  }

  private refreshData({ report, odds, printing, store }: View): void {
    if (!report) return;
    const chart = chartIn(report, store.display);
    const series = this.series.resultFor([chart], () => attempt(chart.series), { sync: printing });
    const fan = chart === report.chart ? odds?.value?.fan : undefined;
    const { source } = this;
    if (this.series.pending || (source && source.series === series && source.fan === fan)) return;
    this.source = { series, fan };
    this.data = series && chartData(chart, series, fan, odds?.pending);
    this.failed = !series;
    this.read(undefined);
  }

  /** Printing is synchronous, so the palette's transition and uPlot's deferred draw are finished now. */
  private drawForPrint(): void {
    const palette = this.host.renderRoot.querySelector(".palette");
    for (const transition of palette?.getAnimations({ subtree: true }) ?? []) transition.finish();
    this.redraw();
    this.plot?.batch(() => undefined);
  }

  private redraw(): void {
    const { target, view } = this;
    const UPlot = this.library.value;
    if (!target?.clientWidth || !view) return;
    this.refreshData(view);
    if (!UPlot) return;
    const styleOf = (name: string): CSSStyleDeclaration =>
      getComputedStyle(this.host.renderRoot.querySelector(`.palette .${name}`) ?? target);
    const colour = (name: string): string => styleOf(name).color;
    const font = `${styleOf("text").fontSize} ${styleOf("text").fontFamily}`;
    const { data } = this;
    const styles = data?.series.map(({ style }) => style) ?? [];
    const colours = ["text", "surface", ...styles].map(colour);
    const size = [target.clientWidth, target.clientHeight, devicePixelRatio];
    const key = [size, font, styles, colours, data?.totalLabel].join();
    if (key === this.plotKey && data === this.plotted) return;
    if (key !== this.plotKey) {
      this.plot?.destroy();
      this.plot = undefined;
    }
    this.plotKey = key;
    this.plotted = data;
    try {
      if (data && this.plot) this.plot.update(data, view.formats);
      else this.plot = data && draw(UPlot, target, data, view.formats, { font, colour });
    } catch {
      this.failed = true;
      this.host.requestUpdate();
    }
  }
}
