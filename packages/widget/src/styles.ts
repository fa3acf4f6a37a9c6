import layout from "./layout.css?inline";
import theme from "./theme.css?inline";
import controls from "./ui/controls.css?inline";
import series from "./ui/series.css?inline";
import slider from "./ui/slider.css?inline";
import table from "./ui/table.css?inline";
import chart from "./views/chart/chart.css?inline";
import compare from "./views/compare/compare.css?inline";
import events from "./views/form/events.css?inline";
import form from "./views/form/form.css?inline";
import options from "./views/form/options.css?inline";
import results from "./views/results/results.css?inline";
import print from "./views/sharing/print.css?inline";
import working from "./views/working/working.css?inline";

/** In cascade order. */
const CSS = [
  theme,
  layout,
  series,
  controls,
  form,
  options,
  results,
  slider,
  chart,
  table,
  compare,
  events,
  print,
  working,
].join("");

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, and an element can be moved into a frame or another window. */
export function adoptStyles(root: ShadowRoot): void {
  const { ownerDocument } = root;
  if (!ownerDocument.defaultView) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new ownerDocument.defaultView.CSSStyleSheet();
    sheet.replaceSync(CSS);
    sheets.set(ownerDocument, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}
