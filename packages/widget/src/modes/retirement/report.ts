import type { Pausable } from "@fv-calculator/engine/internal";
import { valueIn } from "../../fields/draft.ts";
import { nameOf } from "../../fields/field.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Line, Report } from "../../report.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isZero } from "../../text/numbers/decimal-text.ts";
import { amountsText, assumptionText, effectClauses, rateClause } from "../shared/assumptions.ts";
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
import { simulatorOf } from "../shared/odds.ts";
import { withValues } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { shortfallOf } from "../shared/shortfall.ts";
import { hasRetired, type RetirementAnswer, type RetirementOutcome } from "./answer.ts";
import { calculate } from "./calculation.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { inputsOf, retirementAnswers } from "./export.ts";
import { ageText, headlineOf } from "./headline.ts";
import { coveredFrom, hasOtherIncome, pensionFollows, pensionStart } from "./income.ts";
import { retirementOdds } from "./odds.ts";
import { remedies } from "./remedies.ts";
import { scheduleByAge } from "./schedule.ts";
import { sourcesChart } from "./sources.ts";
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
  if (answer.solution || answer.shortfallAge || isZero(projection.futureValue)) return [pot];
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
  if (!answer.shortfallAge) return [];
  const covered = coveredFrom(input);
  const age = i18n.formats.number(String(covered ?? pensionStart(input)));
  if (covered !== undefined)
    return [i18n.t(hasOtherIncome(input) ? "says.incomeCovers" : "says.pensionCovers", { age })];
  if (isZero(input.pension) || pensionStart(input) >= Number(input.untilAge)) return [];
  const amount = paymentText(i18n, { amount: input.pension, frequency: "monthly" });
  return [i18n.t("says.pension", { age, amount })];
}

/** A search of simulated markets is too slow to repeat for each option, so its solution is held. */
function* outcomeForEffects(
  context: Context,
  outcome: Answered<RetirementOutcome>,
): Pausable<Answered<RetirementOutcome>> {
  const { aim, answer, draft, unknown } = outcome;
  if (!aim || !answer.solution) return outcome;
  const held = withValues(draft, { solveFor: "future-value", [nameOf(unknown)]: answer.solution });
  const found = yield* calculate(held, context.settings);
  return { ...found, answer: found.answer ?? answer };
}

/** If either end of the band runs out of money, the range is given as ages. */
function bandSentence(i18n: I18n, outcome: Answered<RetirementOutcome>): string[] {
  const { t, formats } = i18n;
  const { band, variance } = outcome;
  const [low = "", high = ""] = band.map((each) =>
    formats.number(each.shortfallAge ?? each.input.untilAge),
  );
  const key = band.every((each) => each.shortfallAge) ? "says.rangeOfAges" : "says.rangeBeyond";
  return band.some((each) => each.shortfallAge)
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

function amountsIn(
  i18n: I18n,
  { answer: { input }, unknown }: Answered<RetirementOutcome>,
): (string | false)[] {
  const named = (
    key: "in" | "spent" | "pension",
    name: "contribution" | "spending" | "pension",
    frequency = "monthly",
  ): string | false =>
    name !== unknown &&
    !isZero(input[name]) &&
    i18n.t(`amounts.${key}`, { amount: paymentText(i18n, { amount: input[name], frequency }) });
  return [
    !hasRetired(input) && named("in", "contribution", input.contributionFrequency),
    named("spent", "spending"),
    named("pension", "pension"),
  ];
}

export function* report(given: Context, outcome: Answered<RetirementOutcome>): Pausable<Report> {
  const context = withBaseYear(given, outcome.answer.input);
  const { t, formats } = context;
  const { answer, volatility } = outcome;
  const { input, plan, solution } = answer;
  const age = formats.number(input.untilAge);
  const held = yield* outcomeForEffects(context, outcome);
  const effects = yield* effectsOf(context.settings.mode, held, termInYears(plan));
  const simulate = simulatorOf(answer.planAtRisk, volatility);
  const shortfall = (input.flows ?? input.incomes) ? yield* shortfallOf(answer) : undefined;
  const lastsThen = outcome.aim
    ? t("says.lastsThenIn", { age, n: outcome.aim.confidence })
    : t("says.lastsThen", { age });
  return {
    headline: {
      ...headlineOf(context, outcome, shortfall),
      amounts: amountsText(context, amountsIn(context, outcome), effects),
    },
    lines: [
      ...sums(context, answer),
      ...(solution ? [{ text: lastsThen, part: "lasts" }] : []),
      ...paragraph([
        ...ageSentences(context, outcome),
        ...pensionSentence(context, outcome),
        ...bandSentence(context, outcome),
      ]),
      ...lateEventLines(context, effects, asAge(context, answer)),
    ],
    advice: () => remedies(context, outcome, simulate),
    odds: retirementOdds(context, answer, volatility, simulate),
    assumptions: yield* assumptions(context, held, effects),
    notes: effectNotes(context, effects),
    totals: [],
    chart: chart(context, outcome),
    otherChart: sourcesChart(context, answer),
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
