import { expect } from "@open-wc/testing";
import { mount } from "../../../test-support/calculator.js";

const PLAN = 'principal="0" rate="0" years="3" start-date="2025-01-01" hide="chart"';

const withFlow = (flow, plan = "") =>
  mount(`${plan} ${PLAN}`, `<fv-flow amount="100" ${flow}></fv-flow>`);

const paidBy = async (flow, plan) => (await withFlow(flow, plan)).result.futureValue;

describe("a growing payment that is first made at its start", () => {
  const GROWING = 'growth="10" first-payment="at-start" start="2025-03-01"';

  for (const plan of ["", 'day-count="actual/365"']) {
    it(`rises on each anniversary ${plan}`, async () => {
      // 12 × 100 + 12 × 110 + 121
      expect(await paidBy(`${GROWING} frequency="monthly" end="2027-03-01"`, plan)).to.equal(
        "2641.00",
      );
      // 4 × 100 + 4 × 110 + 4 × 121
      expect(await paidBy(`${GROWING} frequency="quarterly"`, plan)).to.equal("1324.00");
      // 100 + 110 + 121
      expect(await paidBy(`${GROWING} frequency="annually"`, plan)).to.equal("331.00");
    });
  }

  it("is one event in the CSV, as on the screen", async () => {
    const csv = (await withFlow(`${GROWING} frequency="monthly"`)).toCsv();
    expect(csv).to.contain('"Regular payment 1: First payment","As soon as it starts"');
    expect(csv).not.to.match(/(Regular payment|One-off sum) [23]/);
  });
});

describe("a monthly payment between two dates", () => {
  const between = (start, end) =>
    `frequency="monthly" first-payment="at-start" start="${start}" end="${end}"`;

  it("is made on its end date, in a longer month than its first", async () => {
    // February, March, April and May.
    expect(await paidBy(between("2025-02-15", "2025-05-15"))).to.equal("400.00");
    expect((await withFlow(between("2025-02-15", "2025-05-15"))).toCsv()).to.contain(
      "May 15, 2025",
    );
  });

  it("is not made on the day after its end date, in a shorter month", async () => {
    expect(await paidBy(between("2025-01-15", "2025-02-14"))).to.equal("100.00");
  });

  it("at the start of each period, is made for each period that begins before its end", async () => {
    expect(await paidBy(between("2025-01-15", "2025-04-15"), 'timing="begin"')).to.equal("300.00");
  });

  it("is made on its end date as an overpayment too", async () => {
    const { result } = await mount(
      'mode="loan" principal="9000" rate="0" years="1" contribution="10" contribution-frequency="monthly" start-date="2025-01-01" hide="chart"',
      `<fv-overpayment amount="100" ${between("2025-02-15", "2025-05-15")}></fv-overpayment>`,
    );
    // 9,000 - 12 × 10 - 4 × 100
    expect(result.futureValue).to.equal("8480.00");
  });
});
