import { html, type TemplateResult } from "lit";
import { type Answer, attempt } from "../calculation/outcome.ts";
import { hasCompoundingDates } from "../calculation/payments.ts";
import type { MessageKey } from "../i18n/messages.ts";
import { termText } from "../i18n/phrases.ts";
import { isZero } from "../numbers/decimal-text.ts";
import { copyButton, copyByHand } from "../sharing/copy.ts";
import { prose, type View, when } from "../view.ts";
import { type Formula, formulaOf } from "./formula.ts";
import { reconciler } from "./reconcile.ts";
import { type Step, stepsOf } from "./steps.ts";
import { typeset } from "./typeset.ts";

const those = (candidates: [MessageKey, unknown][]): MessageKey[] =>
  candidates.filter(([, applies]) => applies).map(([key]) => key);

function inFigures({ t, formats }: View, steps: Step[]): TemplateResult[] {
  return steps.map(([title, ...expressions]) => {
    const distinct = [...new Set(expressions)];
    return html`<li>
      ${t(title)}
      <p class="math" dir="ltr" translate="no">
        ${distinct.map((each, index) => html`<span>${index ? "= " : ""}${typeset(each, formats)}</span>`)}
      </p>
    </li>`;
  });
}

function inWords(view: View, { plan, projection }: Answer): TemplateResult[] {
  const { t, formats } = view;
  const dated = hasCompoundingDates(plan);
  const between = those([
    ["working.grow", true],
    ["working.prorated", dated && plan.convention === "prorated"],
    ["working.pooled", dated && plan.convention === "pooled"],
    ["working.costs", !isZero(plan.fee + plan.tax)],
    ["working.pay", plan.flows || !isZero(plan.contribution)],
    ["working.round", plan.rounding !== "final"],
  ]);
  return [
    t("working.open", { amount: formats.money(projection.principal) }),
    ...between.map((key) => t(key)),
    t("working.close", {
      time: termText(view, plan),
      amount: formats.money(projection.futureValue),
    }),
  ].map((text) => html`<li>${prose(text)}</li>`);
}

function inASpreadsheet(view: View, { spreadsheet }: Formula): TemplateResult {
  // Where the decimal mark is a comma, a spreadsheet separates arguments by semicolons.
  const text =
    view.formats.decimalMark === ","
      ? spreadsheet.replace(/,/g, ";").replace(/\./g, ",")
      : spreadsheet;
  return html`<div class="card">
    <b>${view.t("working.spreadsheet")}</b>
    <div class="row spread">
      <code dir="ltr" translate="no">${text}</code
      >${copyButton(view, "formula", view.t("action.copy"), () => text)}
    </div>
    ${copyByHand(view, "formula")}
  </div>`;
}

export function working(view: View, answer: Answer): TemplateResult {
  const { t } = view;
  const { plan, solution } = answer;
  const formula = formulaOf(answer);
  const steps = formula && attempt(() => stepsOf(answer, formula));
  const pays = !isZero(plan.contribution);
  const notes = those([
    [`working.${plan.rateType}`, plan.compounding !== "simple"],
    ["working.constant", pays && isZero(plan.contributionGrowth)],
    ["working.timing", pays],
    ["working.exact", steps],
  ]);
  return html`<div part="working" class="working">
    <div class="stack">
      ${when(solution, () => html`<p>${t("working.solved")}</p>`)}
      ${when(!steps, () => html`<p>${t("working.stepwise")}</p>`)}
      <ol>
        ${steps ? inFigures(view, steps) : inWords(view, answer)}
      </ol>
      <p class="note">${prose(notes.map((key) => t(key)).join(" "))}</p>
    </div>
    <div class="stack">${formula && inASpreadsheet(view, formula)} ${reconciler(view, answer)}</div>
  </div>`;
}
