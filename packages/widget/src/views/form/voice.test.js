import { expect } from "@open-wc/testing";
import { enter, mount, partOf, textOf } from "../../../test-support/calculator.js";

const LOAN = 'mode="loan" solve-for="contribution" principal="1000" rate="10" years="2"';
const captionOf = (calculator) =>
  partOf(calculator, "answer").querySelector(".caption").textContent.trim();

describe("a calculator with a voice of its own", () => {
  it("names a term that is only in months by that field's label", async () => {
    const saver = await mount(
      'fields="rate months" years="0" months="12"',
      '<fv-field name="months" label="Length"></fv-field>',
    );
    expect(saver.shadowRoot.querySelector('label[for="months"]').textContent).to.equal("Length");
  });

  it("has its first view in the order of `fields`", async () => {
    const { shadowRoot } = await mount('fields="inflation contribution years rate principal"');
    expect([...shadowRoot.querySelectorAll(".form input")].map(({ id }) => id)).to.eql([
      "inflation",
      "contribution",
      "years",
      "rate",
      "principal",
    ]);
  });

  it("names the big figure only while it is that figure, and the totals by their parts", async () => {
    const deposit = await mount(
      "",
      '<fv-field name="answer" label="Maturity value"></fv-field><fv-field name="interest" label="You earn"></fv-field>',
    );
    expect(captionOf(deposit)).to.equal("Maturity value");
    expect(partOf(deposit, "interest").parentElement.textContent).to.contain("You earn");
    await enter(deposit, "goal", "rate");
    expect(captionOf(deposit)).to.equal("Rate needed");
  });

  it("leads with the saving whenever there is one", async () => {
    // 900 extra clears the loan after a year, before 52.38 of interest.
    const loan = await mount(
      `${LOAN} contribution-frequency="annually" lead="saving" overpayment="900"`,
    );
    expect([captionOf(loan), textOf(loan, "saving"), textOf(loan, "payment")]).to.eql([
      "Interest saved",
      "$52.38",
      "$576.19",
    ]);
    await enter(loan, "overpayment", "0");
    expect(captionOf(loan)).to.equal("Repayment");
  });

  it("speaks American on an American page, and British on a British one", async () => {
    const purchase = `${LOAN} price="2000" down-payment="1000"`;
    const american = textOf(await mount(`${purchase} locale="en-US"`), "calculator");
    expect(american)
      .to.contain("How it's calculated")
      .and.not.match(/repayment|work(ed)? out/i);
    const british = textOf(await mount(`${purchase} locale="en-GB"`), "calculator");
    expect(british).to.contain("Repayment").and.contain("Deposit").and.not.contain("Down payment");
  });

  it("names a regular deposit beside the answer, since a phone's form may hide it", async () => {
    const plan = await mount('contribution="2000"');
    expect(textOf(plan, "answer")).to.contain("Counts $2,000 a year paid in.");
  });
});
