// What is drawn over the series: the target, the events and the time axis's name.
import type { SeriesStyle } from "../../report.ts";
import type { ChartData } from "./chart-data.ts";

export interface Palette {
  font: string;
  /** A canvas cannot resolve CSS variables, so each colour is read from an element of that class. */
  colour: (name: SeriesStyle | "text" | "ink" | "grid" | "surface") => string;
}

/** The plotting area, and where a time and a sum fall in it, in the canvas's own pixels. */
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

export function drawMarks(
  pen: CanvasRenderingContext2D,
  { axisName, target, events }: ChartData,
  { font, colour }: Palette,
  { left, top, width, height, x, y }: Area,
): void {
  const px = devicePixelRatio;
  pen.save();
  pen.setLineDash([]);
  const scaledFont = font.replace(/[\d.]+/, (size) => String(Number(size) * px));
  pen.textAlign = "left";

  // In the corner, where it reads on into the ticks.
  pen.font = scaledFont;
  pen.textBaseline = "top";
  pen.fillStyle = colour("text");
  pen.fillText(axisName, 0, top + height + GAP * px);

  pen.fillStyle = colour("ink");
  pen.strokeStyle = colour("surface");
  pen.lineWidth = 3 * px;
  pen.lineJoin = "round";

  if (target) {
    const level = Math.round(y(Number(target.value)));
    pen.fillRect(left, level, width, Math.ceil(px));
    // Isolated, so that right-to-left words keep their order.
    const label = `\u2068${target.label}\u2069`;
    const place = [left + 4 * px, level - 6 * px, width - 8 * px] as const;
    pen.font = `600 ${scaledFont}`;
    pen.textBaseline = "alphabetic";
    pen.strokeText(label, ...place);
    pen.fillText(label, ...place);
  }

  // Events that would crowd each other share a mark.
  let free = 0;
  pen.beginPath();
  for (const { time } of events) {
    const at = x(time);
    if (at < free) continue;
    free = at + 14 * px;
    pen.moveTo(at + 3 * px, top + height);
    pen.arc(at, top + height, 3 * px, 0, 2 * Math.PI);
  }
  pen.stroke();
  pen.fill();
  pen.restore();
}
