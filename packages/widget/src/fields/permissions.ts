// What the owner lets a visitor see and change. Typing, offers, events, scenarios, links and
// restored history all go through `mayEnter`.
import { isCardMinimum } from "@fv-calculator/engine/internal";
import { isZero } from "../text/numbers/decimal-text.ts";
import { bounded } from "./bounds.ts";
import { plainEntry } from "./entry.ts";
import { attributeOf, nameOf } from "./field.ts";
import { isWithin } from "./config.ts";
import {
  type Change,
  type Draft,
  type Edits,
  editsFor,
  entryAt,
  fieldsOf,
  goalOf,
  holds,
  isSet,
  type Item,
  itemsOf,
  mapValues,
  merged,
  type Place,
  placeOf,
  valueIn,
  without,
} from "./draft.ts";
import { isPurchase } from "./purchase.ts";
import { hasTerms, isBelowRates, PRICED_BY, termsIn } from "./rate-table.ts";
import type { Settings } from "./settings.ts";

/** The form as it stands. A `View` is one. */
export interface FormState {
  settings: Settings;
  draft: Draft;
  store: { defaults: Draft; edits: Edits };
}

/** Each key is locked together with the field that it qualifies or could stand in for. */
const PART_OF: Record<string, string> = {
  months: "years",
  endDate: "years",
  rateType: "rate",
  ratePer: "rate",
  retiredRate: "rate",
  variance: "rate",
  targetIn: "target",
  incomes: "flows",
  price: "principal",
  downPayment: "principal",
};

export function isShown(settings: Settings, name: string): boolean {
  const { fields, hide, configs, rates } = settings;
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
  if ((name === "targetIn" || name === "incomes") && isShown(settings, PART_OF[name] ?? ""))
    return true;
  if (hasTerms(rates) && (name === "years" || name === "endDate")) return false;
  const standsFor =
    name === "target" ? "solveFor" : name === "months" && hasTerms(rates) && "years";
  return !fields || fields.includes(name) || (!!standsFor && fields.includes(standsFor));
}

/** Whether this field is the one being solved for. */
export const isUnknown = (name: string, goal: string): boolean =>
  attributeOf(PART_OF[name] === "years" ? "years" : name) === goal;

/**
 * The input whose value takes this field out of the form: the goal for the field being solved for
 * and for an unused target, the end date for the term, the down payment for the amount borrowed,
 * the method for what only a card has, and no inflation for the money that a target is in.
 */
export function displacedBy(draft: Draft, name: string): string | undefined {
  const goal = goalOf(draft);
  if (name.startsWith("target") ? goal === "future-value" : isUnknown(name, goal))
    return "solveFor";
  const isMoot = holds(draft, { name }, "future") && isZero(valueIn(draft, "inflation"));
  if (name === "targetIn" && isMoot) return "inflation";
  if (name === "downPayment" && goal === "principal") return "solveFor";
  if (name === "principal" && isPurchase(draft.main)) return "downPayment";
  if (name === "minimumShare" && !isCardMinimum(valueIn(draft, "method"))) return "method";
  return (name === "years" || name === "months") && isSet(draft, "endDate") ? "endDate" : undefined;
}

export const hasField = (
  { settings, draft }: Pick<FormState, "settings" | "draft">,
  name: string,
): boolean =>
  !displacedBy(draft, name) && isShown(settings, name) && !(settings.rates && name === "rate");

/** False for an `onlyIfSet` field that neither the page nor a script has asked for. */
export function isRequested({ settings, store }: FormState, name: string): boolean {
  const { onlyIfSet, initial } = settings.mode.fields[name] ?? {};
  const isRuledOut = name === "variance" && settings.locked.includes("rate");
  return (
    !(onlyIfSet || isRuledOut) ||
    !!settings.fields ||
    settings.sliders.includes(name) ||
    name in store.edits.main ||
    store.defaults.main[name]?.value !== initial
  );
}

/** The input that this field `needs`, while that is unset and this one is unused. */
function missingFor({ settings, draft }: FormState, name: string): string | undefined {
  const { needs, initial } = settings.mode.fields[name] ?? {};
  const isThere = needs && isSet(draft, needs) && valueIn(draft, needs) !== "0";
  return needs && !isThere && holds(draft, { name }, initial ?? "") ? needs : undefined;
}

/** Like `hasField`, but also leaves out options that are not asked for or that would do nothing. */
export function isOffered(state: FormState, name: string): boolean {
  const { draft } = state;
  // A day count always prorates.
  const isIgnored =
    name === "convention" &&
    !draft.main[name]?.error &&
    !["", "equal"].includes(valueIn(draft, "dayCount"));
  return (
    hasField(state, name) && isRequested(state, name) && !isIgnored && !missingFor(state, name)
  );
}

/** Locking the rate also locks rate changes, which would otherwise bypass it. */
export const isEditable = (settings: Settings, name: string): boolean =>
  isShown(settings, name) &&
  !settings.locked.some((locked) => locked === name || locked === PART_OF[name]) &&
  (name !== "rateChanges" || isEditable(settings, "rate"));

export function mayChoose(settings: Settings, name: string, value: string): boolean {
  if (!isEditable(settings, name)) return false;
  const { rates } = settings;
  if (name === "solveFor")
    return (
      value === "future-value" ||
      (isEditable(settings, nameOf(value)) && !(rates && PRICED_BY.includes(value)))
    );
  if (name === "months" && hasTerms(rates)) return termsIn(rates).includes(value);
  return name !== "compounding" || (settings.compoundingOptions?.includes(value) ?? true);
}

/** The amount borrowed is not offered as a goal while a price and a down payment give it. */
export const mayWorkOut = ({ settings, draft }: FormState, goal: string): boolean =>
  mayChoose(settings, "solveFor", goal) && !(goal === "principal" && isPurchase(draft.main));

export function isInBounds({ mode, configs }: Settings, name: string, value: string): boolean {
  const [field, config] = [mode.fields[name], configs[name]];
  return !field || !config || isWithin(field, value, config);
}

/** Whether the visitor can edit this field, now or after changing another that they can edit. */
function canReach(state: FormState, name: string): boolean {
  const first = displacedBy(state.draft, name) ?? missingFor(state, name);
  return (
    isEditable(state.settings, name) &&
    isRequested(state, name) &&
    (!first || canReach(state, first))
  );
}

/**
 * Whether the form lets a visitor put this value here. Bounds are not checked, because a value
 * outside them can be typed, and is then shown as an error.
 */
export function mayEnter(state: FormState, { name, list }: Place, value: string): boolean {
  const { settings, store } = state;
  const { mode } = settings;
  if (!Object.hasOwn(fieldsOf(mode, list), name) || (list && !isEditable(settings, list)))
    return false;
  if (list && (!mode.lists[list]?.overrides || name === "label")) return true;
  // An input that one of the owner's scenarios changes is in the form, in that scenario's card.
  const inCards = list ? itemsOf(store.defaults, list).filter((item) => item[name]) : [];
  const isOwners = [store.defaults.main, ...inCards].some((own) => own[name]?.value === value);
  const isThere = inCards.length ? isEditable(settings, name) : canReach(state, name);
  const isChoice =
    name === "solveFor" ? mayWorkOut(state, value) : mayChoose(settings, name, value);
  // A flat rate and an ordinary one of the same figure are different prices.
  const changesPrice =
    name === "method" && (value === "flat") !== (valueIn(store.defaults, name) === "flat");
  return isThere && (isOwners || (isChoice && (!changesPrice || isEditable(settings, "rate"))));
}

export const hasRoomIn = (
  { settings, draft }: Pick<FormState, "settings" | "draft">,
  list: string,
): boolean =>
  isEditable(settings, list) &&
  itemsOf(draft, list).length < (settings.mode.lists[list]?.most ?? 0);

/** Whether a visitor could have entered every new value of an offer, and within the bounds. */
export function mayAccept(state: FormState, offer: Change): boolean {
  const { settings, draft } = state;
  const { mode } = settings;
  const { set = {}, add } = offer;
  if (add && !hasRoomIn(state, add.list)) return false;
  const after = bounded(merged(draft, editsFor(mode, draft, offer)), settings);
  const isAllowed = (place: Place, value: string): boolean => {
    const field = fieldsOf(mode, place.list)[place.name];
    const isReadable = field && (!value || !plainEntry(field, value).error);
    // A term that is out of bounds has its error on the years.
    const names = place.name === "months" ? ["months", "years"] : [place.name];
    return (
      !!isReadable &&
      !!entryAt(after, place) &&
      mayEnter(state, place, value) &&
      names.every((name) => entryAt(after, { ...place, name })?.error !== "bounds")
    );
  };
  const isSetAllowed = Object.entries(set).every(
    ([path, value]) => holds(draft, placeOf(path), value) || isAllowed(placeOf(path), value),
  );
  if (!isSetAllowed || !add) return isSetAllowed;
  const { list, values } = add;
  const index = itemsOf(draft, list).length;
  const whole = { ...after.main, ...itemsOf(after, list)[index] };
  if (list === "scenarios" && settings.rates && isBelowRates(settings.rates, whole)) return false;
  return Object.entries(values).every(
    ([name, value]) =>
      (mode.lists[list]?.overrides && holds(draft, { name }, value)) ||
      isAllowed({ list, index, name }, value),
  );
}

/** The part of a link or of saved edits that a visitor could have entered, or that the owner set. */
export function permitted(state: FormState, { main, lists }: Edits): Edits {
  const { settings, store } = state;
  const { defaults } = store;
  const allowedIn = (item: Item, list: string): Item => {
    const owners = settings.mode.lists[list]?.overrides
      ? [...itemsOf(defaults, list), defaults.main]
      : [];
    return without(item, (name) => {
      const value = item[name]?.value ?? "";
      const isOwners = owners.some((own) => own[name]?.value === value);
      return !isOwners && !mayEnter(state, { list, name }, value);
    });
  };
  // A link pins the owner's "today" to the day on which it was made, even where that is locked.
  const isPinned = (name: string): boolean =>
    settings.mode.fields[name]?.kind === "date" && !!defaults.main[name]?.isToday;
  return {
    main: without(
      main,
      (name) => !isPinned(name) && !mayEnter(state, { name }, main[name]?.value ?? ""),
    ),
    lists: mapValues(
      without(lists, (list) => !isEditable(settings, list)),
      (items, list) => items.map((item) => allowedIn(item, list)),
    ),
  };
}
