import { type Draft, itemsOf } from "../fields/draft.ts";
import type { Settings } from "../fields/settings.ts";
import type { Reconciliation, Report } from "../report.ts";

export const PANELS = ["schedule", "working", "compare"] as const;

export type Panel = (typeof PANELS)[number];

/** What is open or showing. None of it changes a figure. */
export interface Display {
  /** `undefined` until the visitor chooses; `null` once they have closed it. */
  panel?: Panel | null;
  /** The name of the length of the schedule's rows. */
  per?: string;
  page: number;
  /** The head of the schedule's row that shows the rows inside it. */
  openRow?: string | undefined;
  /** The event that is open for editing, such as `flows.0`. */
  event?: string | undefined;
  /** How many events are listed beyond the first few. */
  moreEvents?: number;
  /** The spreadsheet formula is for an English spreadsheet, whatever the locale. */
  inEnglish?: boolean;
  /** The figure from elsewhere, and what explained it against which report. */
  figure: string;
  explained?: { report: Report; reconciliation: Reconciliation | undefined } | undefined;
  /** The text last copied, and whether the clipboard took it. */
  copied?: { what: string; text: string; done: boolean } | undefined;
  /** Why the last button could not do its work. */
  failure?: string | undefined;
  damagedLink?: boolean;
}

export const INITIAL_DISPLAY: Display = { page: 0, figure: "" };

/** Until the visitor chooses a panel, a plan with scenarios shows the comparison. */
export function openPanel(display: Display, { hide }: Settings, draft: Draft): Panel | undefined {
  const { panel = itemsOf(draft, "scenarios").length ? "compare" : null } = display;
  return panel && !hide.includes(panel) ? panel : undefined;
}
