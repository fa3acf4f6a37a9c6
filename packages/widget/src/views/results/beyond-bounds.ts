import { html } from "lit";
import { nameOf } from "../../fields/field.ts";
import { isWithin } from "../../fields/config.ts";
import { displacedBy } from "../../fields/permissions.ts";
import { valueText } from "../../fields/wording.ts";
import { isOneOff } from "../../fields/values.ts";
import { type Draft, goalOf, isSet, itemsOf } from "../../fields/draft.ts";
import type { Answer } from "../../mode.ts";
import { joinSentences, labelOf } from "../../text/i18n/phrases.ts";
import { dateAfter, looksIso } from "../../text/numbers/dates.ts";
import { isNegative, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { dynamicText } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

function limitNote(view: View, name: string, value: string): string | undefined {
  const [field, config] = [view.settings.mode.fields[name], view.settings.configs[name]];
  if (!field || !config || isWithin(field, value, config)) return;
  const isLow = isWithin(field, value, { ...config, min: "" });
  const limit = valueText(view, "", field, (isLow ? config.min : config.max) ?? "");
  return view.t(isLow ? "says.underLeast" : "says.overMost", { limit });
}

/** The solved value itself is never clamped. */
const solvedNote = (view: View): string | undefined =>
  view.solution && !view.stale
    ? limitNote(view, nameOf(goalOf(view.draft)), view.solution)
    : undefined;

/** A price and a down payment can leave an amount to borrow that is outside the owner's bounds. */
function borrowedNote(view: View): string | undefined {
  const { t, draft, answer, stale } = view;
  if (!answer || stale || displacedBy(draft, "principal") !== "downPayment") return;
  const value = limitNote(view, "principal", answer.projection.principal);
  return value && t("pair", { label: labelOf(view, "principal"), value });
}

/** The one-off deposits within the term. The plan's own flows also hold parts of regular ones. */
function laterSums(draft: Draft, { plan, projection: { endDate } }: Answer): string[] {
  const isInTerm = (start: string): boolean => {
    if (!plan.startDate || !endDate)
      return Number(start) <= Number(plan.years ?? 0) + Number(plan.months ?? 0) / 12;
    const date = looksIso(start) ? start : dateAfter(plan.startDate, start);
    return !!date && date <= endDate;
  };
  return itemsOf(draft, "flows")
    .filter((item) => isOneOff(item) && isInTerm(item.start?.value ?? ""))
    .map(({ amount }) => amount?.value || "0")
    .filter((amount) => !isNegative(amount));
}

/** For later sums that take the starting amount above the owner's max. */
function totalNote(view: View): string | undefined {
  const { t, settings, answer, draft } = view;
  const { principal: field, contribution } = settings.mode.fields;
  const max = settings.configs.principal?.max;
  if (!answer || !field || !max || view.stale) return;
  const { principal, contributions } = answer.projection;
  // Where the regular payment can only repay, all that is paid in comes from events.
  const later = contribution?.signed === "ignored" ? [contributions] : laterSums(draft, answer);
  const total = sum(principal, ...later);
  if (!isWithin(field, principal, { max }) || isWithin(field, total, { max })) return;
  const money = (value: string): string => valueText(view, "", field, trimZeros(value));
  return t("says.totalOverMost", { amount: money(total), limit: money(max) });
}

function pastNote(view: View): string | undefined {
  const { t, formats, store, draft } = view;
  if (!store.past || !isSet(draft, "startDate")) return;
  const { hasEvents, endDate } = store.past;
  const hasEnded = endDate && !isSet(draft, "endDate");
  return joinSentences([
    ...(hasEnded ? [t("says.pastEnd", { date: formats.date(endDate) })] : []),
    ...(hasEvents ? [t("says.pastEvents")] : []),
  ]);
}

/** Notes on where the plan departs from what the owner set: their bounds, and dates that have passed. */
export const beyondBounds = (view: View): unknown =>
  [solvedNote(view), borrowedNote(view), totalNote(view), pastNote(view)].map((text) =>
    text ? html`<p class="lead hint">${dynamicText(text)}</p>` : "",
  );
