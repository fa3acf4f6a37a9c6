import chart from "./chart/chart.css?inline";
import form from "./form/form.css?inline";
import layout from "./layout.css?inline";
import panels from "./panels.css?inline";
import results from "./results/results.css?inline";
import print from "./sharing/print.css?inline";
import theme from "./theme.css?inline";

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, and an element can be moved into a frame or another window. */
export function applyStyles(root: ShadowRoot): void {
  const { ownerDocument } = root;
  const view = ownerDocument.defaultView;
  if (!view) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheets.set(ownerDocument, (sheet = new view.CSSStyleSheet()));
    sheet.replaceSync(theme + layout + form + results + chart + panels + print);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}
