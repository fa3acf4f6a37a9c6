import type { Pausable } from "@fv-calculator/engine/internal";
import { valueIn } from "../../fields/draft.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Line, Report } from "../../report.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isZero } from "../../text/numbers/decimal-text.ts";
import { assumptionText, effectClauses, rateClause } from "../shared/assumptions.ts";
import { withBaseYear } from "../shared/base-year.ts";
import {
  asCalendarYear,
  dependsOn,
  effectNotes,
  type Effects,
  effectsOf,
  lateEventLines,
  type MeantTime,
} from "../shared/effects.ts";
import { inputLines } from "../shared/export.ts";
import { paragraph, rangeSentence } from "../shared/headline.ts";
import { countText, oddsOf, rangeText, type SimulationRequest } from "../shared/odds.ts";
import { termInYears } from "../shared/payments.ts";
import { shortfallOf } from "../shared/shortfall.ts";
import {
  hasOwnWithdrawal,
  pensionFollows,
  pensionIsEnough,
  pensionStart,
  type RetirementAnswer,
  type RetirementOutcome,
  shortfallAge,
} from "./answer.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { inputsOf, retirementAnswers } from "./export.ts";
import { ageText, headlineOf, livesOnPension } from "./headline.ts";
import { remedies } from "./remedies.ts";
import { scheduleByAge } from "./schedule.ts";
import { isPastRetirement } from "./to-retirement.ts";
import { suggestions } from "./suggestions.ts";
import { working } from "./working.ts";

/** The savings at retirement and at the end, each also in today's money if that differs. */
function sums({ t, formats }: I18n, answer: RetirementAnswer): Line[] {
  const { input, projection } = answer;
  const line = (
    key: "says.pot" | "says.left",
    part: string,
    age: string,
    value: string,
    real: string,
  ): Line => {
    const figure = formats.money(value);
    const text = t(key, { amount: figure, age: formats.number(age) });
    const today = t("says.real", { amount: formats.money(real) });
    return { text: value === real ? text : t("says.withReal", { text, today }), part, figure };
  };
  const pot = line("says.pot", "pot", input.retirementAge, answer.pot, answer.realPot);
  if (answer.solution || shortfallAge(answer) || isZero(projection.futureValue)) return [pot];
  return [
    pot,
    line("says.left", "future-value", input.untilAge, projection.futureValue, projection.realValue),
  ];
}

/** Explains the pension's role when savings run out, or that solving moved its start age. */
function pensionSentence(i18n: I18n, { answer, unknown }: Answered<RetirementOutcome>): string[] {
  const { input } = answer;
  if (unknown === "retirement-age" && pensionFollows(input))
    return [i18n.t("says.pensionFollows", { age: i18n.formats.number(input.retirementAge) })];
  if (
    isZero(input.pension) ||
    !shortfallAge(answer) ||
    pensionStart(input) >= Number(input.untilAge)
  )
    return [];
  const age = i18n.formats.number(String(pensionStart(input)));
  const amount = paymentText(i18n, { amount: input.pension, frequency: "monthly" });
  return [i18n.t(pensionIsEnough(input) ? "says.pensionCovers" : "says.pension", { age, amount })];
}

/** If either end of the band runs out of money, the range is given as ages. */
function bandSentence(i18n: I18n, outcome: Answered<RetirementOutcome>): string[] {
  const { t, formats } = i18n;
  const { band, variance } = outcome;
  const [low = "", high = ""] = band.map((each) =>
    formats.number(shortfallAge(each) ?? each.input.untilAge),
  );
  const key = band.every(shortfallAge) ? "says.rangeOfAges" : "says.rangeBeyond";
  return band.some(shortfallAge)
    ? [t(key, { low, high, variance: t("points", { n: variance }) })]
    : rangeSentence(i18n, outcome);
}

function* assumptions(
  context: Context,
  outcome: Answered<RetirementOutcome>,
  effects: Effects,
): Pausable<string> {
  const {
    answer: { input, pot },
    draft,
  } = outcome;
  const { t, formats } = context;
  // Only where there are no savings to spend can prices make no difference.
  const pricesMatter =
    !isZero(input.inflation) && (!isZero(pot) || (yield* dependsOn(outcome, "inflation")));
  const rises = pricesMatter ? t("assume.rises", { value: formats.percent(input.inflation) }) : "";
  return assumptionText(
    context,
    rateClause(context, input),
    rises,
    effectClauses(context, draft, effects),
  );
}

/** Says where an age was read otherwise than it stands. */
function ageSentences(
  { t, formats }: I18n,
  { draft, answer, unknown, isExtended }: Answered<RetirementOutcome>,
): string[] {
  const sentences: string[] = [];
  if (unknown !== "retirement-age" && isPastRetirement(draft))
    sentences.push(t("says.retired", { age: formats.number(valueIn(draft, "retirementAge")) }));
  if (isExtended)
    sentences.push(t("says.planExtended", { age: formats.number(answer.input.untilAge) }));
  return sentences;
}

/** An event's time is in years from now, but people think of their age. */
const asAge =
  (i18n: I18n, { input, plan }: RetirementAnswer): MeantTime =>
  (typed) => {
    const isAge = typed >= Number(input.age) && typed <= Number(input.untilAge);
    if (!isAge) return asCalendarYear(i18n, plan)(typed);
    return { text: ageText(i18n, typed), start: difference(String(typed), input.age) };
  };

/** For someone who lives on their pension, the markets decide only their own withdrawals and what is left. */
function oddsSentence(i18n: I18n, answer: RetirementAnswer): SimulationRequest["sentence"] {
  const { t, formats } = i18n;
  const { input } = answer;
  const isCovered = pensionIsEnough(input) && pensionStart(input) <= Number(input.retirementAge);
  return (count, found) => {
    if (isCovered && hasOwnWithdrawal(answer))
      return t("odds.unpaid", { count: countText(i18n, 100 - found.chance) });
    return livesOnPension(answer)
      ? rangeText(i18n, found)
      : t("odds.until", { count, age: formats.number(input.untilAge) });
  };
}

export function* report(given: Context, outcome: Answered<RetirementOutcome>): Pausable<Report> {
  const context = withBaseYear(given, outcome.answer.input);
  const { t, formats } = context;
  const { answer, volatility } = outcome;
  const { input, plan, solution } = answer;
  const age = formats.number(input.untilAge);
  const effects = yield* effectsOf(context.settings.mode, outcome, termInYears(plan));
  const shortfall = input.flows ? yield* shortfallOf(answer) : undefined;
  return {
    headline: headlineOf(context, outcome, shortfall),
    lines: [
      ...sums(context, answer),
      ...(solution ? [{ text: t("says.lastsThen", { age }), part: "lasts" }] : []),
      ...paragraph([
        ...ageSentences(context, outcome),
        ...pensionSentence(context, outcome),
        ...bandSentence(context, outcome),
      ]),
      ...lateEventLines(context, effects, asAge(context, answer)),
    ],
    advice: solution ? undefined : () => remedies(context, answer),
    odds: oddsOf(context, {
      plan,
      volatility,
      target: "0",
      sentence: oddsSentence(context, answer),
    }),
    assumptions: yield* assumptions(context, outcome, effects),
    notes: effectNotes(context, effects),
    totals: [],
    chart: chart(context, outcome),
    schedule: () => scheduleByAge(context, answer),
    comparison: () => comparison(context, outcome),
    suggestions: () => suggestions(context, outcome),
    working: () => working(context, outcome),
    exportData: () => ({
      inputs: inputLines(context, outcome, inputsOf(answer)),
      answers: retirementAnswers(context, outcome),
      fileName: "retirement",
    }),
  };
}
