import { expect } from "@open-wc/testing";
import { textOf } from "../../../test-support/calculator.js";
import { forRandomPlans, show } from "../../../test-support/random-plans.js";

const amountsIn = (text = "") =>
  (text.match(/\$[\d,]+\.\d\d/g) ?? []).map((amount) => amount.replace(/[$,]/g, ""));

describe("the repayments named are those of the rows", () => {
  const check = async (plan) => {
    const calculator = await show(plan);
    const { result } = calculator;
    if (!Number(result?.withdrawals)) return false;
    const text = textOf(calculator, "results");
    const payments = result.rows.map(({ payment }) => payment);
    const highest = payments.reduce((a, b) => (Number(b) > Number(a) ? b : a));
    const last = result.rows.at(-1);
    // The last repayment is named together with the extra that is paid with it.
    const closing = (Number(last.payment) + Number(last.overpayment)).toFixed(2);
    const named = amountsIn(text);
    if (named.includes(closing)) named.push(last.payment);

    if (Number(payments[0])) expect(named, `the first, in "${text}"`).to.include(payments[0]);
    if (Number(highest)) expect(named, `the highest, in "${text}"`).to.include(highest);
    const payoff = textOf(calculator, "payoff") ?? "";
    const [ceiling] = amountsIn(/(is highest|never above).*/.exec(payoff)?.[0]);
    if (ceiling && highest !== last.payment) expect(ceiling, payoff).to.equal(highest);
    const regular = amountsIn(textOf(calculator, "payment"));
    expect([...payments, closing], text).to.include.members(regular);
    const count = /^(\d+) repayment/.exec(payoff)?.[1];
    const made = result.rows.filter((row) => Number(row.payment) || Number(row.overpayment));
    if (count) expect(Number(count), payoff).to.equal(made.length);
    return true;
  };
  forRandomPlans(8, check, ["loan"]);
});
