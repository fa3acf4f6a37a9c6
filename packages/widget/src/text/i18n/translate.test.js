import { expect, waitUntil } from "@open-wc/testing";
import { mount, partOf, textOf } from "../../../test-support/calculator.js";
import { FvCalculator } from "../../element.ts";

describe("words", () => {
  it("start in English with local numbers, then change as the language loads", async () => {
    const calculator = await mount('locale="de" currency="EUR"');
    expect(textOf(calculator, "answer")).to.equal("Future value in 10 years 16.288,95 €");
    await waitUntil(() => partOf(calculator, "calculator").lang === "de");
    expect(textOf(calculator, "answer")).to.contain("10 Jahre");
  });

  it("take an owner's language, with its plurals, and English for what it lacks", async () => {
    const calculator = await mount('locale="hr" years="22"');
    FvCalculator.addLanguage("hr", {
      years: { one: "{n} godina", few: "{n} godine", other: "{n} godina" },
    });
    await calculator.updateComplete;
    expect(textOf(calculator, "answer")).to.contain("Future value in 22 godine");
  });

  it("take an owner's rewording for one region, as text", async () => {
    FvCalculator.addLanguage("en-GB", { "label.principal": "<b>Lump sum</b>" });
    expect(textOf(await mount('locale="en-GB"'), "form")).to.contain("<b>Lump sum</b>");
    expect(textOf(await mount('locale="en-US"'), "form")).not.to.contain("Lump sum");
  });
});
