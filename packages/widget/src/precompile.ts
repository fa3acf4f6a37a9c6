import { render } from "lit";
import { chartTemplates } from "./views/chart/chart.ts";
import { compareTemplates } from "./views/compare/compare.ts";
import { oddsTemplates } from "./views/results/odds.ts";
import { printTemplates } from "./views/sharing/print.ts";

let isDone = false;

/**
 * Makes Lit parse the print templates in advance. During a scripted print(), Chromium refuses to
 * run the Trusted Types policy that parsing needs.
 */
export function precompile(): void {
  if (!isDone)
    render(
      [printTemplates(), chartTemplates(), compareTemplates(), oddsTemplates()],
      document.createDocumentFragment(),
    );
  isDone = true;
}
