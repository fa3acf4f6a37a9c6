// One summary sentence for a plan that does not run out of money.
import type { Projection, Row } from "@fv-calculator/engine";
import { type Pausable, pausableSolve } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import { durationText } from "../../text/i18n/durations.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  abs,
  difference,
  isBelow,
  isNegative,
  isZero,
  sum,
} from "../../text/numbers/decimal-text.ts";
import type { PlanAnswer } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { scheduleRows } from "../shared/schedule.ts";

/** A doubling time beyond this many terms says nothing about the plan. */
const MAX_DOUBLING_TERMS = 2;

const growthOf = ({ interest, fees, tax }: Projection | Row): string =>
  difference(interest, sum(fees, tax));

/** The first year end from which interest after costs stays above all that has been paid in. */
function* overtakes(i18n: I18n, { plan, projection }: PlanAnswer): Pausable<string | undefined> {
  const { principal, contributions, fees, tax } = projection;
  if (!isBelow(sum(principal, contributions), growthOf(projection))) return undefined;
  let behind = principal;
  let since: string | undefined;
  for (const row of (yield* attempt(() => scheduleRows(plan))) ?? []) {
    behind = difference(sum(behind, row.contributions), growthOf(row));
    since = isNegative(behind) ? (since ?? row.time) : undefined;
  }
  const key = isZero(fees) && isZero(tax) ? "says.overtakes" : "says.overtakesNet";
  return since && i18n.t(key, { time: durationText(i18n, since) });
}

/** Doubling time is independent of the amount and date only with one rate and final rounding. */
function* doubles(i18n: I18n, { plan, projection }: PlanAnswer): Pausable<string | undefined> {
  const growth = growthOf(projection);
  if (plan.rateChanges || plan.rounding !== "final" || !isZero(projection.withdrawals))
    return undefined;
  if (isNegative(growth) || isZero(growth)) return undefined;
  const unitPlan = {
    ...plan,
    principal: 1,
    contribution: 0,
    flows: [],
    inflation: 0,
    endDate: undefined,
  };
  const time = (yield* attempt(() => pausableSolve(unitPlan, { for: "years", target: 2 })))?.value;
  if (!time || Number(time) > MAX_DOUBLING_TERMS * termInYears(plan)) return undefined;
  return i18n.t("says.doubles", { time: durationText(i18n, time) });
}

/** The net gain or loss: balance plus withdrawals, less everything paid in. */
function overall({ t, formats }: I18n, { projection }: PlanAnswer): string {
  const growth = growthOf(projection);
  const key = isZero(growth) ? "says.even" : isNegative(growth) ? "says.loses" : "says.gains";
  return t(key, { amount: formats.money(abs(growth)) });
}

export function* takeaway(i18n: I18n, answer: PlanAnswer): Pausable<string> {
  // For a lump sum both happen at the same time, and the doubling time is precise to the month.
  const [first, second] = isZero(answer.projection.contributions)
    ? [doubles, overtakes]
    : [overtakes, doubles];
  return (yield* first(i18n, answer)) ?? (yield* second(i18n, answer)) ?? overall(i18n, answer);
}
