import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { english as en } from "../english.ts";
import { LANGUAGES } from "./registry.ts";

const placeholders = (text) => [...new Set(text.match(/{[^{}]*}/g))].sort();
const formsOf = (message) => (typeof message === "string" ? [message] : Object.values(message));

/** Arabic says "one year" and "two years" without a numeral. */
const mayOmitCount = (language, category) => language === "ar" && ["one", "two"].includes(category);

function checkPlural(language, key, message) {
  assert.deepEqual(
    Object.keys(message).sort(),
    new Intl.PluralRules(language).resolvedOptions().pluralCategories.toSorted(),
    `${key} has the wrong plural categories`,
  );
  for (const [category, form] of Object.entries(message)) {
    assert.deepEqual(
      placeholders(mayOmitCount(language, category) ? `{n} ${form}` : form),
      placeholders(en[key].other),
      `${key} (${category}) has the wrong placeholders`,
    );
  }
}

for (const language of LANGUAGES) {
  test(`${language} has only known keys, with their placeholders and plural forms`, async () => {
    const { default: messages } = await import(`../languages/${language}.ts`);
    for (const [key, message] of Object.entries(messages)) {
      const english = en[key];
      assert.ok(english, `${key} is not a key of the English`);
      assert.equal(typeof message, typeof english, `${key} is of the wrong type`);
      if (typeof english === "string") {
        assert.deepEqual(
          placeholders(message),
          placeholders(english),
          `${key} has the wrong placeholders`,
        );
      } else checkPlural(language, key, message);

      for (const form of formsOf(message)) {
        assert.ok(form.trim(), `${key} is empty`);
        const isLong = form.split(/\s+/).length > 3;
        assert.ok(!(isLong && formsOf(english).includes(form)), `${key} is still in English`);
      }
    }
  });
}

test("LANGUAGES matches the files in the folder", () => {
  assert.deepEqual(
    readdirSync(new URL("../languages/", import.meta.url)).sort(),
    LANGUAGES.map((language) => `${language}.ts`).sort(),
  );
});
