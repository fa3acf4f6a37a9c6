// What the owner lets a visitor see and change. The form and shared links obey the same rules.
import { attributeOf, nameOf } from "./field.ts";
import { isWithin } from "./config.ts";
import { type Draft, goalOf, isSet } from "./draft.ts";
import type { Settings } from "./settings.ts";

/** Each key is locked together with the field that it qualifies. */
const PART_OF: Record<string, string> = {
  months: "years",
  endDate: "years",
  rateType: "rate",
  ratePer: "rate",
};

export function isShown({ fields, hide, configs }: Settings, name: string): boolean {
  // Switching to an end date or another rate period would bypass the owner's bounds.
  const bounds = (name === "endDate" || name === "ratePer") && configs[PART_OF[name] ?? ""];
  if (bounds && (bounds.min || bounds.max)) return false;
  if (name === "scenarios") return !hide.includes("compare");
  if (
    name === "decimals" ||
    hide.includes("form") ||
    (name === "solveFor" && hide.includes("solve"))
  )
    return false;
  return !fields || fields.includes(name) || (name === "target" && fields.includes("solveFor"));
}

/** Whether this field is the one being solved for. */
export const isUnknown = (name: string, goal: string): boolean =>
  attributeOf(PART_OF[name] === "years" ? "years" : name) === goal;

/**
 * Excludes the field being solved for, the target when not solving, and the term when an end date
 * is set.
 */
export function hasField(
  { settings, draft }: { settings: Settings; draft: Draft },
  name: string,
): boolean {
  const goal = goalOf(draft);
  if (name === "target") return goal !== "future-value" && isShown(settings, name);
  if ((name === "years" || name === "months") && isSet(draft, "endDate")) return false;
  return !isUnknown(name, goal) && isShown(settings, name);
}

/** Like `hasField`, but also applies `onlyIfSet` and `needs`. */
export function isOffered(
  state: { settings: Settings; draft: Draft; store: { defaults: Draft; edits: Draft } },
  name: string,
): boolean {
  const { settings, draft, store } = state;
  const { onlyIfSet, needs, initial } = settings.mode.fields[name] ?? {};
  const isRequested =
    !!settings.fields ||
    settings.sliders.includes(name) ||
    name in store.edits.main ||
    store.defaults.main[name]?.value !== initial;
  const isRelevant =
    !needs ||
    isSet(draft, needs) ||
    draft.main[name]?.value !== initial ||
    !!draft.main[name]?.error;
  return hasField(state, name) && (!onlyIfSet || isRequested) && isRelevant;
}

/** Locking the rate also locks rate changes, which would otherwise bypass it. */
export const isEditable = (settings: Settings, name: string): boolean =>
  isShown(settings, name) &&
  !settings.locked.some((locked) => locked === name || locked === PART_OF[name]) &&
  (name !== "rateChanges" || isEditable(settings, "rate"));

export function mayChoose(settings: Settings, name: string, value: string): boolean {
  if (!isEditable(settings, name)) return false;
  if (name === "solveFor") return value === "future-value" || isEditable(settings, nameOf(value));
  return name !== "compounding" || (settings.compoundingOptions?.includes(value) ?? true);
}

export function isInBounds({ mode, configs }: Settings, name: string, value: string): boolean {
  const [field, config] = [mode.fields[name], configs[name]];
  return !field || !config || isWithin(field, value, config);
}
