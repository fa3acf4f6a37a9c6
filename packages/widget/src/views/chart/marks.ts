// What is drawn over the series: the target, the events and the time axis's name.
import type { SeriesStyle } from "../../report.ts";
import type { ChartData } from "./chart-data.ts";

export interface Palette {
  font: string;
  /** A canvas cannot resolve CSS variables, so each colour is read from an element of that class. */
  colour: (name: SeriesStyle | "text" | "ink" | "grid" | "surface") => string;
}

/** The plotting area and its scales, in canvas pixels. */
interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
  x: (time: number) => number;
  y: (value: number) => number;
}

/** Between an axis and its labels. */
export const GAP = 8;

const TARGET_STEPS = 32;
const CAPTION_LINES = 4;

export function drawMarks(
  context: CanvasRenderingContext2D,
  { axisName, target, events, times }: ChartData,
  { font, colour }: Palette,
  { left, top, width, height, x, y }: Area,
): void {
  const px = devicePixelRatio;
  context.save();
  context.setLineDash([]);
  const scaledFont = font.replace(/[\d.]+/, (size) => String(Number(size) * px));
  context.textAlign = "left";

  // The axis name goes in the corner, in line with the tick labels.
  context.font = scaledFont;
  context.textBaseline = "top";
  context.fillStyle = colour("text");
  context.fillText(axisName, 0, top + height + GAP * px);

  context.fillStyle = colour("ink");
  context.strokeStyle = colour("surface");
  context.lineWidth = 3 * px;
  context.lineJoin = "round";

  if (target) {
    const end = Number(times.at(-1));
    context.save();
    context.strokeStyle = colour("ink");
    context.lineWidth = Math.ceil(px);
    context.beginPath();
    for (let step = 0; step <= TARGET_STEPS; step++)
      context.lineTo(
        left + (width * step) / TARGET_STEPS,
        y(target.at((end * step) / TARGET_STEPS)),
      );
    context.stroke();
    context.restore();
    // Isolated, so that right-to-left words keep their order.
    const label = `\u2068${target.label}\u2069`;
    context.font = `600 ${scaledFont}`;
    // Above the line at both ends of the label, so that a rising line does not cross it.
    const labelEnd = end * Math.min(context.measureText(label).width / width, 1);
    const level = y(Math.max(target.at(0), target.at(labelEnd)));
    const place = [left + 4 * px, level - 6 * px, width - 8 * px] as const;
    context.textBaseline = "alphabetic";
    context.strokeText(label, ...place);
    context.fillText(label, ...place);
  }

  // Each caption takes the first line on which it has room, from the top.
  const lineEnds = Array<number>(CAPTION_LINES).fill(0);
  context.font = scaledFont;
  context.textBaseline = "top";
  for (const { time, caption } of events) {
    if (!caption) continue;
    const length = context.measureText(caption).width;
    const start = Math.max(Math.min(x(time) + 4 * px, left + width - length), left);
    const line = lineEnds.findIndex((end) => end < start);
    if (line < 0) continue;
    lineEnds[line] = start + length + GAP * px;
    const level = top + line * 1.3 * parseFloat(scaledFont);
    context.globalAlpha = 0.35;
    context.fillRect(Math.round(x(time)), level, px, top + height - level);
    context.globalAlpha = 1;
    context.strokeText(`\u2068${caption}\u2069`, start, level);
    context.fillText(`\u2068${caption}\u2069`, start, level);
  }

  // Events that would crowd each other share a mark.
  let nextFreeX = 0;
  context.beginPath();
  for (const { time } of events) {
    const at = x(time);
    if (at < nextFreeX) continue;
    nextFreeX = at + 14 * px;
    context.moveTo(at + 3 * px, top + height);
    context.arc(at, top + height, 3 * px, 0, 2 * Math.PI);
  }
  context.stroke();
  context.fill();
  context.restore();
}
