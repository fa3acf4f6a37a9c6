import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Line, Offer } from "../../report.ts";
import { isEditable, isInBounds } from "../../fields/permissions.ts";
import { difference, isBelow, isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { Simulator } from "../shared/odds.ts";
import {
  answerOf,
  type Confidence,
  GOALS,
  hasRetired,
  type RetirementAnswer,
  type RetirementOutcome,
} from "./answer.ts";
import { livesOnIncome } from "./headline.ts";
import { pensionFollows } from "./income.ts";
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

/** What suggestions aim at where the page sets no `confidence`. */
const USUAL_CONFIDENCE = "85";
const BALANCED_VOLATILITY = "10";

function introduction({ shortfallAge, input }: RetirementAnswer, offers: number): MessageKey {
  if (!shortfallAge) return offers > 1 ? "says.toSpare" : "says.toSpareOne";
  // The final payment empties the savings, so the headline already shows this age.
  if (Number(shortfallAge) === Number(input.untilAge)) return "says.toOutlast";
  return offers > 1 ? "says.toLast" : "says.toLastOne";
}

/** Single changes that just meet the aim: fixes for a shortfall, or ways to use a surplus. */
function* changes(
  context: Context,
  input: FormRetirement,
  isShort: boolean,
  aim?: Confidence,
): Pausable<Offer[]> {
  const { settings } = context;
  const offers: Offer[] = [];
  for (const goal of ORDER) {
    const key = GOALS[goal];
    // Someone already retired can only change their spending.
    if (!isEditable(settings, key) || (goal !== "spending" && hasRetired(input))) continue;
    const solution = (yield* attempt(() => answerOf(input, goal, aim)))?.solution;
    if (!solution || isZero(difference(solution, input[key]))) continue;
    if (!isInBounds(settings, key, trimZeros(solution))) continue;
    // Skip changes in the wrong direction. They arise because the solver never allows a zero
    // balance, and from its three figures under a confidence.
    const isEasier = isBelow(solution, input[key]) === (goal !== "spending");
    if (isEasier === isShort || (goal === "spending" && isZero(solution))) continue;
    offers.push({
      label: offerText(context, input, goal, solution),
      set: { [key]: trimZeros(solution) },
    });
  }
  return offers;
}

function* withSteadyReturns(context: Context, answer: RetirementAnswer): Pausable<Line[]> {
  const { t, formats } = context;
  const { input, solution, shortfallAge } = answer;
  const offers = solution ? [] : yield* changes(context, input, !!shortfallAge);
  const showOdds = { label: t("offer.odds"), set: { volatility: BALANCED_VOLATILITY } };
  const caution = {
    text: t(solution ? "says.steadyAnswer" : "says.steadyOffers"),
    tone: "caution",
  } as const;
  return [
    {
      text: t(introduction(answer, offers.length), { age: formats.number(input.untilAge) }),
      offers,
    },
    ...((solution && !livesOnIncome(answer)) || offers.length ? [caution] : []),
    { text: "", offers: input.compounding === "simple" ? [] : [showOdds] },
  ];
}

/** With a volatility, nothing is suggested that would last in only half of the markets. */
export function* remedies(
  context: Context,
  { answer, aim, volatility }: Answered<RetirementOutcome>,
  simulate: Simulator,
): Pausable<Line[]> {
  const { t, formats } = context;
  const { input, solution } = answer;
  if (isZero(volatility) || input.compounding === "simple")
    return yield* withSteadyReturns(context, answer);
  const { confidence = USUAL_CONFIDENCE } = aim ?? {};
  const values = { n: confidence, age: formats.number(input.untilAge) };
  if (solution && aim) return [];
  const chance = (yield* simulate())?.simulation.chance;
  if (chance === undefined) return [];
  const isShort = chance < Number(confidence);
  if (solution) {
    const offers = [{ label: t("offer.confidence", values), set: { confidence } }];
    return isShort
      ? [
          { text: t("says.steadyAnswer"), tone: "caution" },
          { text: "", offers },
        ]
      : [];
  }
  const offers = yield* changes(context, input, isShort, { confidence, volatility });
  return [{ text: t(isShort ? "says.toLastIn" : "says.toSpareIn", values), offers }];
}
