import type { Issue } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt, refusalText } from "../../attempt.ts";
import type { Report } from "../../report.ts";
import { chosenLength } from "../../state/schedule-page.ts";
import { Formats } from "../../text/numbers/formats.ts";
import { repairLocale } from "../../text/numbers/locale.ts";
import type { View } from "../../ui/view.ts";
import { csvOf } from "./csv.ts";
import { offerCsv } from "./sandbox.ts";

/** A spreadsheet uses the visitor's system locale, not the page's language. */
const ownNotation = (): Formats => new Formats(repairLocale(navigator.language) ?? "en", undefined);

/** Uses the selected row length, or yearly rows if the engine rejects that many. */
export function* download(view: View, report: Report): Pausable<void> {
  const schedule = report.schedule();
  const issues: Issue[] = [];
  let csv: string | undefined;
  for (const length of new Set([chosenLength(schedule, view.store.display), schedule.lengths[0]]))
    csv ??= yield* attempt(() => csvOf(view, report, length, ownNotation()), issues);
  if (!csv) return view.store.show({ failure: refusalText(view, issues) });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  link.download = `${report.exportData().fileName}.csv`;
  link.click();
  offerCsv(view, csv);
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}
