import type { Projection } from "@fv-calculator/engine";
import type { Total } from "../../report.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { PlanAnswer } from "./outcome.ts";

const MOVEMENTS = ["contributions", "withdrawals", "interest", "fees", "tax"] as const;
type Movement = (typeof MOVEMENTS)[number];

/** Interest, the names in `always`, and any other total that is non-zero in some projection. */
export const movementsInUse = (projections: Projection[], always: Movement[] = []): Movement[] =>
  MOVEMENTS.filter(
    (name) =>
      name === "interest" ||
      always.includes(name) ||
      projections.some((projection) => !isZero(projection[name])),
  );

export function totalsOf(
  { t }: I18n,
  { projection, solution }: PlanAnswer,
  always: Movement[],
): Total[] {
  const names = ["principal", ...movementsInUse([projection], always)] as const;
  const totals = names.map((name): Total => ({
    label: t(`total.${name}`),
    value: projection[name],
    part: name,
    style:
      name === "principal" || name === "contributions" || name === "interest" ? name : undefined,
  }));
  const balance = {
    label: t("total.balance"),
    value: projection.futureValue,
    part: "future-value",
  };
  return solution ? [...totals, balance] : totals;
}
