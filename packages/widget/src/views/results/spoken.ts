import { placeOf } from "../../fields/draft.ts";
import { labelOf, withUnit } from "../../text/i18n/phrases.ts";
import type { View } from "../../ui/view.ts";

/** What a screen reader is told: the problems if there are any, else the answer. */
export function spokenResult(view: View): string {
  const { t, problems, report, odds } = view;
  if (problems.size || !report) {
    const named = [...problems]
      .filter(([path, value]) => !path || value !== problems.get(""))
      .map(([path, value]) =>
        /\w$/.test(path) ? t("pair", { label: labelOf(view, placeOf(path).name), value }) : value,
      );
    return named.join(" ");
  }
  const { headline, lines } = report;
  return [
    `${t("pair", { label: headline.label, value: withUnit(headline) })}.`,
    ...(headline.note ? [headline.note.text] : []),
    ...lines
      .filter(({ figure, aside, offers }) => !figure && !aside && !offers)
      .map(({ text }) => text),
    ...(odds && !odds.pending ? [odds.value?.text, odds.value?.poorMarket] : []),
  ].join(" ");
}
