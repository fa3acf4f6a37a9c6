import type { Answered } from "../../mode.ts";
import type { Report } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import { paddedAmount } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { oddsOf, rangeText, simulatorOf } from "../shared/odds.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import { isFixedWithdrawal } from "../shared/to-plan.ts";

/**
 * The chance of reaching the target or of not running out. If neither applies, the range of
 * outcomes.
 */
export function savingsOdds(i18n: I18n, outcome: Answered<PlanOutcome>): Report["odds"] {
  const { t, formats } = i18n;
  const { volatility, unknown } = outcome;
  const { plan } = outcome.answer;
  const target = unknown === "future-value" ? "0" : outcome.target;
  const canRunOut = [{ amount: plan.contribution }, ...(plan.flows ?? [])].some(isFixedWithdrawal);
  return oddsOf(i18n, {
    plan,
    volatility,
    simulate: simulatorOf(plan, volatility, target),
    words(count, { simulation }) {
      if (!isZero(target))
        return {
          text: t("odds.reaches", { count, target: formats.money(paddedAmount(i18n, target)) }),
        };
      return {
        text: canRunOut
          ? t("odds.lasts", { count, time: termText(i18n, plan) })
          : rangeText(i18n, simulation),
      };
    },
  });
}
