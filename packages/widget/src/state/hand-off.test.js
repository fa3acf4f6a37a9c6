import { expect, fixture, nextFrame } from "@open-wc/testing";
import { control, enter, mount, recordWarnings } from "../../test-support/calculator.js";

const LOAN =
  'mode="loan" solve-for="contribution" compounding="monthly" principal="30000" rate="6" years="5"';
const action = (query, href = "/apply?src=calc&pay=0#form") =>
  `<a slot="action" href="${href}" data-query="${query}">Apply</a>`;
const hrefOf = (calculator) => calculator.querySelector("a").getAttribute("href");

describe("the owner's button", () => {
  const warnings = recordWarnings();

  it("keeps the figures current, and is as written while there is no answer", async () => {
    const loan = await mount(LOAN, action("amount={principal}&term={term-months}&pay={answer}"));
    expect(hrefOf(loan)).to.equal("/apply?src=calc&amount=30000&term=60&pay=579.98#form");
    await enter(loan, "years", "x");
    expect(hrefOf(loan)).to.equal("/apply?src=calc&pay=0#form");
    await enter(loan, "years", "6");
    expect(hrefOf(loan)).to.contain("term=72&pay=497.19");
  });

  it("encodes the link, and gives a percent as its amount", async () => {
    const loan = await mount(
      `${LOAN} price="40000" down-payment="10%"`,
      action("down={down-payment}&loan={principal}&back={link}&x={nothing}"),
    );
    const { searchParams } = new URL(loan.querySelector("a").href);
    expect(["down", "loan", "back"].map((key) => searchParams.get(key))).to.eql([
      "4000",
      "36000",
      loan.shareUrl(),
    ]);
    expect(warnings.join()).to.contain("{nothing} is not an input");
  });

  it("follows a link that the page adds or changes later", async () => {
    const loan = await mount(LOAN);
    loan.innerHTML = action("r={rate}", "/a");
    await nextFrame();
    expect(hrefOf(loan)).to.equal("/a?r=6");
    loan.querySelector("a").href = "/b?c=1";
    await nextFrame();
    expect(hrefOf(loan)).to.equal("/b?c=1&r=6");
  });
});

describe("a control of the host's form", () => {
  async function inForm(attributes) {
    const form = await fixture(
      `<form lang="en"><fieldset><fv-calculator ${attributes}></fv-calculator></fieldset></form>`,
    );
    const calculator = form.querySelector("fv-calculator");
    await calculator.updateComplete;
    return { form, calculator };
  }

  it("with a name, submits its link, is invalid with an input, and follows a reset", async () => {
    const { form, calculator } = await inForm('name="plan"');
    await enter(calculator, "rate", "9");
    expect([...new FormData(form)]).to.eql([["plan", calculator.shareUrl()]]);
    await enter(calculator, "rate", "");
    expect([form.checkValidity(), calculator.validationMessage]).to.eql([false, "Enter a number."]);
    form.reset();
    await calculator.updateComplete;
    expect([form.checkValidity(), calculator.plan.rate]).to.eql([true, "5"]);
    calculator.setCustomValidity("No.");
    expect(calculator.validity.customError).to.equal(true);
  });

  it("without one, has a control's members and leaves the form alone", async () => {
    const { form, calculator } = await inForm("");
    await enter(calculator, "rate", "");
    form.reset();
    await calculator.updateComplete;
    expect([...form.elements].map((each) => each.checkValidity())).to.eql([true, true]);
    expect([[...new FormData(form)], calculator.form, calculator.result]).to.eql([[], form, null]);
    expect(calculator.hasAttribute("name")).to.equal(false);
  });

  it("is disabled by its fieldset", async () => {
    const { form, calculator } = await inForm("");
    for (const disabled of [true, false]) {
      form.firstChild.disabled = disabled;
      await calculator.updateComplete;
      expect(control(calculator, "rate").matches(":disabled")).to.equal(disabled);
    }
  });

  it("says whether a change was the visitor's", async () => {
    const calculator = await mount();
    const flags = [];
    calculator.addEventListener("fv-change", ({ detail }) => flags.push(detail.byVisitor));
    await enter(calculator, "rate", "9");
    for (const change of [() => calculator.reset(), () => (calculator.years = 3)]) {
      change();
      await calculator.updateComplete;
    }
    expect(flags).to.eql([true, false, false]);
  });
});
