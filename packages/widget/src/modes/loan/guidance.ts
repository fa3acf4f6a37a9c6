import { isCardMinimum } from "@fv-calculator/engine/internal";
import { holds } from "../../fields/draft.ts";
import type { Field } from "../../fields/field.ts";
import type { Context } from "../../mode.ts";
import type { Guidance, Line, Offer } from "../../report.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { Effects } from "../shared/effects.ts";
import { carriedAnswer, planHints, rateTableGuidance, yearlyHelp } from "../shared/guidance.ts";
import { isNever } from "../shared/problems.ts";
import { amountGuidance } from "./amounts.ts";
import type { LoanOutcome } from "./answer.ts";
import { ownApr } from "./apr.ts";
import { goalUnder, neededBy, notTakenBy } from "./methods.ts";
import type { FormLoan } from "./to-loan.ts";

function helpOf(i18n: I18n, outcome: LoanOutcome): Guidance["help"] {
  const { t } = i18n;
  const { plan, unknown, answer } = outcome;
  const { method = "level" } = plan;
  const isPart = method === "equal-principal" && unknown !== "contribution";
  const apr = method === "flat" && answer && ownApr(i18n, answer);
  return {
    ...yearlyHelp(i18n, outcome),
    ...(method &&
      method !== "level" &&
      method !== "equal-principal" && { method: t(`help.method.${method}`) }),
    ...(isPart && { contribution: t("help.principalPart") }),
    ...(apr && { rate: t("help.flatApr", { apr }) }),
  };
}

/** The options that the method does not take. One that is in use stays, to show its error. */
function omittedOptions({ settings }: Context, { plan, draft, scenarios }: LoanOutcome): string[] {
  const isUnused = (name: string): boolean =>
    holds(draft, { name }, (settings.mode.fields[name] as Field | undefined)?.initial ?? "");
  const unusedByFlat = plan.method === "flat" ? ["compounding", "rateType", "rounding"] : [];
  // A card has no balloon, even where only a scenario pays its minimum.
  const unusedByCard = scenarios.some(({ item }) => isCardMinimum(item.method?.value))
    ? ["target"]
    : [];
  return [...[...notTakenBy(plan.method), ...unusedByCard].filter(isUnused), ...unusedByFlat];
}

function noAnswerOf(context: Context, outcome: LoanOutcome): Guidance["noAnswer"] {
  const { t, formats } = context;
  const { plan, unknown } = outcome;
  if (isNever(outcome)) return { figure: t("answer.never") };
  const goal = goalUnder(plan.method, unknown);
  if (goal === unknown) return undefined;
  const label = t("pair", { label: t("label.solveFor"), value: optionText(context, goal) });
  return { offers: [{ label, set: neededBy(plan.method, plan, unknown, formats) }] };
}

export function guidance(context: Context, outcome: LoanOutcome): Guidance {
  const { t, formats, settings } = context;
  const { plan, unknown } = outcome;
  const { hints, ...amounts } = amountGuidance(context, outcome);
  const labelsUnder = (method?: string): Guidance["labels"] =>
    isCardMinimum(method) ? { contribution: t("label.minimumFloor") } : undefined;
  const table = rateTableGuidance(context, outcome, "lower");
  const alongWith: Guidance["alongWith"] = (name, value) => {
    if (name === "method") return neededBy(value as FormLoan["method"], plan, unknown, formats);
    return name === "solveFor" ? carriedAnswer(context, outcome) : undefined;
  };
  return {
    ...amounts,
    help: helpOf(context, outcome),
    labels: settings.configs.contribution?.label ? undefined : labelsUnder(plan.method),
    alongWith,
    scenarios: outcome.scenarios.map((each) => ({
      goal: each.unknown,
      labels: labelsUnder(each.item.method?.value ?? plan.method),
    })),
    derived: { ...amounts.derived, ...table.derived },
    omitted: omittedOptions(context, outcome),
    noAnswer: noAnswerOf(context, outcome),
    hints: { ...planHints(context, plan), ...table.hints, ...hints },
  };
}

/**
 * Suggests fixes for defaults that borrowers rarely intend: a bare `mode="loan"` has no repayment
 * and compounds yearly, and a later rate change alters the repayment from the start.
 */
export function conventionOffers(
  { t }: I18n,
  { plan, unknown }: LoanOutcome,
  { events }: Effects,
): Line[] {
  const offers: Offer[] = [];
  if (unknown === "future-value" && isZero(plan.contribution) && !plan.flows)
    offers.push({ label: t("offer.repayment"), set: { solveFor: "contribution" } });
  const { compounding, contributionFrequency, rateType } = plan;
  const isYearly = compounding === "annually" && rateType === "nominal" && plan.method !== "flat";
  if (isYearly && contributionFrequency === "monthly")
    offers.push({ label: t("offer.monthly"), set: { compounding: "monthly" } });
  if (
    unknown === "contribution" &&
    events.some(({ list }) => list === "rateChanges") &&
    !plan.afterRateChange &&
    !plan.method
  )
    offers.push({ label: t("offer.recast"), set: { afterRateChange: "recast" } });
  return offers.length ? [{ text: "", offers }] : [];
}
