import type { Answer, Unknown } from "../calculation/outcome.ts";
import { lastRepayment } from "../calculation/payments.ts";
import { durationText, optionText, paddedAmount, termText, type Voice } from "../i18n/phrases.ts";
import { difference, isNegative, isZero, magnitude, tidy } from "../numbers/decimal-text.ts";
import type { View } from "../view.ts";

/** The one big answer. */
export interface Headline {
  label: string;
  value: string;
  /** What follows the value, such as "a month". */
  unit: string;
}

/** The figure that was asked for. */
export function answerValue(
  voice: Voice,
  unknown: Unknown,
  { projection, solution }: Answer,
): string {
  if (solution === null) return voice.formats.money(projection.futureValue);
  if (unknown === "rate") return voice.formats.percent(tidy(solution));
  return unknown === "years" ? durationText(voice, solution) : voice.formats.money(solution);
}

/** Then the news is when it ran out, which goes above the figure. */
const endsEmpty = ({ outcome }: View, { projection }: Answer): boolean =>
  outcome.unknown === "future-value" && !!projection.depletedAt && isZero(projection.futureValue);

const depletion = (view: View, { projection }: Answer): string =>
  view.t("says.depleted", { time: durationText(view, projection.depletedAt ?? "") });

export function headlineOf(view: View): Headline {
  const { t, formats, outcome } = view;
  const { answer, unknown, draft } = outcome;
  if (!answer) return { label: optionText(view, unknown), value: "—", unit: "" };
  const { plan, solution } = answer;
  if (unknown === "contribution" && solution) {
    const label = t(isNegative(solution) ? "answer.withdrawal" : "answer.contribution");
    return {
      label,
      value: formats.money(magnitude(solution)),
      unit: optionText(view, plan.contributionFrequency, "per"),
    };
  }
  const lasts = unknown === "years" && isZero(draft.main.target.value);
  return {
    label: endsEmpty(view, answer)
      ? depletion(view, answer)
      : t(lasts ? "answer.lasts" : `answer.${unknown}`, { time: termText(view, plan) }),
    value: answerValue(view, unknown, answer),
    unit: unknown === "rate" ? optionText(view, plan.rateType) : "",
  };
}

export const withUnit = ({ value, unit }: Headline): string => (unit ? `${value} ${unit}` : value);

/** The answer in full sentences: the goal, where its rounding leads, running out, the fee, the range. */
export function sentencesOf(view: View, answer: Answer): string[] {
  const { t, formats, settings, outcome } = view;
  const { unknown, band, draft, withoutFee } = outcome;
  const { plan, projection, solution } = answer;
  const { futureValue, depletedAt } = projection;
  const target = draft.main.target.value;
  const clearsLoan =
    settings.loan && (depletedAt !== null || (solution !== null && isZero(target)));
  const sentences: string[] = [];

  if (unknown !== "future-value" && solution) {
    const value =
      unknown === "years" ? t("years", { n: tidy(solution) }) : withUnit(headlineOf(view));
    const key = unknown === "contribution" && isNegative(solution) ? "withdrawal" : unknown;
    sentences.push(
      t(`says.${key}`, {
        value,
        target: formats.money(paddedAmount(view, target)),
        time: termText(view, plan),
      }),
    );
    if (!isZero(difference(futureValue, target))) {
      sentences.push(
        t(unknown === "years" ? "says.endsThen" : "says.endsAt", {
          amount: formats.money(futureValue),
        }),
      );
    }
  }
  const isTheAnswer = (unknown === "years" && isZero(target)) || endsEmpty(view, answer);
  if (depletedAt && !isTheAnswer) sentences.push(depletion(view, answer));
  const last = clearsLoan && lastRepayment(answer);
  if (last) sentences.push(t("says.lastPayment", { amount: formats.money(last) }));

  if (withoutFee) {
    const cost = formats.money(difference(withoutFee, futureValue));
    sentences.push(t("says.feeCost", { amount: formats.money(withoutFee), cost }));
  }

  const [low, high] = band.map((each) => formats.money(each.projection.futureValue));
  if (low && high)
    sentences.push(
      t("says.range", { low, high, variance: formats.percent(draft.main.variance.value) }),
    );
  return sentences;
}
