import type { Report } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { countText, oddsOf, rangeText, type Simulator } from "../shared/odds.ts";
import { hasOwnWithdrawal, type RetirementAnswer } from "./answer.ts";
import { livesOnIncome } from "./headline.ts";
import { isAlwaysCovered } from "./income.ts";

/** For someone who lives on their income, the markets decide only their own withdrawals and what is left. */
export function retirementOdds(
  i18n: I18n,
  answer: RetirementAnswer,
  volatility: string,
  simulate: Simulator,
): Report["odds"] {
  const { t, formats } = i18n;
  const { input, plan } = answer;
  return oddsOf(i18n, {
    plan,
    volatility,
    simulate,
    words(count, { simulation, poorYear }) {
      if (isAlwaysCovered(input) && hasOwnWithdrawal(answer))
        return { text: t("odds.unpaid", { count: countText(i18n, 100 - simulation.chance) }) };
      if (livesOnIncome(answer)) return { text: rangeText(i18n, simulation) };
      const age = formats.number(String(Number(input.age) + (poorYear ?? 0)));
      return {
        text: t("odds.until", { count, age: formats.number(input.untilAge) }),
        poorMarket: poorYear === undefined ? t("odds.poorLasts") : t("odds.poor", { age }),
      };
    },
  });
}
