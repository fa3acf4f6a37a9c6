import { expect } from "@open-wc/testing";
import { control, mount, noteOf, recordWarnings, textOf } from "../test-support/calculator.js";

describe("huge attributes", () => {
  const warnings = recordWarnings();
  const LETTERS = "a".repeat(100_000);

  // A scan that is quadratic in the spaces would not end.
  for (const name of ["principal", "compounding", "start-date", "currency", "locale", "theme"]) {
    it(`refuses a million spaces in ${name}, with a short warning`, async () => {
      const calculator = await mount(`${name}="1${" ".repeat(1_000_000)}x"`);
      expect(warnings).to.have.length(1);
      expect(warnings[0].length).to.be.below(500);
      expect(textOf(calculator, "calculator").length).to.be.below(10_000);
    });
  }

  it("cuts a heading, a label and a bad value short", async () => {
    const calculator = await mount(
      `heading="${LETTERS}" rate="${LETTERS}" compounding="${LETTERS}"`,
      `<fv-field name="principal" label="${LETTERS}" help="${LETTERS}"></fv-field>
      <fv-scenario label="${LETTERS}"></fv-scenario><fv-flow amount="1" label="${LETTERS}"></fv-flow>`,
    );
    expect(textOf(calculator, "heading")).to.equal(`${"a".repeat(199)}…`);
    expect(control(calculator, "rate").value).to.have.length(200);
    expect(noteOf(calculator, "rate")).to.contain("Enter a number");
    expect(calculator.shadowRoot.textContent).not.to.contain("a".repeat(201));
  });

  it("gives one warning for many unknown words, and keeps the known one", async () => {
    const words = Array.from({ length: 16_000 }, (_, index) => `word${index}`);
    const calculator = await mount(`hide="${words.join(" ")} form"`);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain("word0 word1").and.to.have.length.below(500);
    expect(control(calculator, "rate")).to.equal(null);
  });
});
