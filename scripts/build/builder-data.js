// Data for the embed builder that the manifest lacks: the languages, and each mode's inputs, labels
// and title.
import { writeFileSync } from "node:fs";
import { attributeOf, isNumber } from "../../packages/widget/src/fields/field.ts";
import { RATE_ROW_FIELDS } from "../../packages/widget/src/fields/rate-table.ts";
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
  incomes: "Other incomes",
};

const messageIn = (messages, mode, key) => messages[`${mode.name}.${key}`] ?? messages[key];
const byMode = (describe) => Object.fromEntries(MODES.map((mode) => [mode.name, describe(mode)]));
const namesIn = ({ names, under = [] }) => [...names, ...under];

function inputsOf(mode) {
  const message = (key) => messageIn(english, mode, key);
  const inForm = mode.form.flatMap(namesIn);
  const lists = Object.keys(mode.lists).filter((name) => name !== "scenarios");
  const names = new Set(["solveFor", ...inForm, ...Object.keys(mode.fields), ...lists]);
  names.delete("decimals");
  return [...names].map((name) => {
    const { kind = "list", options = [], more, onlyIfSet = false } = mode.fields[name] ?? {};
    const optionText = (value) =>
      message(`option.${name}.${value}`) ?? message(`option.${value}`) ?? value;
    const row = mode.form.find((each) => namesIn(each).includes(name));
    const hasFixedPlace = name === "solveFor" || kind === "list";
    return {
      name: attributeOf(name),
      label: LABELS[name] ?? message(`label.${name}`),
      kind,
      options: options.map((value) => ({ value, text: optionText(value) })),
      inFirstView: name === "solveFor" || (!!row && !more),
      onlyIfSet,
      formRow: hasFixedPlace ? "" : attributeOf(row?.names[0] ?? name),
    };
  });
}

/** The attributes that hold a number or a date, by tag, with as much of each field as reading needs. */
function numberFieldsOf({ fields, lists }) {
  const tables = [
    ["calculator", fields],
    ["rate", RATE_ROW_FIELDS],
    ...Object.values(lists).map((list) => [list.tag, list.fields]),
  ];
  const numbersIn = (table) =>
    Object.entries(table)
      .filter(([, field]) => isNumber(field) || field.kind === "date")
      .map(([name, { kind, initial, unit, dated, percentOf, signed }]) => [
        attributeOf(name),
        { kind, initial, unit, dated, percentOf, signed },
      ]);
  return Object.fromEntries(
    tables.map(([tag, table]) => [`fv-${tag}`, Object.fromEntries(numbersIn(table))]),
  );
}

async function titlesByLanguage() {
  const titlesIn = (messages) => byMode((mode) => messageIn(messages, mode, "calculator"));
  const titles = { en: titlesIn(english) };
  for (const language of languageNames()) {
    const file = await import(`../../packages/widget/src/text/languages/${language}.ts`);
    titles[language] = titlesIn(file.default);
  }
  return titles;
}

export async function buildBuilderData() {
  const data = {
    languages: languageNames(),
    inputs: byMode(inputsOf),
    numberFields: byMode(numberFieldsOf),
    titles: await titlesByLanguage(),
  };
  writeFileSync("docs-site/src/embed/builder/built.json", JSON.stringify(data));
}
