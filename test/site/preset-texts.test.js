// The presets in other languages and currencies.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { AMOUNTS, GALLERY, localized, PRESETS } from "../../packages/presets/src/presets.ts";
import { nameOf } from "../../packages/widget/src/fields/field.ts";
import { MODES } from "../../packages/widget/src/modes/modes.ts";
import { LANGUAGES } from "../../packages/widget/src/text/i18n/registry.ts";

const translations = JSON.parse(readFileSync("packages/presets/translations.json"));
const preset = (wanted) => PRESETS.find(({ id }) => id === wanted);
const labelsOf = ({ children }) => children.flatMap(({ attributes }) => attributes.label ?? []);

test("every language has every text, and none that no preset uses", () => {
  const texts = new Set(
    PRESETS.flatMap((each) => [each.title, each.description, ...labelsOf(each)]),
  );
  for (const language of LANGUAGES)
    assert.deepEqual(new Set(Object.keys(translations[language])), texts, language);
  for (const country of ["en-GB", "en-US"])
    for (const text of Object.keys(translations[country])) assert.ok(texts.has(text), text);
});

test("texts follow the country, then the language, then English", () => {
  const label = (locale) => labelsOf(localized(preset("car-purchase"), { locale }))[1];
  assert.deepEqual(["en-GB", "de_AT", "zh-Hans-CN", "en-US", "sv", undefined].map(label), [
    "Deposit or part exchange",
    "Anzahlung oder Inzahlungnahme",
    "首付或置换款",
    ...Array(3).fill("Down payment or trade-in"),
  ]);
});

test("amounts follow the currency's scale, and percents, rates and terms do not", () => {
  const { attributes } = localized(preset("home-purchase"), { currency: "JPY" });
  assert.deepEqual(attributes, {
    ...preset("home-purchase").attributes,
    price: "40000000",
    "home-insurance": "150000",
  });
  const { children } = localized(preset("deposit-rates"), { currency: "IDR" });
  assert.ok(children.some((child) => child.attributes["min-amount"] === "250000000"));
  assert.equal(
    localized(preset("drawdown"), { currency: "KRW" }).attributes.contribution,
    "-2500000",
  );
  for (const each of PRESETS) assert.deepEqual(localized(each, { currency: "EUR" }), each);
});

test("no amount of any preset is left out of the scaling", () => {
  const tables = MODES.flatMap((mode) => [mode, ...Object.values(mode.lists)]);
  const isAmount = (name) => tables.some(({ fields }) => fields[nameOf(name)]?.kind === "amount");
  for (const { attributes } of PRESETS.flatMap((each) => [each, ...each.children])) {
    for (const name of Object.keys(attributes).filter(isAmount))
      assert.ok(AMOUNTS.includes(name), name);
    if (isAmount(attributes.name ?? ""))
      for (const bound of ["min", "max", "step"]) assert.equal(attributes[bound] ?? "0", "0");
  }
});

test("a superseded preset names one that is in the gallery", () => {
  for (const { supersededBy } of PRESETS.filter((each) => !GALLERY.includes(each)))
    assert.ok(GALLERY.includes(preset(supersededBy)), supersededBy);
});
