import type { Line } from "../../report.ts";
import { joinSentences, paddedAmount, rateText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { Formats } from "../../text/numbers/formats.ts";
import type { LoanAnswer } from "./answer.ts";

/** The EU, the rest of the EEA, Switzerland and the UK, where lenders state the effective rate. */
const EFFECTIVE_REGIONS =
  "AT BE BG CH CY CZ DE DK EE ES FI FR GB GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK";

/** A page whose language names no country is placed by its currency, and else by its language. */
function statesEffectiveApr({ locale, currency = "" }: Formats): boolean {
  const tag = new Intl.Locale(locale);
  if (!tag.region && ["EUR", "GBP"].includes(currency)) return true;
  return EFFECTIVE_REGIONS.split(" ").includes(tag.maximize().region ?? "");
}

/** The APR that lenders state where the visitor is. */
export function ownApr(i18n: I18n, { projection }: LoanAnswer): string | undefined {
  const apr = statesEffectiveApr(i18n.formats) ? projection.effectiveApr : projection.apr;
  return apr === null ? undefined : rateText(i18n, apr);
}

/** Omitted if the APR would only repeat the rate. */
export function aprLine(i18n: I18n, { plan, projection }: LoanAnswer): Line[] {
  const { t, formats } = i18n;
  const { apr, effectiveApr, withdrawals } = projection;
  const { upfrontFee, rate, method } = plan;
  if (apr === null || effectiveApr === null) return [];
  const differsFromRate = !isZero(withdrawals) && Math.abs(Number(apr) - Number(rate)) >= 0.005;
  if (!upfrontFee && !differsFromRate && method !== "flat") return [];
  const [nominal, effective] = [rateText(i18n, apr), rateText(i18n, effectiveApr)];
  const kind =
    nominal === effective ? "oneApr" : statesEffectiveApr(formats) ? "effectiveApr" : "apr";
  const sentence = t(upfrontFee ? `says.${kind}WithFee` : `says.${kind}`, {
    apr: nominal,
    effective,
    fee: formats.money(paddedAmount(i18n, upfrontFee ?? "0")),
  });
  // An owner's or a translator's wording may put either first.
  const figure =
    sentence.indexOf(nominal) < 0 || sentence.split(nominal)[0]?.includes(effective)
      ? effective
      : nominal;
  const text = joinSentences([sentence, ...(method === "flat" ? [t("says.flat")] : [])]);
  return [{ text, part: "apr", figure }];
}
