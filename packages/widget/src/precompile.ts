import { render } from "lit";
import { chartTemplates } from "./views/chart/chart.ts";
import { printTemplates } from "./views/sharing/print.ts";

let isDone = false;

/**
 * Has Lit parse the templates that printing may be the first to need. During a script's print(),
 * Chromium refuses to run the Trusted Types policy that parsing goes through.
 */
export function precompile(): void {
  if (!isDone) render([printTemplates(), chartTemplates()], document.createDocumentFragment());
  isDone = true;
}
