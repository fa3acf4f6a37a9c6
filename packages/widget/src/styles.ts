import { type CSSResultGroup, unsafeCSS } from "lit";
import chart from "./chart/chart.css?inline";
import form from "./form/form.css?inline";
import layout from "./layout.css?inline";
import panels from "./panels.css?inline";
import results from "./results/results.css?inline";
import print from "./sharing/print.css?inline";
import theme from "./theme.css?inline";

export const styles: CSSResultGroup = unsafeCSS(
  theme + layout + form + results + chart + panels + print,
);
