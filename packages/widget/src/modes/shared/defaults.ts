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
  // A card's interest is daily, but nobody who says so means daily payments.
  const paysAlong = given.compounding ?? (usual === "annually" && given.contribution);
  return {
    ...(given.months && { years: "0" }),
    compounding,
    ...(paysAlong && {
      contributionFrequency: followingFrequency(given.compounding?.value ?? compounding),
    }),
    decimals: String(formats.currencyPlaces),
  };
}
