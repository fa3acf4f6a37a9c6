import type { FormPlan } from "../calculation/to-plan.ts";
import { FIELDS } from "../fields/fields.ts";
import { optionsInUse } from "../form/form.ts";
import { optionText, paddedAmount, settingText } from "../i18n/phrases.ts";
import { isNegative, isZero, magnitude, tidy } from "../numbers/decimal-text.ts";
import type { View } from "../view.ts";

/** One line with every assumption in force, whether or not its field is on show. */
export function assumptionLine(view: View, plan: FormPlan): string {
  const { t, formats, outcome } = view;
  const { draft } = outcome;
  // Only the first letter, since German nouns keep their capital.
  const lower = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
  const rate = formats.percent(tidy(plan.rate));
  const parts = [
    plan.compounding === "simple"
      ? t("says.simple", { rate })
      : t("says.compounded", {
          rate,
          type: optionText(view, plan.rateType),
          frequency: lower(optionText(view, plan.compounding)),
        }),
  ];
  if (!isZero(plan.contribution)) {
    const amount = formats.money(paddedAmount(view, magnitude(plan.contribution)));
    const value = `${amount} ${optionText(view, plan.contributionFrequency, "per")} (${lower(optionText(view, plan.timing))})`;
    parts.push(
      t("pair", { label: optionText(view, isNegative(plan.contribution) ? "out" : "in"), value }),
    );
  }
  for (const name of optionsInUse(draft))
    parts.push(settingText(view, name, FIELDS[name], draft.main[name].value));
  const events = draft.flows.length + draft.rateChanges.length;
  if (events)
    parts.push(t("pair", { label: t("form.events"), value: formats.number(String(events)) }));
  return [...parts, t("says.projection")].join(" · ");
}
