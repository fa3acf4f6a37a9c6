// Describes every assumption in effect, including hidden fields. Each mode builds its sentence from
// these clauses, which are noun phrases in every language.
import { timesAYear } from "@fv-calculator/engine/internal";
import { settingText, valueText } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import { type Draft, itemsOf, optionsInUse, valueIn } from "../../fields/draft.ts";
import { isNegative, isZero, abs, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import {
  joinSentences,
  listText,
  optionText,
  paddedAmount,
  ratePerText,
} from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { FormPlan } from "./to-plan.ts";

/** Such as "7% a year, compounded monthly". */
export function rateClause(
  i18n: I18n,
  plan: Pick<FormPlan, "rate" | "rateType" | "ratePer" | "compounding">,
): string {
  const { t, formats } = i18n;
  const rate = formats.percent(trimZeros(plan.rate));
  const per = plan.ratePer && ratePerText(i18n, plan.ratePer);
  if (plan.compounding === "simple")
    return per ? t("says.simplePer", { rate, per }) : t("says.simple", { rate });
  const isNominal = plan.rateType === "nominal";
  const often = optionText(i18n, plan.compounding);
  // Only the first letter, since German nouns keep their capital.
  const frequency = often.charAt(0).toLowerCase() + often.slice(1);
  if (per) {
    const unit = isNominal ? per : t("assume.effectivePer", { per });
    return t("says.compoundedPer", { rate, per: unit, frequency });
  }
  const type = t(isNominal ? "assume.nominal" : "option.effective");
  return t("says.compounded", { rate, type, frequency });
}

/** Such as "$500 paid in at the end of each month". Empty where nothing is paid. */
export function paymentClause(
  i18n: I18n,
  plan: Pick<FormPlan, "contribution" | "contributionFrequency" | "timing">,
): string {
  const { t, formats } = i18n;
  const { contribution, contributionFrequency: frequency } = plan;
  if (isZero(contribution)) return "";
  const period = timesAYear(Number(frequency))
    ? t("each.period", { times: optionText(i18n, frequency) })
    : t(`each.${frequency}` as MessageKey);
  return t(isNegative(contribution) ? "assume.out" : "assume.in", {
    amount: formats.money(paddedAmount(i18n, abs(contribution))),
    when: t(`assume.${plan.timing}`, { period }),
  });
}

/** Such as "a yearly fee of 1%". An option with no `assume.<name>` is named by its label. */
export function optionClauses(context: Context, draft: Draft): string[] {
  return optionsInUse(context.settings.mode, draft).flatMap(([name, field]) => {
    // These have sentences of their own.
    if (["variance", "volatility", "untilAge", "endDate", "target", "upfrontFee"].includes(name))
      return [];
    // A day count has its own rule for the time between compounding dates.
    if (name === "convention" && !["", "equal"].includes(valueIn(draft, "dayCount"))) return [];
    const [key, value] = [`assume.${name}` as MessageKey, valueIn(draft, name)];
    const clause = context.t(key, { value: valueText(context, name, field, value) });
    return clause === key ? settingText(context, name, field, value) : clause;
  });
}

export function eventClauses({ t, settings }: Context, draft: Draft): string[] {
  const count = Object.entries(settings.mode.lists).flatMap(([name, { overrides }]) =>
    overrides ? [] : itemsOf(draft, name),
  ).length;
  return count ? [t("assume.events", { n: String(count) })] : [];
}

export function assumptionText(
  i18n: I18n,
  rate: string,
  payments: string,
  others: string[],
): string {
  const { t } = i18n;
  const sentences = [t(payments ? "assume.both" : "assume.rate", { rate, payments })];
  if (others.length) sentences.push(t("assume.also", { list: listText(i18n, others) }));
  return joinSentences([...sentences, t("says.projection")]);
}

export const assumptionLine = (context: Context, draft: Draft, plan: FormPlan): string =>
  assumptionText(context, rateClause(context, plan), paymentClause(context, plan), [
    ...optionClauses(context, draft),
    ...eventClauses(context, draft),
  ]);
