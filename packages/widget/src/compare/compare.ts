import { html, type TemplateResult } from "lit";
import type { Answer, Unknown } from "../calculation/outcome.ts";
import { swatch } from "../chart/chart.ts";
import { FIELDS, PLAN_FIELD_NAMES } from "../fields/fields.ts";
import { durationText, optionText, settingText } from "../i18n/phrases.ts";
import { difference, isNegative, isZero, negate, tidy } from "../numbers/decimal-text.ts";
import { answerValue } from "../results/headline.ts";
import { movementsInUse, MOVEMENTS } from "../results/totals.ts";
import { table } from "../table.ts";
import { prose, type View, when } from "../view.ts";
import { scenarioCards } from "./scenario-cards.ts";
import { scenarioName } from "./scenario-name.ts";

/** A loan's repayment is spoken of without its sign. */
function compared(view: View, answer: Answer): Answer {
  const isRepayment = view.settings.loan && view.outcome.unknown === "contribution";
  return isRepayment && answer.solution ? { ...answer, solution: negate(answer.solution) } : answer;
}

function gap({ t, formats }: View, unknown: Unknown, own: Answer, main: Answer): string {
  const change = difference(
    own.solution ?? own.projection.futureValue,
    main.solution ?? main.projection.futureValue,
  );
  if (unknown === "rate") return formats.percent(tidy(change), "exceptZero");
  if (unknown !== "years") return formats.money(change, "exceptZero");
  return (isNegative(change) || isZero(change) ? "" : "+") + t("years", { n: tidy(change) });
}

function differences(view: View, main: Answer): TemplateResult {
  const { t, formats, outcome, problems } = view;
  const { unknown, scenarios } = outcome;
  const answers = [main, ...scenarios.map(({ answer }) => answer)];
  const columns = MOVEMENTS.filter((name) =>
    answers.some((each) => each && movementsInUse(each.projection).includes(name)),
  );
  const cells = (answer: Answer | undefined): string[] =>
    answer
      ? [
          answerValue(view, unknown, compared(view, answer)),
          answer === main ? "" : gap(view, unknown, compared(view, answer), compared(view, main)),
          ...columns.map((name) => formats.money(answer.projection[name])),
        ]
      : ["—", "—", ...columns.map(() => "—")];
  const rows = scenarios.map(({ item, answer }, index) => {
    const changes = PLAN_FIELD_NAMES.flatMap((name) =>
      item[name] && !item[name].fault
        ? settingText(view, name, FIELDS[name], item[name].value)
        : [],
    );
    const depletedAt = answer?.projection.depletedAt;
    if (depletedAt && unknown !== "years")
      changes.push(t("says.depleted", { time: durationText(view, depletedAt) }));
    const problem = problems.get(`scenarios.${index}.`);
    const head = html`${swatch(`scenario-${index}`)}${prose(scenarioName(view, index))}
      <p class="note">${prose(changes.join(" · "))}</p>
      ${when(problem, () => html`<p part="error" class="note error">${problem}</p>`)}`;
    return [head, ...cells(answer)];
  });
  const titles = [
    t("compare.plan"),
    optionText(view, unknown),
    t("compare.difference"),
    ...columns.map((name) => t(`total.${name}`)),
  ];
  return table(t("compare.title"), titles, [[t("compare.main"), ...cells(main)], ...rows]);
}

export function comparison(view: View): TemplateResult {
  const { answer, scenarios } = view.outcome;
  return html`<div part="comparison" class="stack comparison">
    ${answer && when(scenarios.length, () => differences(view, answer))}
    ${when(!view.settings.hide.includes("form"), () => scenarioCards(view))}
  </div>`;
}
