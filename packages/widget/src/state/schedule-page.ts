import type { Issue } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt, refusalText } from "../attempt.ts";
import type { RowLength, Schedule, Table } from "../report.ts";
import type { I18n } from "../text/i18n/translate.ts";
import type { Display } from "./display.ts";

/** A page at a time keeps the document small, however long the schedule is. */
export const PAGE_SIZE = 60;

/** A longer schedule is printed by year, which always fits. */
const PRINTED_ROWS = 1500;

export interface SchedulePage {
  /** The row lengths on offer, and the one shown. */
  lengths: RowLength[];
  length: RowLength;
  /** Counted from 0. */
  page: number;
  /** The rows, or the message that says why there are none. */
  table: Table | string;
}

/** The row length that the visitor chose, if the schedule has it. */
export const chosenLength = ({ lengths }: Schedule, { per }: Display): RowLength =>
  lengths.find(({ name }) => name === per) ?? lengths[0];

function* rows(
  i18n: I18n,
  length: RowLength,
  page: number,
  size: number,
): Pausable<Table | string> {
  const issues: Issue[] = [];
  const table = yield* attempt(() => length.table(page * size, size), issues);
  return table ?? refusalText(i18n, issues);
}

export function* schedulePage(
  i18n: I18n,
  schedule: Schedule,
  display: Display,
): Pausable<SchedulePage> {
  const length = chosenLength(schedule, display);
  const lastPage = Math.max(Math.ceil(length.count / PAGE_SIZE - 1e-9) - 1, 0);
  const page = Math.min(display.page, lastPage);
  return {
    lengths: schedule.lengths,
    length,
    page,
    table: yield* rows(i18n, length, page, PAGE_SIZE),
  };
}

export function* printedPage(
  i18n: I18n,
  schedule: Schedule,
  display: Display,
): Pausable<SchedulePage> {
  const chosen = chosenLength(schedule, display);
  const length = chosen.count > PRINTED_ROWS ? schedule.lengths[0] : chosen;
  return { lengths: [], length, page: 0, table: yield* rows(i18n, length, 0, PRINTED_ROWS) };
}
