import type { Plan } from "../../../common/types.ts";

/** Whether a plan uses only the options of the textbook formula, as the fast path requires. */
export function hasOnlyTextbookKeys(plan: Plan): boolean {
  if (typeof plan !== "object" || plan === null) return false;
  for (const key in plan) {
    switch (key) {
      case "principal":
      case "rate":
      case "years":
      case "months":
      case "compounding":
      case "contribution":
      case "contributionFrequency":
      case "timing":
      case "decimals":
        continue;
    }
    if (plan[key as keyof Plan] !== undefined) return false;
  }
  return true;
}
