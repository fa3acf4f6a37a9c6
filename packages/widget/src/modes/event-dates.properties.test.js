import { project } from "@fv-calculator/engine";
import { expect } from "@open-wc/testing";
import { control } from "../../test-support/calculator.js";
import { answerOf, EVENT_AMOUNT, forRandomPlans, show } from "../../test-support/random-plans.js";
import { addDays } from "../text/numbers/dates.ts";

const datesIn = (text) =>
  text
    .match(/[A-Z][a-z]{2} \d+, \d{4}/g)
    .map((date) => new Date(`${date} UTC`).toJSON().slice(0, 10));

/** Whether the event has moved any money by the end of this day, in an account with nothing else. */
function isPaidBy({ startDate, dayCount, timing, flows }, endDate) {
  if (endDate < startDate) return false;
  const own = flows.filter(({ amount }) => Math.abs(amount) === EVENT_AMOUNT);
  const account = { principal: 9000, rate: 0, startDate, endDate, dayCount, timing, flows: own };
  return Number(project(account).futureValue) !== 9000;
}

describe("an event is paid on the date that its item names, or is said not to be", () => {
  forRandomPlans(5, async (plan) => {
    const event = plan.events.find(([tag]) => tag !== "rate-change");
    if (!event) return false;
    const attributes = { "start-date": "2024-01-01", ...plan.attributes };
    const without = answerOf(await show({ attributes }));
    const calculator = await show({ attributes, events: [event] });
    const { result } = calculator;
    if (!result) return false;

    const text = control(calculator, `${event[0]}s.0`).textContent.replace(/\s+/g, " ");
    const isDropped = /not counted|no difference/.test(text);
    expect(isDropped, text).to.equal(answerOf(calculator) === without);
    if (isDropped) return true;
    if (/clear the loan before/.test(text)) {
      expect(datesIn(text)[0] > result.rows.at(-1).date, text).to.equal(true);
      return true;
    }
    // The last date is that of the repayment that an overpayment waits for, if it waits.
    const date = datesIn(text).at(-1);
    if (event[0] === "overpayment") {
      const regular = Number(attributes.overpayment ?? 0);
      const row = result.rows.find(({ overpayment }) => Number(overpayment) > regular);
      expect(row?.date, text).to.equal(date);
      return true;
    }
    expect(date <= result.endDate, `${text} is by ${result.endDate}`).to.equal(true);
    // Under equal periods a payment falls at some time within the day that is named.
    expect(isPaidBy(calculator.plan, addDays(date, -1)), `before ${text}`).to.equal(false);
    expect(isPaidBy(calculator.plan, addDays(date, 1)), `after ${text}`).to.equal(true);
    return true;
  });
});
