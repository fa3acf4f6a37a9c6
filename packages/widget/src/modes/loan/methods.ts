// What each method of repayment asks of the rest of the form.
import { isCardMinimum, NOT_TAKEN, timesAYear } from "@fv-calculator/engine/internal";
import { currencyScale } from "../../text/numbers/currency-scale.ts";
import type { Formats } from "../../text/numbers/formats.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { Unknown } from "../shared/outcome.ts";
import type { FormLoan } from "./to-loan.ts";

type Method = FormLoan["method"];

/** A usual floor for a card's minimum, in dollars. */
const USUAL_FLOOR = 25;

export const notTakenBy = (method: Method): readonly string[] => NOT_TAKEN[method || "level"];

/** The goal itself, or the nearest that the method can answer. */
export function goalUnder(method: Method, unknown: Unknown): Unknown {
  if (method === "flat" || method === "accelerated") return "contribution";
  return isCardMinimum(method) && unknown !== "future-value" ? "years" : unknown;
}

/** The values that this loan lacks for the method. */
export function neededBy(
  method: Method,
  { contribution, contributionFrequency }: FormLoan,
  unknown: Unknown,
  { currency }: Formats,
): Record<string, string> {
  const isWeekly = [26, 52].includes(timesAYear(contributionFrequency) ?? 0);
  const needsFloor = isCardMinimum(method) && (isZero(contribution) || unknown === "contribution");
  return {
    solveFor: goalUnder(method, unknown),
    ...(method === "accelerated" && !isWeekly && { contributionFrequency: "biweekly" }),
    ...(needsFloor && { contribution: String(USUAL_FLOOR * currencyScale(currency)) }),
  };
}
