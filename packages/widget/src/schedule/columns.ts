import type { Row } from "@fv-calculator/engine";
import type { Answer } from "../calculation/outcome.ts";
import type { Words } from "../i18n/words.ts";
import { isZero } from "../numbers/decimal-text.ts";
import { movementsInUse } from "../results/totals.ts";

/** The schedule's money columns that this plan uses, each with its title. */
export function columnsOf(t: Words, { plan, projection }: Answer): [keyof Row, string][] {
  const names = [
    ...movementsInUse(projection),
    "balance",
    ...(isZero(plan.inflation) ? [] : ["realBalance" as const]),
  ] as const;
  // A loan's "Total interest" would misname the interest of one row.
  return names.map((name) => [
    name,
    t(name === "interest" ? "schedule.interest" : `total.${name}`),
  ]);
}
