import { expect } from "@open-wc/testing";
import { control, enter, mount, press, textOf } from "../../test-support/calculator.js";
import { mayAccept } from "./permissions.ts";
import { readSettings } from "../attributes.ts";
import { Store } from "../state/store.ts";

const LOAN =
  'mode="loan" compounding="monthly" rounding="each-period" solve-for="contribution" principal="20000" rate="6.49" years="5"';

function linked(fragment, attributes, children) {
  history.replaceState(null, "", `#fv=1&${fragment}&end`);
  return mount(attributes, children);
}

/** A store of its own on a mounted calculator's attributes and children. */
async function storeOf(attributes, children) {
  const host = await mount(attributes, children);
  return new Store(host, (warn) => ({ settings: readSettings(host, "en", warn), given: host }));
}

afterEach(() => history.replaceState(null, "", "#"));

describe("an offer", () => {
  const RATE = '<fv-field name="rate" min="1" max="8"></fv-field>';
  const YEARS = '<fv-field name="years" max="10"></fv-field>';
  const FLOW = '<fv-flow amount="5" start="1"></fv-flow>';
  const adding = (list, values) => ({ add: { list, values } });
  for (const [attributes, children, offer, isAllowed] of [
    ["", RATE, { set: { rate: "8" } }, true],
    ["", RATE, { set: { rate: "8.1" } }, false],
    ["", RATE, adding("rateChanges", { start: "1", rate: "9" }), false],
    ["", RATE, adding("scenarios", { rate: "9" }), false],
    ["", RATE, adding("scenarios", { label: "Less", rate: "4" }), true],
    ['mode="retirement"', RATE, { set: { retiredRate: "9" } }, false],
    ["", YEARS, { set: { months: "1" } }, false],
    ["", YEARS, { set: { years: "9", months: "12" } }, true],
    ['locked="rate"', "", { set: { rate: "5", years: "3" } }, true],
    ['locked="rate"', "", { set: { rate: "6", years: "3" } }, false],
    ['locked="rate"', "", { set: { variance: "1" } }, false],
    ['fields="rate"', "", { set: { years: "3" } }, false],
    ['solve-for="rate" hide="solve"', "", { set: { solveFor: "future-value" } }, false],
    ['solve-for="rate" hide="solve"', "", { set: { rate: "3" } }, false],
    ['compounding-options="annually daily"', "", { set: { compounding: "monthly" } }, false],
    ['mode="loan"', "", { set: { tax: "9" } }, false],
    ['mode="loan"', "", adding("flows", { share: "4" }), false],
    ["", "", { set: { timing: "never" } }, false],
    ["", "<fv-scenario></fv-scenario>".repeat(3), adding("scenarios", {}), false],
    ["", FLOW, { set: { "flows.0.start": "2" } }, true],
    ["", FLOW, { set: { "flows.1.start": "2" } }, false],
    ['locked="flows"', FLOW, { set: { "flows.0.start": "2" } }, false],
  ])
    it(`${JSON.stringify(offer)} is ${isAllowed ? "taken" : "refused"}: ${attributes} ${children}`, async () => {
      const store = await storeOf(attributes, children);
      const before = store.cacheKey;
      expect(mayAccept(store.state, offer)).to.equal(isAllowed);
      store.accept(offer);
      expect(store.cacheKey !== before).to.equal(isAllowed);
    });

  it("sets a field of a list's item by its path", async () => {
    const store = await storeOf("", FLOW + FLOW);
    store.accept({ set: { "flows.1.start": "2" } });
    expect(store.draft.lists.flows.map(({ start }) => start.value)).to.eql(["1", "2"]);
  });
});

describe("a link", () => {
  it("cannot set the rate once retired, or a range, where the rate is locked", async () => {
    const retired = await linked("retired-rate=15", 'mode="retirement" locked="rate"');
    expect(control(retired, "retiredRate")).to.include({ value: "6", readOnly: true });
    retired.remove();
    const ranged = await linked("variance=3&years=1", 'locked="rate"');
    expect(ranged.shareUrl()).to.match(/#fv=1&years=1&end$/);
    expect(control(ranged, "variance")).to.equal(null);
  });

  it("meets the rate's bounds once retired, which take in the owner's own value", async () => {
    const calculator = await linked(
      "retired-rate=15",
      'mode="retirement" retired-rate="3"',
      '<fv-field name="rate" min="4" max="8"></fv-field>',
    );
    expect(calculator.result).to.equal(null);
    expect(control(calculator, "retiredRate-note").textContent).to.match(/3%.*8%/);
    await press(calculator, "Reset");
    expect(calculator.result).not.to.equal(null);
  });

  it("sets only what the form offers, in the plan and in a scenario", async () => {
    const calculator = await linked("tax=90&variance=2&years=4&scenario=fee:9,years:3", LOAN);
    expect(calculator.shareUrl()).to.match(/#fv=1&years=4&scenario=years:3&end$/);
  });

  it("sets an option that one of the owner's scenarios has, as typing does", async () => {
    const calculator = await linked("scenario=fee:2", LOAN, '<fv-scenario fee="1"></fv-scenario>');
    expect(control(calculator, "scenarios.0.fee").value).to.equal("2");
    await enter(calculator, "scenarios.0.fee", "3");
    expect(calculator.shareUrl()).to.match(/scenario=fee:3&end$/);
  });

  it("sets an option that the owner or a script put in the form", async () => {
    for (const extra of ['tax="1"', 'fields="tax"', 'sliders="tax"']) {
      const calculator = await linked("tax=9", `${LOAN} ${extra}`);
      expect(calculator.plan.tax).to.equal("9");
      calculator.remove();
    }
    const calculator = await linked("", LOAN);
    calculator.plan = { principal: 100, rate: 5, years: 1, tax: 1 };
    for (const tax of ["2", "3"]) {
      history.replaceState(null, "", `#fv=1&tax=${tax}&end`);
      dispatchEvent(new Event("hashchange"));
      expect(calculator.plan.tax).to.equal(tax);
    }
  });
});

describe("later sums", () => {
  const MOST = '<fv-field name="principal" max="50000"></fv-field>';
  for (const [attributes, flow, total] of [
    [LOAN, 'amount="400000"', "$420,000"],
    [LOAN, 'amount="20000" frequency="annually" end="2"', "$60,000"],
    [LOAN, 'amount="30000" start="1"', undefined],
    ['contribution="9000"', 'amount="40000.50" start="10"', "$50,000.50"],
    ['contribution="9000"', 'amount="90000" start="11"', undefined],
    ['start-date="2030-01-01"', 'amount="90000" start="2040-01-02"', undefined],
    ["", 'amount="90000" frequency="annually" first-payment="at-start"', undefined],
    ['mode="retirement"', 'amount="90000" start="3"', "$115,000"],
  ])
    it(`${flow} comes to ${total ?? "no more than the limit"}: ${attributes}`, async () => {
      const calculator = await mount(attributes, `${MOST}<fv-flow ${flow}></fv-flow>`);
      const said = /comes to (\S+), which is above the limit of \$50,000\./;
      expect(calculator.result).not.to.equal(null);
      expect(said.exec(textOf(calculator, "results"))?.[1]).to.equal(total);
    });
});

it("the convention is not offered under a day count, unless it is wrong", async () => {
  const calculator = await mount('start-date="2030-01-01"');
  expect(control(calculator, "convention")).not.to.equal(null);
  await enter(calculator, "dayCount", "actual/365");
  expect(control(calculator, "convention")).to.equal(null);
  calculator.convention = "other";
  await calculator.updateComplete;
  expect(control(calculator, "convention")).not.to.equal(null);
});
