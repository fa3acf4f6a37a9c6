import { labelOf } from "../i18n/phrases.ts";
import { placeOf } from "../state/draft.ts";
import type { View } from "../view.ts";
import { headlineOf, sentencesOf, withUnit } from "./headline.ts";

/** What a screen reader is told: the problems if there are any, else the answer. */
export function spokenResult(view: View): string {
  const { t, problems, outcome } = view;
  if (problems.size || !outcome.answer) {
    const named = [...problems]
      .filter(([path, value]) => !path || value !== problems.get(""))
      .map(([path, value]) =>
        /\w$/.test(path) ? t("pair", { label: labelOf(view, placeOf(path).name), value }) : value,
      );
    return named.join(" ");
  }
  const headline = headlineOf(view);
  return [
    `${t("pair", { label: headline.label, value: withUnit(headline) })}.`,
    ...sentencesOf(view, outcome.answer),
  ].join(" ");
}
