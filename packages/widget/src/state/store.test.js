import { expect, fixture, oneEvent } from "@open-wc/testing";
import { control, enter, mount, press, textOf } from "../../test-support/calculator.js";

const fragmentOf = (calculator) => calculator.shareUrl().split("#")[1];

function go(navigate) {
  const changed = oneEvent(window, "hashchange");
  navigate();
  return changed;
}
const follow = (fragment) => go(() => (location.hash = fragment));

function removeEvent(calculator, index) {
  calculator.shadowRoot.querySelectorAll(".event .icon")[index].click();
  return calculator.updateComplete;
}

afterEach(() => history.replaceState(null, "", "#"));

describe("a change of mode", () => {
  for (const [from, link, to, kept] of [
    ["savings", "years=3&flow=share:4&flow=amount:5", "loan", "years=3&flow=amount:5"],
    ["savings", "solve-for=rate&rate=3&years=3&contribution=-5", "retirement", "rate=3"],
    ["retirement", "solve-for=spending&age=40&rate=3", "savings", "rate=3"],
    ["savings", "rate=3&tax=20&volatility=5", "loan", "rate=3"],
    [
      "loan",
      "overpayment=amount:5&scenario=overpayment:5&scenario=rate:1,upfront-fee:5",
      "savings",
      "scenario=rate:1",
    ],
    [
      "savings",
      "rate=3&start-date=2030-01-01&day-count=actual%2F360&flow=amount:5,start:2031-01-01",
      "retirement",
      "rate=3",
    ],
  ])
    it(`from ${from} to ${to} keeps ${kept} of ${link}`, async () => {
      const calculator = await mount(`mode="${from}"`);
      await follow(`fv=1&${link}&end`);
      calculator.mode = to;
      await calculator.updateComplete;
      expect(fragmentOf(calculator)).to.equal(`fv=1&${kept}&end`);
      expect(calculator.result).not.to.equal(null);
    });
});

describe("removing the event of Then draw down", () => {
  it("puts the term and the goal back", async () => {
    const calculator = await mount('solve-for="contribution" target="500000" years="20"');
    await enter(calculator, "years", "25");
    for (const label of ["One-off sum", "Then draw down"]) await press(calculator, label);
    await removeEvent(calculator, 0);
    expect(calculator.plan.years).to.equal("55");
    await removeEvent(calculator, 0);
    expect(fragmentOf(calculator)).to.equal("fv=1&years=25&end");
  });

  it("keeps what the visitor has since edited in use", async () => {
    const calculator = await mount('solve-for="contribution" target="500000" years="20"');
    await press(calculator, "Then draw down");
    await enter(calculator, "contribution", "700");
    await enter(calculator, "flows.0.amount", "100");
    await removeEvent(calculator, 0);
    expect(fragmentOf(calculator)).to.equal("fv=1&solve-for=future-value&contribution=700&end");
  });
});

it("Reset can be undone until the next edit", async () => {
  const calculator = await mount();
  await enter(calculator, "rate", "7");
  await press(calculator, "Reset");
  expect(calculator.plan.rate).to.equal("5");
  await press(calculator, "Undo reset");
  expect(calculator.plan.rate).to.equal("7");
  await press(calculator, "Reset");
  await enter(calculator, "years", "3");
  expect(textOf(calculator, "calculator")).not.to.contain("Undo reset");
});

describe("a link", () => {
  it("keeps later edits on Back from a heading, and opens afresh when followed again", async () => {
    const calculator = await mount();
    await follow("fv=1&rate=6&end");
    await enter(calculator, "rate", "7");
    await follow("heading");
    await go(() => history.back());
    expect(calculator.plan.rate).to.equal("7");
    await follow("heading");
    await follow("fv=1&rate=6&end");
    expect(calculator.plan.rate).to.equal("6");
  });

  for (const ids of [
    ["2", ""],
    ["", "1"],
    ["3", "", "2"],
    ["same", "same"],
  ])
    it(`comes back to its own calculator alone, among the ids ${JSON.stringify(ids)}`, async () => {
      const markup = ids.map((id) => `<fv-calculator id="${id}"></fv-calculator>`).join("");
      const all = [...(await fixture(`<div>${markup}</div>`)).children];
      for (const own of all) {
        await enter(own, "rate", "9");
        const fragment = fragmentOf(own);
        for (const each of all) each.reset();
        await follow(fragment);
        expect(all.map(({ plan }) => plan.rate)).to.eql(
          all.map((each) => (each === own ? "9" : "5")),
        );
      }
    });

  for (const [items, limit] of [
    ["&flow=amount:1".repeat(1201), "1,200"],
    ["&scenario=fee:1".repeat(4), "than 3 "],
    [`&scenario=label:${"x".repeat(200_000)}`, "200,000"],
  ])
    it(`names the limit that it passes: ${limit}`, async () => {
      const calculator = await mount();
      await follow(`fv=1${items}&end`);
      await calculator.updateComplete;
      expect(textOf(calculator, "error")).to.contain(limit);
    });
});

describe("Copy link", () => {
  let copied;
  beforeEach(() => {
    copied = [];
    navigator.clipboard.writeText = async (text) => copied.push(text);
  });
  afterEach(() => delete navigator.clipboard.writeText);
  const alertOf = ({ shadowRoot }) =>
    shadowRoot.querySelector('[role="alert"]')?.textContent.trim();

  for (const [id, name] of [
    ["scenarios.0.rate", "Low: Interest rate"],
    ["rate", "Interest rate"],
    ["flows.0.amount", "One-off sum 1: Amount"],
  ])
    it(`names ${id} while it cannot be read`, async () => {
      const calculator = await mount(
        "",
        '<fv-scenario label="Low" rate="1"></fv-scenario><fv-flow amount="1"></fv-flow>',
      );
      control(calculator, "flows.0").click();
      await calculator.updateComplete;
      await enter(calculator, id, "5..5");
      await press(calculator, "Copy link");
      expect(alertOf(calculator)).to.contain(`first: ${name}.`);
      await enter(calculator, id, "5.5");
      await press(calculator, "Copy link");
      expect([alertOf(calculator), copied.length]).to.eql([undefined, 1]);
    });

  it("says that a plan is too long", async () => {
    // Written out, each of these flows takes over 200 characters.
    const third = `0.${"3".repeat(60)}`;
    const flow = `<fv-flow amount="${third}" frequency="annually" start="${third}" growth="${third}"></fv-flow>`;
    const calculator = await mount('hide="chart"', flow.repeat(1000));
    control(calculator, "flows.0").click();
    await calculator.updateComplete;
    await enter(calculator, "flows.0.amount", "1");
    await press(calculator, "Copy link");
    expect(alertOf(calculator)).to.contain("200,000");
    expect(copied).to.eql([]);
  });
});
