import { html, type TemplateResult } from "lit";
import type { Chart, SeriesStyle, Series, Total } from "../../report.ts";
import { keepPress } from "../../ui/keep-press.ts";
import { figure, dynamicText, when } from "../../ui/markup.ts";
import { segmented } from "../../ui/segmented.ts";
import { DASHES, isArea, swatch } from "../../ui/swatch.ts";
import type { View } from "../../ui/view.ts";
import type { ChartController } from "./chart-controller.ts";
import { type ChartData, chartIn, eventsUpTo } from "./chart-data.ts";

const PALETTE = [
  "text",
  "ink",
  "grid",
  "surface",
  "principal",
  "contributions",
  "interest",
  "balance",
  "band",
  "cost-2",
  "cost-3",
  "cost-4",
  ...Object.keys(DASHES),
];

/** With more events than this at one point, the tooltip shows only a count. */
const MAX_NAMED_EVENTS = 3;

/** The series that the totals do not name: the layers from the bottom up, then the lines. */
function legendOf(all: Series[], totals: Total[]): Series[] {
  const series = all.filter(
    ({ style, label }) => !totals.some((total) => total.style === style && total.label === label),
  );
  const layers = series.filter(({ style, bottom }) => isArea(style) && !bottom);
  return [...layers.reverse(), ...series.slice(layers.length)];
}

const keyOf = (style: SeriesStyle | "event"): TemplateResult =>
  style === "event" ? html`<i class="swatch fill ink dot"></i>` : swatch(style);

const legendItem = (style: SeriesStyle | "event", label: string): TemplateResult =>
  html`<span>${keyOf(style)}${dynamicText(label)}</span>`;

const status = (text: string): TemplateResult => html`<p class="note status">${text}</p>`;

type Reading = [SeriesStyle | "event" | undefined, string, string];

function eventReadings({ t, formats }: View, data: ChartData, time: string): Reading[] {
  const events = eventsUpTo(data, time);
  return events.length > MAX_NAMED_EVENTS
    ? [["event", t("form.events"), formats.number(String(events.length))]]
    : events.map((event) => ["event", event.label, event.text()]);
}

/** The tooltip rows at one time: the balance, the other series, then events. */
function readings(view: View, data: ChartData, time: string): Reading[] {
  const { t, formats } = view;
  const series = data.series.filter(({ unread }) => !unread);
  // The top of the layers is the balance.
  const balance = series[0]?.top;
  const total = {
    style: undefined,
    label: data.totalLabel ?? t("total.balance"),
    bottom: undefined,
  };
  const lines = [...(balance ? [{ ...total, points: balance }] : []), ...series];
  const figures = lines.flatMap(({ style, label, points, bottom }): Reading[] => {
    const values = [bottom?.get(time), points.get(time)].filter((value) => value !== undefined);
    return values.length
      ? [[style, label, values.map((value) => formats.money(value)).join(" – ")]]
      : [];
  });
  return [...figures, ...eventReadings(view, data, time)];
}

/** Uses the plot's on-screen rectangle, so that it stays correct if the host page scales it. */
function indexUnder(chart: ChartController, { clientX }: PointerEvent): number | undefined {
  const box = chart.plot?.over.getBoundingClientRect();
  const times = chart.data?.times.map(Number);
  if (!box || !times) return undefined;
  const time = ((clientX - box.left) / box.width) * (times.at(-1) ?? 0);
  const distances = times.map((each) => Math.abs(each - time));
  return distances.indexOf(Math.min(...distances));
}

function readout(
  view: View,
  chart: ChartController,
  data: ChartData,
  time: string,
  title: string,
): TemplateResult {
  const share = Number(time) / (Number(data.times.at(-1)) || 1);
  const { offsetLeft = 0, offsetWidth = 0 } = chart.plot?.over ?? {};
  return html`<i class="cursor" .style=${`left: ${offsetLeft + share * offsetWidth}px`}></i>
    <div class="readout ${share < 0.5 ? "right" : ""}" aria-hidden="true">
      <b>${dynamicText(title)}</b>
      ${readings(view, data, time).map(([style, label, value]) => html`<p><span>${style && keyOf(style)}${label}</span> ${figure(value)}</p>`)}
    </div>`;
}

/** A sample of each template that printing may be the first to use, for `precompile`. */
export const chartTemplates = (): unknown[] => [
  legendItem("interest", ""),
  legendItem("paid", ""),
  legendItem("event", ""),
  status(""),
];

function viewChoice({ t, store }: View, charts: Chart[], shown: Chart): TemplateResult {
  const choices = charts.map(({ name = "" }, index): [string, string] => [String(index), name]);
  const choose = (index: string): void => store.show({ otherChart: index === "1" });
  return segmented("chart", t("chart.view"), choices, String(charts.indexOf(shown)), choose);
}

export function chartView(view: View, chart: ChartController): unknown {
  const { t, report, settings } = view;
  if (!report || settings.hide.includes("chart")) return "";
  const shown = chartIn(report, view.store.display);
  const { summary, moment, eventsName } = shown;
  const { data, cursor } = chart;
  const last = (data?.times.length ?? 1) - 1;
  const index = cursor ?? last;
  const time = data?.times[index];
  const spoken =
    data && time
      ? [
          moment(time),
          ...readings(view, data, time).map(([, label, value]) => t("pair", { label, value })),
        ]
      : [];
  const point = (event: PointerEvent): void => chart.read(indexUnder(chart, event));
  const startReading = (event: PointerEvent): void => {
    keepPress.handleEvent(event);
    point(event);
  };
  const press = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -10,
      PageUp: 10,
      Home: -last,
      End: last,
    };
    const move = moves[event.key];
    if (event.key === "Escape") chart.read(undefined);
    if (move === undefined) return;
    event.preventDefault();
    chart.read(Math.min(Math.max(index + move, 0), last));
  };
  const loading = (): TemplateResult => status(t("chart.loading"));
  const failed = (): TemplateResult => status(t("chart.failed"));
  return html`<div part="chart" class="chart">
    ${report.otherChart && !view.printing ? viewChoice(view, [report.chart, report.otherChart], shown) : ""}
    <div class="stage">
      <div class="plot" role="img" aria-label=${summary}></div>
      <div
        class="reader"
        role="slider"
        tabindex="0"
        aria-label=${t("chart.explore")}
        aria-valuemin="0"
        aria-valuemax=${last}
        aria-valuenow=${index}
        aria-valuetext=${spoken.join(", ") || summary}
        @pointerdown=${startReading}
        @mousedown=${keepPress}
        @touchstart=${keepPress}
        @pointermove=${point}
        @pointerleave=${({ pointerType }: PointerEvent) => pointerType === "mouse" && chart.read(undefined)}
        @focus=${() => chart.read(index)}
        @blur=${() => chart.read(undefined)}
        @keydown=${press}
      ></div>
      ${data && time && when(cursor !== undefined, () => readout(view, chart, data, time, moment(time)))}
      ${chart.failed ? failed() : chart.library.render({ initial: loading, pending: loading, error: failed })}
    </div>
    <div class="legend note">
      ${shown.totalLabel && html`<span>${dynamicText(shown.totalLabel)}</span>`}
      ${legendOf(data?.series ?? [], report.totals).map(({ style, label }) => legendItem(style, label))}
      ${when(data?.events.length, () => legendItem("event", eventsName ?? t("form.events")))}
    </div>
    <div class="palette" @transitionend=${chart.redrawSoon}>
      ${PALETTE.map((name) => html`<i class=${name}></i>`)}
    </div>
  </div>`;
}
