import type { Chart, ChartEvent, Points, Report, Series } from "../../report.ts";
import type { Display } from "../../state/display.ts";
import { TIME_TOLERANCE } from "../../text/numbers/months.ts";

export interface ChartData extends Pick<
  Chart,
  "axisName" | "origin" | "tick" | "target" | "totalLabel"
> {
  /** Every time at which some series has a point, in order. */
  times: string[];
  series: Series[];
  /** In order of time. */
  events: ChartEvent[];
}

/**
 * The previous simulation band, shown while the next is calculated: clipped to `times`, and not in
 * the tooltip.
 */
function placeholderBand({ points, bottom, ...fan }: Series, times: Set<string>): Series {
  const within = (edge: Points = new Map()): Points =>
    new Map([...edge].filter(([time]) => times.has(time)));
  return { ...fan, points: within(points), bottom: within(bottom), unread: true };
}

export function chartData(
  chart: Chart,
  series: Series[],
  fan?: Series,
  isOutdated = false,
): ChartData {
  const times = new Set(series.flatMap(({ points }) => [...points.keys()]));
  return {
    times: [...times].sort((a, b) => Number(a) - Number(b)),
    series: fan ? [...series, isOutdated ? placeholderBand(fan, times) : fan] : series,
    events: (chart.events?.() ?? []).sort((a, b) => a.time - b.time),
    axisName: chart.axisName,
    origin: chart.origin,
    tick: chart.tick,
    target: chart.target,
    totalLabel: chart.totalLabel,
  };
}

export const chartIn = (report: Report, { otherChart }: Display): Chart =>
  (otherChart && report.otherChart) || report.chart;

/** The events after the previous point, up to and including `time`. */
export function eventsUpTo({ times, events }: ChartData, time: string): ChartEvent[] {
  const before = Number(times[times.indexOf(time) - 1] ?? -1);
  return events.filter(
    (event) => event.time > before + TIME_TOLERANCE && event.time <= Number(time) + TIME_TOLERANCE,
  );
}
