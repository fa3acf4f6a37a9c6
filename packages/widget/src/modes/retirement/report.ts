import type { Answered, Context } from "../../mode.ts";
import type { Line, Report } from "../../report.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { assumptionText, eventClauses, optionClauses, rateClause } from "../shared/assumptions.ts";
import { paragraph, rangeSentence } from "../shared/headline.ts";
import { oddsOf, rangeText, type SimulationRequest } from "../shared/odds.ts";
import {
  pensionFollows,
  pensionIsEnough,
  pensionStart,
  type RetirementAnswer,
  type RetirementOutcome,
  shortfallAge,
} from "./answer.ts";
import { chart } from "./chart.ts";
import { comparison } from "./comparison.ts";
import { retirementAnswers, retirementInputs } from "./export.ts";
import { headlineOf, livesOnPension } from "./headline.ts";
import { remedies } from "./remedies.ts";
import { scheduleByAge } from "./schedule.ts";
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
  return band.some(shortfallAge)
    ? [t("says.rangeOfAges", { low, high, variance: t("points", { n: variance }) })]
    : rangeSentence(i18n, outcome);
}

function assumptions(
  context: Context,
  { answer: { input }, draft }: Answered<RetirementOutcome>,
): string {
  const { t, formats } = context;
  const rises = isZero(input.inflation)
    ? ""
    : t("assume.rises", { value: formats.percent(input.inflation) });
  return assumptionText(context, rateClause(context, input), rises, [
    ...eventClauses(context, draft),
    ...optionClauses(context, draft),
  ]);
}

export function report(context: Context, outcome: Answered<RetirementOutcome>): Report {
  const { t, formats } = context;
  const { answer, volatility } = outcome;
  const { input, plan, solution } = answer;
  const age = formats.number(input.untilAge);
  // If the pension covers all spending, returns only affect the final balance.
  const sentence: SimulationRequest["sentence"] = (count, found) =>
    livesOnPension(answer) ? rangeText(context, found) : t("odds.until", { count, age });
  return {
    headline: headlineOf(context, outcome),
    lines: [
      ...sums(context, answer),
      ...(solution ? [{ text: t("says.lastsThen", { age }), part: "lasts" }] : []),
      ...paragraph([...pensionSentence(context, outcome), ...bandSentence(context, outcome)]),
    ],
    advice: solution ? undefined : () => remedies(context, answer),
    odds: oddsOf(context, { plan, volatility, target: "0", sentence }),
    assumptions: assumptions(context, outcome),
    totals: [],
    chart: chart(context, outcome),
    schedule: () => scheduleByAge(context, answer),
    comparison: () => comparison(context, outcome),
    working: () => working(context, outcome),
    exportData: () => ({
      inputs: retirementInputs(context, outcome),
      answers: retirementAnswers(context, outcome),
      fileName: "retirement",
    }),
  };
}
