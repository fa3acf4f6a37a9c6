import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Context } from "../../mode.ts";
import type { Line, Offer } from "../../report.ts";
import { isEditable, isInBounds } from "../../fields/permissions.ts";
import { difference, isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  answerOf,
  GOALS,
  hasRetired,
  pensionFollows,
  type RetirementAnswer,
  shortfallAge,
} from "./answer.ts";
import type { FormRetirement } from "./to-retirement.ts";

const ORDER = ["contribution", "retirement-age", "spending"] as const;

function offerText(
  i18n: I18n,
  input: FormRetirement,
  goal: keyof typeof GOALS,
  solution: string,
): string {
  const { t, formats } = i18n;
  if (goal === "retirement-age")
    return t(pensionFollows(input) ? "offer.retireOnPension" : "offer.retirement-age", {
      value: formats.number(solution),
    });
  if (isZero(solution)) return t("offer.stopSaving");
  const frequency = goal === "spending" ? "monthly" : input.contributionFrequency;
  return t(`offer.${goal}`, {
    value: paymentText(i18n, { amount: trimZeros(solution), frequency }),
  });
}

function introduction(answer: RetirementAnswer, offers: number): MessageKey {
  const short = shortfallAge(answer);
  if (!short) return offers > 1 ? "says.toSpare" : "says.toSpareOne";
  // The final payment empties the savings, so the headline already shows this age.
  if (Number(short) === Number(answer.input.untilAge)) return "says.toOutlast";
  return offers > 1 ? "says.toLast" : "says.toLastOne";
}

/** Single changes that make the money last exactly: fixes for a shortfall, or ways to use a surplus. */
export function* remedies(context: Context, answer: RetirementAnswer): Pausable<Line[]> {
  const { t, formats, settings } = context;
  const { input } = answer;
  const isShort = !!shortfallAge(answer);
  const offers: Offer[] = [];
  for (const goal of ORDER) {
    const key = GOALS[goal];
    // Someone already retired can only change their spending.
    if (!isEditable(settings, key) || (goal !== "spending" && hasRetired(input))) continue;
    const solution = (yield* attempt(() => answerOf(input, goal)))?.solution;
    if (!solution || isZero(difference(solution, input[key]))) continue;
    if (!isInBounds(settings, key, trimZeros(solution))) continue;
    // Skip changes in the wrong direction. They arise because the solver never allows a zero
    // balance.
    const isEasier = difference(solution, input[key]).startsWith("-") === (goal !== "spending");
    if (isEasier === isShort || (goal === "spending" && isZero(solution))) continue;
    offers.push({
      label: offerText(context, input, goal, solution),
      set: { [key]: trimZeros(solution) },
    });
  }
  const age = formats.number(input.untilAge);
  return [{ text: t(introduction(answer, offers.length), { age }), offers }];
}
