import { nothing } from "lit";
import { configsOf } from "../fields/bounds.ts";
import type { FieldConfig } from "../fields/config.ts";
import { entryAt, fieldAt, goalOf, pathOf, type Place, valueIn } from "../fields/draft.ts";
import type { Entry } from "../fields/entry.ts";
import type { Field } from "../fields/field.ts";
import { isEditable, isUnknown } from "../fields/permissions.ts";
import { quotedFor } from "../fields/quoted.ts";
import { labelOf } from "../text/i18n/phrases.ts";
import type { View } from "./view.ts";

/** Everything needed to render one input. */
export interface Control {
  id: string;
  field: Field;
  config: FieldConfig;
  entry: Entry;
  fixed: boolean;
  invalid: "true" | typeof nothing;
  set: (entry: Entry) => void;
}

/** The fallback for an unset field: the value of the field it follows, which may be the solved value. */
export function followedValue(
  { draft, solution = "", guidance }: View,
  { follows }: Field,
): string {
  if (!follows) return "";
  if (guidance?.followed?.[follows]) return guidance.followed[follows];
  return isUnknown(follows, goalOf(draft)) ? solution : valueIn(draft, follows);
}

/** A scenario may override the rate period. */
export const ratePerAt = ({ draft }: View, place: Place): string =>
  entryAt(draft, { ...place, name: "ratePer" })?.value ?? valueIn(draft, "ratePer");

export function controlAt(view: View, place: Place): Control {
  const { draft, settings, problems, store } = view;
  const field = quotedFor(fieldAt(settings.mode, place), ratePerAt(view, place));
  const inherited = place.list === "scenarios" ? draft.main[place.name] : undefined;
  const entry = entryAt(draft, place) ?? inherited ?? { value: "" };
  const { name, list } = place;
  const id = pathOf(place);
  const governedBy = list === "scenarios" && name !== "label" ? name : (list ?? name);
  return {
    id,
    field,
    config: configsOf(settings, list)[name] ?? {},
    entry:
      entry.value || entry.text !== undefined
        ? entry
        : { ...entry, value: followedValue(view, field) },
    fixed: !isEditable(settings, governedBy),
    invalid: problems.has(id) ? "true" : nothing,
    set: (entry) =>
      store.edit(place, entry, list ? undefined : view.guidance?.alongWith?.(name, entry.value)),
  };
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export function unitOf({ t, formats }: View, name: string, { kind, unit }: Field): string {
  if (unit === "age") return "";
  if (name === "variance") return t("unit.points");
  if (kind === "time") return t(unit ? "unit.months" : "unit.years");
  return kind === "amount" ? formats.symbol : kind === "percent" ? "%" : "";
}

export const labelAt = (view: View, { name, list }: Place): string =>
  (!list && view.guidance?.labels?.[name]) || labelOf(view, name, list);

/** The accessible name: the visible label plus the unit. */
export function spokenName(view: View, place: Place, field: Field): string {
  const { name } = place;
  const isTerm = name === "years" || name === "months";
  const label = isTerm ? view.t("time") : labelAt(view, place);
  const unit = unitOf(view, name, field);
  return unit && label.toLowerCase() !== unit.toLowerCase() ? `${label} (${unit})` : label;
}
