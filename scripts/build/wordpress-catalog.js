// The plugin's catalog.json: the allowed names, the presets, and what the editor shows of each.
import { readFileSync } from "node:fs";
import { NAMED_TOTALS } from "../../packages/widget/src/fields/config.ts";
import { attributeOf, nameOf } from "../../packages/widget/src/fields/field.ts";
import { english } from "../../packages/widget/src/text/english.ts";
import { languageNames } from "./script.js";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));

/** Labels for settings attributes whose names are not self-explanatory. */
const LABELS = {
  fields: "Inputs shown, in order",
  locked: "Inputs locked",
  sliders: "Inputs with a slider",
  lead: "Big figure of a loan",
  "fv-field name": "Input or result",
  "fv-income age": "From age",
  "fv-income until-age": "Until age",
  "fv-rate months": "Term in months",
  "min-amount": "From amount",
  "fv-field label": "Label",
  min: "Minimum",
  max: "Maximum",
};

/** The height to reserve for a calculator with no preset: all its inputs, and no sliders. */
const PLAIN_HEIGHTS = { savings: [1350, 750], loan: [1330, 760], retirement: [1660, 820] };

const inWords = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
const labelOf = (name) => LABELS[name] ?? english[`label.${nameOf(name)}`] ?? inWords(name);
const choicesOf = ({ type }) => type.text.match(/(?<=")[^"|\s]+(?=")/g) ?? [];

function optionsOf(attribute) {
  const wordFor = (value) =>
    english[`option.${nameOf(attribute.name)}.${value}`] ?? english[`option.${value}`];
  return choicesOf(attribute).map((value) => ({ value, label: wordFor(value) ?? inWords(value) }));
}

export function wordPressCatalog() {
  const { declarations } = read("dist/custom-elements.json").modules[0];
  const choices = (name) => choicesOf(declarations[0].attributes.find((it) => it.name === name));
  const inputs = choices("fields").map((value) => ({ value, label: labelOf(value) }));
  const results = [
    { value: "answer", label: "Result: the big figure" },
    ...Object.entries(NAMED_TOTALS)
      .map(([name, key]) => ({ value: attributeOf(name), label: `Result: ${english[key]}` }))
      .filter(({ value }) => !choices("fields").includes(value)),
  ];
  const setting = (tag, attribute) => {
    const { name, description } = attribute;
    return {
      label: LABELS[`${tag} ${name}`] ?? labelOf(name),
      modeLabels: Object.fromEntries(
        choices("mode").map((mode) => [mode, english[`${mode}.label.${nameOf(name)}`]]),
      ),
      help: tag === "fv-field" ? "" : description.replaceAll("`", ""),
      initial: attribute.default ?? "",
      options:
        tag === "fv-field" && name === "name" ? [...inputs, ...results] : optionsOf(attribute),
      isList: description.startsWith("A list"),
    };
  };
  const byTag = (describe) =>
    Object.fromEntries(declarations.map((each) => [each.tagName, describe(each)]));
  return {
    names: byTag(({ attributes }) => attributes.map(({ name }) => name)),
    settings: byTag(({ tagName, attributes }) =>
      Object.fromEntries(attributes.map((each) => [each.name, setting(tagName, each)])),
    ),
    presets: read("packages/presets/presets.json"),
    translations: read("packages/presets/translations.json"),
    heights: Object.fromEntries(
      Object.entries(PLAIN_HEIGHTS).map(([mode, [narrow, wide]]) => [
        mode,
        [
          { minWidth: 0, height: narrow },
          { minWidth: 680, height: wide },
        ],
      ]),
    ),
    languages: languageNames(),
  };
}
