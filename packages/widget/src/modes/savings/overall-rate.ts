import { type Pausable, pausableProject, pausableSolve } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Line } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { scaled } from "../../text/numbers/decimal-text.ts";
import type { Effects } from "../shared/effects.ts";
import type { FormPlan } from "../shared/to-plan.ts";

/** The one effective yearly rate with which the plan would end the same, before fees and tax. */
function* overallRate(plan: FormPlan): Pausable<string | undefined> {
  const gross = { ...plan, fee: 0, tax: 0, rounding: "final", decimals: 8 } as const;
  const { futureValue: target, depletedAt } = yield* pausableProject(gross);
  if (depletedAt) return undefined;
  const compounding = plan.compounding === "simple" ? "annually" : plan.compounding;
  const steady = { rateChanges: [], rateType: "effective", ratePer: "year", compounding } as const;
  return (yield* pausableSolve({ ...gross, ...steady }, { for: "rate", target })).value;
}

export function* overallRateLine(
  i18n: I18n,
  plan: FormPlan,
  { events }: Effects,
): Pausable<Line[]> {
  const changes = events.some(({ list }) => list === "rateChanges");
  const rate = changes && (yield* attempt(() => overallRate(plan)));
  if (!rate) return [];
  const figure = i18n.formats.percent(scaled(rate, "1", "1", 2));
  return [{ text: i18n.t("says.overallRate", { rate: figure }), part: "overall-rate", figure }];
}
