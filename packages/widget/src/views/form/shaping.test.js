import { expect } from "@open-wc/testing";
import {
  control,
  enter,
  mount,
  noteOf,
  recordWarnings,
  textOf,
} from "../../../test-support/calculator.js";

const DEPOSIT =
  '<fv-field name="principal" min="500" max="85000" step="500" label="Opening {deposit} <b>"></fv-field>';

async function stopsOf(calculator, name) {
  const stops = [];
  for (let index = 0; index <= control(calculator, `${name}-slider`).max; index++) {
    await enter(calculator, `${name}-slider`, index);
    stops.push(Number(calculator.plan[name]));
  }
  return stops;
}

describe("sliders", () => {
  it("move amounts in round steps that widen", async () => {
    const stops = await stopsOf(await mount('sliders="principal" hide="chart"'), "principal");
    const steps = stops.slice(1).map((stop, index) => stop - stops[index]);
    expect(steps).to.eql(steps.toSorted((a, b) => a - b));
    expect(stops).to.include.members([0, 10_000, 50_000, 100_000, 1_000_000]);
    expect(stops.filter((stop) => Number(stop.toPrecision(2)) !== stop)).to.eql([]);
  });

  it("keep to the owner's bounds and step, with no float's error", async () => {
    const field = '<fv-field name="rate" min="0.1" max="0.45" step="0.1"></fv-field>';
    const calculator = await mount('sliders="rate" rate="0.2"', field);
    expect(await stopsOf(calculator, "rate")).to.eql([0.1, 0.2, 0.3, 0.4, 0.45]);
  });

  it("let a typed value stand, beyond the end or between two stops", async () => {
    const calculator = await mount('sliders="principal"');
    const slider = control(calculator, "principal-slider");
    for (const text of ["12345.67", "9000000"]) {
      await enter(calculator, "principal", text);
      expect(calculator.plan.principal).to.equal(text);
    }
    expect(slider.ariaValueText).to.equal("$9,000,000");
    expect(Number(slider.value)).to.be.within(1, slider.max - 1);
  });

  it("keep a withdrawal a withdrawal, and go when their field is locked", async () => {
    const calculator = await mount('sliders="contribution rate" contribution="-100" locked="rate"');
    await enter(calculator, "contribution-slider", 5);
    expect(calculator.plan.contribution).to.equal("-50");
    expect(control(calculator, "rate-slider")).to.equal(null);
  });

  it("name their ends where the owner has bounded them", async () => {
    const { shadowRoot } = await mount('sliders="principal rate"', DEPOSIT);
    const ends = [...shadowRoot.querySelectorAll(".ends > *")].map((end) => end.textContent);
    expect(ends).to.eql(["$500", "$85,000"]);
  });

  it("bring an option out of More options", async () => {
    const calculator = await mount('sliders="inflation"');
    expect(control(calculator, "inflation-slider").closest("details")).to.equal(null);
  });
});

describe("<fv-field>", () => {
  const warnings = recordWarnings();

  it("labels an input with text, wherever it is named", async () => {
    const calculator = await mount("", DEPOSIT);
    expect(textOf(calculator, "form")).to.contain("Opening {deposit} <b>");
    expect(calculator.toCsv()).to.contain("Opening {deposit} <b>");
  });

  it("refuses what is out of bounds, names them, and keeps the text", async () => {
    const calculator = await mount("", DEPOSIT);
    await enter(calculator, "principal", "85000.01");
    expect(noteOf(calculator, "principal")).to.equal("Enter $500 to $85,000.");
    expect([calculator.result, control(calculator, "principal").value]).to.eql([null, "85000.01"]);
    control(calculator, "principal").dispatchEvent(
      new KeyboardEvent("keydown", { key: "ArrowUp" }),
    );
    expect(calculator.plan.principal).to.equal("85000");
    await calculator.updateComplete;
    control(calculator, "principal").dispatchEvent(
      new KeyboardEvent("keydown", { key: "ArrowDown" }),
    );
    expect(calculator.plan.principal).to.equal("84500");
  });

  for (const [pairs, id] of [
    ["rate=9", "rate"],
    ["years=10&months=1", "years"],
    ["rate-change=start:1,rate:9", "rateChanges.0.rate"],
    ["scenario=rate:9", "scenarios.0.rate"],
  ]) {
    it(`holds against the link ${pairs}`, async () => {
      history.replaceState(null, "", `#fv=1&${pairs}&end`);
      const calculator = await mount(
        "",
        '<fv-field name="rate" max="8"></fv-field><fv-field name="years" max="10"></fv-field>',
      ).finally(() => history.replaceState(null, "", "#"));
      expect(noteOf(calculator, id)).to.match(/^Enter (8%|10 years) or less/);
    });
  }

  it("brings our own default within the bounds, and follows a change", async () => {
    const calculator = await mount("", '<fv-field name="principal" max="5000"></fv-field>');
    expect(calculator.result.principal).to.equal("5000.00");
    calculator.firstElementChild.remove();
    await calculator.updateComplete;
    expect(calculator.result.principal).to.equal("10000.00");
  });

  it("says when a solved value is past a limit", async () => {
    const calculator = await mount('solve-for="principal" target="1000000"', DEPOSIT);
    expect(textOf(calculator, "results")).to.contain("above the limit of $85,000");
  });

  it("warns of what it cannot use", async () => {
    const calculator = await mount(
      "",
      '<fv-field name="x"></fv-field><fv-field name="rate" step="0"></fv-field>',
    );
    expect([warnings.length, calculator.result.futureValue]).to.eql([2, "16288.95"]);
  });
});

describe("slots", () => {
  it("show the owner's button and small print, even where an editor has wrapped them", async () => {
    const calculator = await mount(
      "",
      '<p><a slot="action" href="#a">Apply</a></p><p slot="note">Terms</p>',
    );
    const [action, note] = ["a", "[slot=note]"].map((each) =>
      calculator.querySelector(each).getBoundingClientRect(),
    );
    const answer = calculator.shadowRoot.querySelector(".answer").getBoundingClientRect();
    expect(action.top).to.be.above(answer.bottom);
    expect(note.top).to.be.above(action.bottom);
  });
});

describe("events", () => {
  it("are a line each until opened", async () => {
    const calculator = await mount(
      "",
      '<fv-flow amount="-40" frequency="monthly" start="3"></fv-flow>',
    );
    const line = control(calculator, "flows.0");
    expect(line.innerText.replace(/\s+/g, " ")).to.equal(
      "$40 a month Withdrawal, first after 3 years, 1 month",
    );
    expect(control(calculator, "flows.0.amount")).to.equal(null);
    line.click();
    await calculator.updateComplete;
    expect(control(calculator, "flows.0.amount").value).to.equal("40");
  });
});

describe("a calculator cut down to one question", () => {
  it("calls a payment that is bounded at 0 a withdrawal", async () => {
    const calculator = await mount(
      'contribution="-5"',
      '<fv-field name="contribution" max="0"></fv-field>',
    );
    expect(textOf(calculator, "form"))
      .to.contain("Withdrawal")
      .and.not.contain("Regular contribution");
  });

  it("does not total a starting amount that it neither has nor asks for", async () => {
    expect(textOf(await mount('principal="0" fields="contribution"'), "principal")).to.equal(
      undefined,
    );
    expect(textOf(await mount('principal="0"'), "principal")).to.equal("$0.00");
  });
});
