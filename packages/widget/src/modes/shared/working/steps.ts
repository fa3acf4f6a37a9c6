import type { Plan, Projection } from "@fv-calculator/engine";
import { type Pausable, pausableProject, pausableSchedule } from "@fv-calculator/engine/internal";
import type { PlanAnswer } from "../outcome.ts";
import { hasCompoundingDates, termInYears } from "../payments.ts";
import type { FormPlan } from "../to-plan.ts";
import type { MessageKey } from "../../../text/i18n/messages.ts";
import {
  difference,
  isNegative,
  isZero,
  abs,
  trimZeros,
} from "../../../text/numbers/decimal-text.ts";
import {
  bracket,
  type Formula,
  isWhole,
  onePlus,
  paymentRate,
  simpleAnnuity,
  times,
} from "./formula.ts";

/** A step's title and a chain of equal expressions, ending in the result. */
export type Step = [title: MessageKey, ...expressions: string[]];

/** What 100 earns in one period is that period's rate, in percent. */
export function* rateOver(plan: FormPlan, perYear: number): Pausable<string> {
  const { rate, rateType, ratePer, compounding, fee, tax, convention } = plan;
  const unit = {
    principal: 100,
    rate,
    rateType,
    ratePer,
    compounding,
    fee,
    tax,
    convention,
    years: 1,
    decimals: 8,
  };
  const [first] = (yield* pausableSchedule(unit, { per: perYear }, 0, 1)).rows;
  return `${trimZeros(difference(first?.balance ?? "100", "100"))}%`;
}

/** The formula with the visitor's numbers in it. Every result in it comes from the engine. */
export function* stepsOf(
  { plan, projection }: PlanAnswer,
  { m, q, years, rate }: Formula,
): Pausable<Step[]> {
  const { compounding, timing } = plan;
  const [principal, payment] = [plan.principal, abs(plan.contribution)];
  // Intermediate values keep two extra places, so that their sum rounds to the answer.
  const decimals = isZero(payment) ? plan.decimals : Math.min(plan.decimals + 2, 8);
  const partOf = (changes: Partial<Plan>): Pausable<Projection> =>
    pausableProject({ ...plan, inflation: 0, decimals, ...changes });

  const dated = hasCompoundingDates(plan);
  const i = dated ? yield* rateOver(plan, m) : rate;
  const n = times(years, m);
  const count = times(years, q);
  const steps: Step[] = [];
  const title = isZero(plan.fee) && isZero(plan.tax) ? "working.rate" : "working.netRate";
  if (dated)
    steps.push([title, "i", rate, i], ["working.periods", "n", n, wholeValue(plan, m) ?? n]);

  const periods = bracket(wholeValue(plan, m) ?? n);
  const [symbols, numbers] = dated
    ? ["(1+i)^n", `${onePlus(i)}^${periods}`]
    : compounding === "simple"
      ? ["(1+r*t)", `(1+${i}*${periods})`]
      : ["EXP(r*t)", `EXP(${bracket(i)}*${periods})`];
  const { futureValue: grown } = yield* partOf({ contribution: 0 });
  steps.push(["working.principal", `PV*${symbols}`, `${principal}*${numbers}`, grown]);
  if (isZero(payment)) return steps;

  const payments = wholeValue(plan, q) ?? count;
  const { futureValue: paid } = yield* partOf({ principal: 0, contribution: payment });
  if (compounding === "simple") {
    steps.push(["working.payments", simpleAnnuity(timing, payment, payments, i, q), paid]);
  } else {
    const ownRate = !dated || q !== m;
    const k = ownRate ? yield* rateOver(plan, q) : i;
    if (ownRate) steps.push(["working.paymentRate", "k", paymentRate(plan, i, m, q), k]);
    const annuity = (amount: string, each: string, number: string): string =>
      `${amount}*(${onePlus(each)}^${number}-1)/${isNegative(each) ? `(${each})` : each}${timing === "begin" ? `*${onePlus(each)}` : ""}`;
    const worked = isZero(k)
      ? [`${payment}*${payments}`]
      : [
          ownRate ? annuity("PMT", "k", "N") : annuity("PMT", "i", "n"),
          annuity(payment, k, payments),
        ];
    steps.push(["working.payments", ...worked, paid]);
  }
  steps.push([
    "working.total",
    "FV",
    `${grown}${isNegative(plan.contribution) ? "-" : "+"}${paid}`,
    projection.futureValue,
  ]);
  return steps;
}

/** The term times `perYear`, where that is a whole number. */
function wholeValue(plan: FormPlan, perYear: number): string | undefined {
  const count = termInYears(plan) * perYear;
  return isWhole(count) ? String(Math.round(count)) : undefined;
}
