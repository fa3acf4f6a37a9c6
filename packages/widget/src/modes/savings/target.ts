// A target in the money of its own time and in today's.
import { type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered } from "../../mode.ts";
import type { Line } from "../../report.ts";
import { paddedAmount } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { isTargetReal, type PlanOutcome } from "../shared/outcome.ts";

export interface BothMoneys {
  future: string;
  real: string;
}

/** `undefined` unless a target and inflation are both in use. */
export function* targetInBothMoneys(
  outcome: Answered<PlanOutcome>,
): Pausable<BothMoneys | undefined> {
  const { target, answer } = outcome;
  const { inflation, years, months, startDate, endDate, dayCount, decimals } = answer.plan;
  if (!answer.solution || isZero(target) || isZero(inflation)) return undefined;
  // A day count ends the term on a whole day.
  const term = dayCount ? { endDate: answer.projection.endDate } : { years, months, endDate };
  const plan = { ...term, startDate, decimals, principal: target };
  const isReal = isTargetReal(outcome);
  const prices = isReal ? { rate: inflation } : { rate: 0, inflation };
  const found = yield* attempt(() => pausableProject({ ...plan, ...prices }));
  return (
    found && {
      future: isReal ? found.futureValue : target,
      real: isReal ? target : found.realValue,
    }
  );
}

export function targetLine(i18n: I18n, { future, real }: BothMoneys): Line {
  const { t, formats } = i18n;
  const money = (value: string): string => formats.money(paddedAmount(i18n, value));
  const today = t("says.real", { amount: money(real) });
  return { text: t("says.targetInBoth", { today, future: money(future) }) };
}
