// Describes every assumption in effect, including hidden fields. Each mode builds its sentence from
// these clauses, which are noun phrases in every language.
import { timesAYear } from "@fv-calculator/engine/internal";
import { type Draft, fieldAt, valueIn } from "../../fields/draft.ts";
import { settingText, valueText } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import {
  joinSentences,
  listText,
  optionText,
  paddedAmount,
  ratePerText,
  rateText,
} from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { abs, isNegative, isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { Effects } from "./effects.ts";
import type { FormPlan } from "./to-plan.ts";

/** Such as "7% a year, compounded monthly". */
export function rateClause(
  i18n: I18n,
  plan: Pick<FormPlan, "rate" | "rateType" | "ratePer" | "compounding">,
  isSolved = false,
): string {
  const { t, formats } = i18n;
  const rate = isSolved ? rateText(i18n, plan.rate) : formats.percent(trimZeros(plan.rate));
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

/**
 * Such as "a yearly fee of 1%", for each option that changes the answer, and then the number of
 * such events. An option with no `assume.<name>.<value>` or `assume.<name>` is named by its label. `counted` words the value
 * in force, for an option that does not count as it was entered.
 */
export function effectClauses(
  context: Context,
  draft: Draft,
  { options, events }: Effects,
  counted: Record<string, string> = {},
): string[] {
  const { t, settings } = context;
  const clauses = options.map((name) => {
    const field = fieldAt(settings.mode, { name });
    const [key, value] = [`assume.${name}` as MessageKey, valueIn(draft, name)];
    const values = { value: counted[name] ?? valueText(context, name, field, value) };
    const ofOption = `${key}.${value}` as MessageKey;
    const clause = t(ofOption, values) === ofOption ? t(key, values) : t(ofOption, values);
    return clause === key ? settingText(context, name, field, value) : clause;
  });
  return events.length ? [...clauses, t("assume.events", { n: String(events.length) })] : clauses;
}

/** Such as "Counts $2,000 a year paid in, and 1 life event." */
export function amountsText(
  i18n: I18n,
  amounts: (string | false)[],
  { events }: Effects,
): string | undefined {
  const all = [
    ...amounts,
    events.length > 0 && i18n.t("assume.events", { n: String(events.length) }),
  ];
  const named = all.filter((each) => each !== false);
  return named.length ? i18n.t("amounts.list", { list: listText(i18n, named) }) : undefined;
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
