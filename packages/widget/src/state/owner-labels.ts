import { NAMED_TOTALS } from "../fields/config.ts";
import { attributeOf } from "../fields/field.ts";
import { isShown } from "../fields/permissions.ts";
import type { Translate } from "../text/i18n/translate.ts";
import type { Settings } from "../fields/settings.ts";

/** The labels of `<fv-field>`, by the key of each message that names the same input. */
export function ownerLabels(settings: Settings, t: Translate): Record<string, string> {
  const { mode, configs } = settings;
  const labels: Record<string, string> = {};
  // A max of 0 or less hides the deposit/withdrawal select, so the label must say "withdrawal".
  if (mode.fields.contribution?.signed === "direction" && Number(configs.contribution?.max) <= 0)
    labels["label.contribution"] = t("option.out");
  for (const [name, { label }] of Object.entries(configs)) {
    if (!label) continue;
    const isTerm = name === "months" && !isShown(settings, "years");
    const row = mode.form.find(({ names }) => names[0] === (isTerm ? "years" : name));
    labels[row?.label ?? `label.${name}`] = label;
    labels[`option.${attributeOf(name)}`] = label;
    const total = NAMED_TOTALS[name];
    if (total) labels[total] = label;
  }
  return labels;
}
