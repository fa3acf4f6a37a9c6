// Data for the embed builder that the manifest lacks: the languages, and each mode's inputs and
// labels.
import { writeFileSync } from "node:fs";
import { attributeOf } from "../../packages/widget/src/fields/field.ts";
import { MODES } from "../../packages/widget/src/modes/modes.ts";
import { english } from "../../packages/widget/src/text/english.ts";
import { languageNames } from "./script.js";

/** Where the calculator has no label, or one that only makes sense beside its neighbours. */
const LABELS = {
  solveFor: "What to work out",
  years: "Years",
  pensionAge: "Pension from age",
  flows: "One-off and other payments",
  rateChanges: "Rate changes",
  overpayments: "Extra lump sums",
};

function inputsOf(mode) {
  const message = (key) => english[`${mode.name}.${key}`] ?? english[key];
  const inForm = mode.form.flatMap(({ names, under = [] }) => [...names, ...under]);
  const lists = Object.keys(mode.lists).filter((name) => name !== "scenarios");
  const names = new Set(["solveFor", ...inForm, ...Object.keys(mode.fields), ...lists]);
  names.delete("decimals");
  return [...names].map((name) => {
    const { kind = "list", options = [], more } = mode.fields[name] ?? {};
    const optionText = (value) =>
      message(`option.${name}.${value}`) ?? message(`option.${value}`) ?? value;
    return {
      name: attributeOf(name),
      label: LABELS[name] ?? message(`label.${name}`),
      kind,
      options: options.map((value) => ({ value, text: optionText(value) })),
      inFirstView: inForm.includes(name) && !more,
    };
  });
}

export function buildBuilderData() {
  const inputs = Object.fromEntries(MODES.map((mode) => [mode.name, inputsOf(mode)]));
  const data = { languages: languageNames(), inputs };
  writeFileSync("docs-site/src/embed/builder/built.json", JSON.stringify(data));
}
