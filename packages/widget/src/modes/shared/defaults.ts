import { timesAYear } from "@fv-calculator/engine/internal";
import { PLAN_FIELDS } from "../../fields/plan-fields.ts";
import type { Item } from "../../fields/draft.ts";
import type { Settings } from "../../fields/settings.ts";

/** The engine's rule: payments follow the compounding, and are yearly where that has no periods. */
export const followingFrequency = (compounding: string): string =>
  timesAYear(compounding) ? compounding : "annually";

export function planDefaults(
  given: Item,
  { formats, compoundingOptions }: Settings,
): Record<string, string> {
  const [first = "annually"] = compoundingOptions ?? [];
  const matching: Record<string, string> = PLAN_FIELDS.ratePer.implies.to;
  const usual = matching[given.ratePer?.value ?? ""] ?? "annually";
  const compounding =
    [usual, "annually"].find((each) => compoundingOptions?.includes(each) ?? true) ?? first;
  // Daily compounding implied by `rate-per="day"`, as on a credit card, does not imply daily
  // payments.
  const followsCompounding = given.compounding ?? (usual === "annually" && given.contribution);
  return {
    ...(given.months && { years: "0" }),
    compounding,
    ...(followsCompounding && {
      contributionFrequency: followingFrequency(given.compounding?.value ?? compounding),
    }),
    decimals: String(formats.currencyPlaces),
  };
}
