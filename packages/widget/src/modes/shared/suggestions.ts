// Scenarios that Compare offers, each one press. The view leaves out those that the owner rules out.
import { valueIn } from "../../fields/draft.ts";
import { isUnknown } from "../../fields/permissions.ts";
import { termsIn } from "../../fields/rate-table.ts";
import { roundStep } from "../../fields/stops.ts";
import type { Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { currencyScale } from "../../text/numbers/currency-scale.ts";
import { abs, isZero, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { yearsAndMonths } from "../../text/numbers/months.ts";
import type { AnyOutcome } from "./outcome.ts";
import type { FormPlan } from "./to-plan.ts";

/** None if it would change what is being worked out. */
export const suggestion = (
  { unknown }: AnyOutcome,
  label: string,
  values: Record<string, string>,
): Offer[] =>
  Object.keys(values).some((name) => isUnknown(name, unknown))
    ? []
    : [{ label, add: { list: "scenarios", values: { label, ...values }, focus: "" } }];

/** Each comes to about 50 a month. */
const SMALL_PAYMENTS: Record<string, number> = {
  daily: 2,
  weekly: 10,
  biweekly: 25,
  semimonthly: 25,
};

/** A round amount of about a tenth of this one, and a small one in place of nothing. */
export const aLittle = ({ formats }: I18n, amount: string, frequency = ""): string =>
  isZero(amount)
    ? String((SMALL_PAYMENTS[frequency] ?? 50) * currencyScale(formats.currency))
    : BigInt(roundStep(Number(abs(amount)))).toString();

/** A term of so many months. The months are left out where neither term has any. */
export function termOf({ months = "0" }: FormPlan, total: number): Record<string, string> {
  const term = yearsAndMonths(String(total));
  return isZero(term.months) && isZero(months) ? { years: term.years } : { ...term };
}

export function rateMoved(
  { t }: I18n,
  outcome: AnyOutcome,
  { rate, ratePer }: Pick<FormPlan, "rate" | "ratePer">,
  points: "1" | "-1",
): Offer[] {
  if (ratePer || (points === "-1" && Number(rate) < 1)) return [];
  const label = t(points === "1" ? "suggest.higherRate" : "suggest.lowerRate");
  return suggestion(outcome, label, { rate: trimZeros(sum(rate, points)) });
}

/** The other terms of the owner's rate table, the nearest first. */
export function otherTerms(context: Context, outcome: AnyOutcome): Offer[] {
  const chosen = Number(valueIn(outcome.draft, "months"));
  return termsIn(context.settings.rates)
    .filter((months) => Number(months) !== chosen)
    .sort((a, b) => Math.abs(Number(a) - chosen) - Math.abs(Number(b) - chosen))
    .flatMap((months) =>
      suggestion(outcome, termText(context, { years: "0", months }), { months }),
    );
}
