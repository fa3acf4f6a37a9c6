import { type Draft, itemsOf } from "../fields/draft.ts";
import type { Settings } from "../fields/settings.ts";
import type { Reconciliation, Report } from "../report.ts";
import type { LinkFault } from "./link.ts";

export const PANELS = ["schedule", "working", "compare"] as const;

export type Panel = (typeof PANELS)[number];

/** UI state. None of it affects the results. */
export interface Display {
  /** `undefined` until the visitor chooses; `null` once they have closed it. */
  panel?: Panel | null;
  /** The name of the selected `RowLength`. */
  per?: string;
  page: number;
  /** The header of the expanded schedule row. */
  openRow?: string | undefined;
  /** The event that is open for editing, such as `flows.0`. */
  event?: string | undefined;
  /** Show the chart's second view, if it has one. */
  otherChart?: boolean;
  /** How many events are listed beyond the first few. */
  moreEvents?: number;
  /** Show the spreadsheet formula in English, whatever the locale. */
  inEnglish?: boolean;
  /** The figure typed in for reconciliation, and the result with the report that it applies to. */
  figure: string;
  explained?: { report: Report; reconciliation: Reconciliation | undefined } | undefined;
  /** The text last copied, and whether the clipboard write succeeded. */
  copied?: { what: string; text: string; done: boolean } | undefined;
  /** The error message of the last failed action. */
  failure?: string | undefined;
  /** Why the link in the address did not open. */
  linkFault?: LinkFault | undefined;
}

export const INITIAL_DISPLAY: Display = { page: 0, figure: "" };

/** Until the visitor chooses a panel, a plan with scenarios shows the comparison. */
export function openPanel(display: Display, { hide }: Settings, draft: Draft): Panel | undefined {
  const { panel = itemsOf(draft, "scenarios").length ? "compare" : null } = display;
  return panel && !hide.includes(panel) ? panel : undefined;
}
