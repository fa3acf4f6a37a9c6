import { Task } from "@lit/task";
import type { LitElement, ReactiveController } from "lit";
import { attempt, whenReady } from "../../attempt.ts";
import type { Chart, Series } from "../../report.ts";
import type { View } from "../../ui/view.ts";
import { type ChartData, chartData } from "./chart-data.ts";
import { loadPlot } from "./load-plot.ts";
import type { Plot } from "./plot.ts";

const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A frame that is out of sight is never painted, and may yet be printed. */
const afterPaintOrPause = (): Promise<unknown> =>
  Promise.race([afterPaint(), new Promise((resolve) => setTimeout(resolve, 500))]);

/**
 * Keeps the canvas in step with the figures: after they are painted, only while it is on screen,
 * and again when its size or colours change.
 */
export class ChartController implements ReactiveController {
  /** Loads the drawing code, once a chart is first called for. */
  readonly loader: Task<[], typeof import("./plot.ts")>;
  data: ChartData | undefined;
  /** The index of the time being read. */
  cursor: number | undefined;
  plot: Plot | undefined;
  failed = false;
  private readonly host: LitElement;
  private view: View | undefined;
  private wanted: Chart | undefined;
  private target: HTMLElement | null = null;
  private observers: (ResizeObserver | IntersectionObserver)[] = [];
  private onScreen = false;
  private waiting = false;
  /** What the data, and what the canvas, were last made from. */
  private charted: Chart | undefined;
  private fan: Series | undefined;
  private plotted: ChartData | undefined;
  /** What a plot cannot change once it is made. */
  private plotKey = "";

  constructor(host: LitElement) {
    (this.host = host).addController(this);
    this.loader = new Task(host, { task: loadPlot, autoRun: false });
    // Starting it has the calculator drawn again, which must not hold up the first answer.
    void afterPaintOrPause().then(() => this.loader.run());
  }

  /** Takes the view that is being drawn, and its chart. */
  follow(view: View, chart: Chart): void {
    this.wanted = chart;
    this.view = view;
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
    if (this.view?.printing) whenReady(() => this.drawForPaper());
    else this.redrawSoon();
  }

  hostDisconnected(): void {
    this.watch(null);
  }

  readonly redrawSoon = (): void => {
    if (this.waiting || !this.onScreen) return;
    this.waiting = true;
    void afterPaint().then(() => {
      this.waiting = false;
      this.view?.store.pacing.toTheEnd(() => this.redraw());
    });
  };

  private watch(target: HTMLElement | null): void {
    if (target === this.target) return;
    for (const observer of this.observers) observer.disconnect();
    this.plot?.destroy();
    this.target = target;
    this.plot = this.data = this.cursor = this.charted = this.plotted = undefined;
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

  private refreshData({ odds }: View): void {
    const { wanted } = this;
    const fan = odds?.status === "failed" ? undefined : odds?.latest?.fan;
    if (!wanted || (wanted === this.charted && fan === this.fan)) return;
    this.data = attempt(() => chartData(wanted, fan, odds?.status === "pending"));
    this.charted = wanted;
    this.fan = fan;
    this.failed = !this.data;
    this.read(undefined);
  }

  /** Paper waits neither for the palette's transition from dark colours, nor for uPlot's microtask. */
  private drawForPaper(): void {
    const palette = this.host.renderRoot.querySelector(".palette");
    for (const transition of palette?.getAnimations({ subtree: true }) ?? []) transition.finish();
    this.redraw();
    this.plot?.batch(() => undefined);
  }

  private redraw(): void {
    const { target, view } = this;
    const draw = this.loader.value?.draw;
    if (!target?.clientWidth || !view || !draw) return;
    this.refreshData(view);
    const styleOf = (name: string): CSSStyleDeclaration =>
      getComputedStyle(this.host.renderRoot.querySelector(`.palette .${name}`) ?? target);
    const colour = (name: string): string => styleOf(name).color;
    const font = `${styleOf("text").fontSize} ${styleOf("text").fontFamily}`;
    const { data } = this;
    const looks = data?.series.map(({ look }) => look) ?? [];
    const colours = ["text", "paper", ...looks].map(colour);
    const size = [target.clientWidth, target.clientHeight, devicePixelRatio];
    const key = [size, font, looks, colours].join();
    if (key === this.plotKey && data === this.plotted) return;
    if (key !== this.plotKey) {
      this.plot?.destroy();
      this.plot = undefined;
    }
    this.plotKey = key;
    this.plotted = data;
    try {
      if (data && this.plot) this.plot.update(data, view.formats);
      else this.plot = data && draw(target, data, view.formats, { font, colour });
    } catch {
      this.failed = true;
      this.host.requestUpdate();
    }
  }
}
