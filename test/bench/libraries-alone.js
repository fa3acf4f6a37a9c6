// The least that a page built on the same four libraries can cost: it loads them and draws a line.
import { Task } from "@lit/task";
import { Decimal } from "decimal.js";
import { html, LitElement } from "lit";
import uPlot from "uplot";

// Keeps the bundler from dropping them.
window.libraries = { Task, Decimal, html, LitElement };

const years = Array.from({ length: 21 }, (_, year) => year);
new uPlot(
  { width: 640, height: 280, scales: { x: { time: false } }, series: [{}, { stroke: "green" }] },
  [years, years.map((year) => 10000 * 1.07 ** year)],
  document.body,
);
