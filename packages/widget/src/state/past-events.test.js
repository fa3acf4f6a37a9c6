import { expect } from "@open-wc/testing";
import { enter, mount, textOf } from "../../test-support/calculator.js";

const RealDate = Date;

/** Opens a page under `start-date="today"` on a given day. */
function visit(day, attributes, children, fragment = "") {
  window.Date = class extends RealDate {
    constructor(...given) {
      super(...(given.length ? given : [`${day}T12:00`]));
    }
  };
  document.querySelector("fv-calculator")?.remove();
  history.replaceState(null, "", `#${fragment}`);
  return mount(`start-date="today" ${attributes}`, children);
}

afterEach(() => {
  window.Date = RealDate;
  history.replaceState(null, "", "#");
});

const DAY = "2030-03-10";
const EMPTY = 'principal="0" rate="0" years="2"';
const flow = (attributes) => `<fv-flow ${attributes}></fv-flow>`;
const change = (start, rate) => `<fv-rate-change start="${start}" rate="${rate}"></fv-rate-change>`;
const MONTHLY = 'amount="100" frequency="monthly" start="2027-06-20"';

describe("an event that has passed", () => {
  // The plan runs from 10 March 2030 to 10 March 2032.
  for (const [timing, event, total] of [
    ["end", 'amount="100" start="2030-03-09"', "0.00"],
    ["end", MONTHLY, "2400.00"],
    ["begin", MONTHLY, "2400.00"],
    ["end", `${MONTHLY} end="2030-03-19"`, "0.00"],
    ["end", `${MONTHLY} end="2030-05-25"`, "300.00"],
    ["end", 'amount="100" frequency="monthly" end="2030-01-01"', "0.00"],
    // 4 × 121 to June 2030, 12 × 133.10 and 8 × 146.41.
    ["end", `${MONTHLY} growth="10"`, "3252.48"],
    // 3 × 121 to May 2030, 12 × 133.10 and 9 × 146.41.
    ["begin", `${MONTHLY} growth="10"`, "3277.89"],
    ["end", `${MONTHLY} growth="10" first-payment="at-start"`, "3277.89"],
    // The third and fourth payments: 121 and 133.10.
    ["end", 'amount="100" frequency="annually" start="2027-06-20" growth="10"', "254.10"],
    // Mondays from 11 March to 1 April.
    ["end", 'amount="100" frequency="weekly" start="2029-01-01" end="2030-04-04"', "400.00"],
  ])
    for (const dayCount of ["equal", "actual/365"])
      it(`pays ${total}: ${event}, at the ${timing}, ${dayCount}`, async () => {
        const attributes = `${EMPTY} timing="${timing}" day-count="${dayCount}"`;
        const calculator = await visit(DAY, attributes, flow(event));
        expect(calculator.result.futureValue).to.equal(total);
        expect(textOf(calculator, "results")).to.contain("treated as history");
      });

  it("does not include one dated today", async () => {
    const calculator = await visit(DAY, EMPTY, flow(`amount="100" start="${DAY}"`));
    expect(calculator.result.futureValue).to.equal("100.00");
    expect(textOf(calculator, "results")).not.to.contain("history");
  });

  it("is the opening rate, if it is the latest change", async () => {
    const changes = change("2029-01-01", 10) + change("2028-01-01", 50) + change("2031-03-10", 20);
    const calculator = await visit(DAY, 'principal="100" years="2"', changes);
    expect(calculator.result.futureValue).to.equal("132.00");
  });

  it("goes on as an overpayment", async () => {
    const calculator = await visit(
      DAY,
      'mode="loan" principal="10000" rate="0" years="1" contribution="100" compounding="monthly"',
      `<fv-overpayment amount="900" start="2030-01-01"></fv-overpayment>
      <fv-overpayment amount="500" frequency="semiannually" start="2029-05-01"></fv-overpayment>`,
    );
    expect(calculator.result.futureValue).to.equal("7800.00");
  });
});

it("an end date that has passed gives way to the usual term, and is named", async () => {
  const calculator = await visit(DAY, 'end-date="2030-01-01" fields="rate"');
  expect(calculator.result.futureValue).to.equal("16288.95");
  expect(textOf(calculator, "results")).to.contain("Jan 1, 2030");
});

describe("a link from such a page", () => {
  const EVENTS =
    flow(`${MONTHLY} growth="10"`) +
    flow('amount="7" start="2031-01-01"') +
    change("2029-01-01", 3) +
    change("2031-01-01", 4);
  for (const attributes of ["", 'fields="principal"', 'locked="rate flows" end-date="2032-01-01"'])
    it(`gives the same answer years later: ${attributes}`, async () => {
      const writer = await visit(DAY, attributes, EVENTS);
      await enter(writer, "principal", "500");
      const [{ result }, fragment] = [writer, writer.shareUrl().split("#")[1]];
      expect(result).not.to.equal(null);
      expect((await visit("2035-01-01", attributes, EVENTS, fragment)).result).to.eql(result);
    });

  it("keeps the written rate if it removed the past change and states no rate", async () => {
    const fragment = `fv=1&start-date=${DAY}&rate-change=&end`;
    const calculator = await visit(DAY, "", change("2029-01-01", 3), fragment);
    expect(calculator.result.futureValue).to.equal("16288.95");
  });
});
