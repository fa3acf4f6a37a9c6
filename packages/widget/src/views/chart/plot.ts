// Turns the chart's data into uPlot's options.
import type uPlot from "uplot";
import type { Formats } from "../../text/numbers/formats.ts";
import { DASHES, isArea } from "../../ui/swatch.ts";
import type { ChartData } from "./chart-data.ts";
import { drawMarks, GAP, type Palette } from "./marks.ts";
import { timeTicks } from "./time-ticks.ts";

export interface Plot {
  /** The plotting area, inside the axes. */
  over: HTMLElement;
  /** Makes the changes, and then draws at once. */
  batch(changes: () => void): void;
  /** Redraws with new data. The series styles must be unchanged. */
  update(data: ChartData, formats: Formats): void;
  destroy(): void;
}

/** In print the container has no height of its own. */
const PRINTED_HEIGHT = 260;

const YEAR_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500];

interface Scaled extends ChartData {
  formats: Formats;
  lowest: number;
  highest: number;
  /** The amount that is plotted as 1. */
  unit: number;
  columns: uPlot.AlignedData;
  steps: number[];
}

/** The figures as uPlot takes them. There is a column for each line of `linesOf`. */
function scaled(data: ChartData, formats: Formats): Scaled {
  const { times, series, target } = data;
  const edges = series.flatMap(({ style, points, top = points, bottom }) =>
    bottom ? [top, bottom] : isArea(style) ? [top] : [top, top],
  );
  const drawn = edges.flatMap((points) => [...points.values()].map(Number));
  const reach = Math.max(...drawn, 0);
  const level = target ? Math.max(target.at(0), target.at(Number(times.at(-1)))) : 0;
  const lowest = Math.min(...drawn, level, 0);
  // Leave space for the target's label above its line.
  const highest = Math.max(1.04 * reach, level + (level - lowest) / 8) || 1;
  // uPlot's axes fail on very small and very large values, and results go from 10^-8 to 10^100.
  const unit = (highest - lowest) / 100;
  const columns: uPlot.AlignedData = [
    times.map(Number),
    ...edges.map((points) =>
      times.map((time) => (points.has(time) ? Number(points.get(time)) / unit : null)),
    ),
  ];
  return { ...data, formats, lowest, highest, unit, columns, steps: roundSteps(lowest, highest) };
}

function linesOf(
  UPlot: typeof uPlot,
  { series }: ChartData,
  { colour }: Palette,
): [uPlot.Series[], uPlot.Band[]] {
  const lines: uPlot.Series[] = [];
  const bands: uPlot.Band[] = [];
  const points: uPlot.Series.Points = { show: ({ data }) => data[0].length === 1 };
  // The grid snaps to pixels to stay sharp, but snapping would make curves jagged.
  const add = (line: uPlot.Series): number =>
    lines.push({ spanGaps: true, pxAlign: 0, points: { ...points }, ...line });
  const surface = colour("surface");
  for (const { style, bottom, isStepped } of series) {
    const own = colour(style);
    if (bottom) {
      const edge = { stroke: colour("text"), width: 1 };
      bands.push({ series: [add(edge), add(edge)], fill: own });
    } else if (style === "balance") {
      add({ fill: own, stroke: colour("interest"), width: 2 });
    } else if (isArea(style)) {
      const paths = isStepped && UPlot.paths.stepped?.({ align: -1 });
      add({ fill: own, stroke: surface, width: 1.25, ...(paths && { paths }) });
    } else {
      // An outline in the background colour keeps the line visible over any area.
      const dash = DASHES[style]?.map((length) => length * devicePixelRatio) ?? [];
      add({ stroke: surface, width: 4, alpha: 0.7 });
      add({ stroke: own, width: 2, dash });
    }
  }
  return [lines, bands];
}

export function draw(
  UPlot: typeof uPlot,
  box: HTMLElement,
  data: ChartData,
  formats: Formats,
  palette: Palette,
): Plot {
  const { font, colour } = palette;
  const em = parseFloat(font);
  const [lines, bands] = linesOf(UPlot, data, palette);
  let now = scaled(data, formats);
  const axis: uPlot.Axis = { font, stroke: colour("text"), ticks: { show: false }, gap: GAP };
  const marks = (plot: uPlot): void =>
    drawMarks(plot.ctx, now, palette, {
      x: (time) => plot.valToPos(time, "x", true),
      y: (value) => plot.valToPos(value / now.unit, "y", true),
      ...plot.bbox,
    });
  const options: uPlot.Options = {
    width: box.clientWidth,
    height: box.clientHeight || PRINTED_HEIGHT,
    // The right padding fits half of a four-digit year label.
    padding: [8, Math.round(1.3 * em), 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => [0, Number(now.times.at(-1)) || 1] },
      y: { range: () => [now.lowest / now.unit, now.highest / now.unit] },
    },
    series: [{}, ...lines],
    bands,
    hooks: { draw: [marks] },
    axes: [
      {
        ...axis,
        size: 2 * em,
        grid: { show: false },
        incrs: () => (now.tick ? YEAR_STEPS : [0.05, 0.1, 0.25, 0.5, ...YEAR_STEPS]),
        splits: (_plot, _axis, _from, to, step) => timeTicks(now.origin ?? 0, to, step),
        values: (_, ticks) =>
          ticks.map(
            (time) =>
              now.tick?.(Math.round((now.origin ?? 0) + time)) ?? now.formats.number(String(time)),
          ),
      },
      {
        ...axis,
        space: 44,
        grid: { stroke: colour("grid"), width: 1 },
        splits: () => now.steps.map((step) => step / now.unit),
        values: () => now.steps.map((step) => now.formats.compact(step)),
        size: ({ ctx }, labels: string[] | null) => {
          // uPlot remembers the font that it last set.
          ctx.save();
          ctx.font = font;
          const widths = (labels ?? []).map((label) => ctx.measureText(label).width);
          // The corner holds the time axis's name, and half of its first tick.
          const corner =
            ctx.measureText(now.axisName).width +
            ctx.measureText(now.tick?.(Math.ceil(now.origin ?? 0)) ?? "0").width / 2;
          ctx.restore();
          return 10 + Math.ceil(Math.max(corner, ...widths));
        },
      },
    ],
  };
  const plot = new UPlot(options, now.columns, box);
  return Object.assign(plot, {
    update(next: ChartData, nextFormats: Formats): void {
      now = scaled(next, nextFormats);
      plot.setData(now.columns);
      // The scaled range is often the same, which uPlot would take to mean the same labels.
      plot.redraw(false, true);
    },
  });
}

/** About four round tick values between `min` and `max`. */
function roundSteps(min: number, max: number): number[] {
  const rough = (max - min) / 5.5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.ceil(min / step);
  return [...Array(Math.max(0, Math.floor(max / step) - first + 1) || 0)].map(
    (_, index) => (first + index) * step + 0,
  );
}
