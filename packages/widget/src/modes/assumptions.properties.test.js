import { expect } from "@open-wc/testing";
import { answerOf, forRandomPlans, show } from "../../test-support/random-plans.js";

/** The words that name each option, and the value that takes it out. */
const OPTIONS = {
  contribution: [/paid in at|taken out at/, 0],
  "contribution-growth": [/payments that change/, 0],
  "contribution-years": [/payments that stop/, ""],
  inflation: [/inflation|prices that rise/, 0],
  fee: [/yearly fee/, 0],
  tax: [/tax on interest/, 0],
  convention: [/convention/, "equivalent"],
  "day-count": [/days counted/, "equal"],
  method: [/equal parts|flat rate|accelerated|a minimum of/, "level"],
  "payment-rounding": [/rounded up/, "nearest"],
  "first-payment-date": [/first repayment on/, ""],
  "interest-only-years": [/interest only/, 0],
  overpayment: [/extra with each/, 0],
  "after-overpayment": [/lower repayment/, "shorten"],
  "after-rate-change": [/new repayment/, "level"],
  "retired-rate": [/once retired/, ""],
};

describe("the assumptions name what changes the result, and nothing else", () => {
  forRandomPlans(3, async (plan) => {
    const { attributes, events } = plan;
    const calculator = await show(plan);
    if (!calculator.result) return false;
    const text = calculator.shadowRoot.querySelector(".assumptions").textContent;
    const answer = answerOf(calculator);
    const changes = async (other) => answerOf(await show({ ...plan, ...other })) !== answer;

    for (const [name, [words, none]] of Object.entries(OPTIONS)) {
      if (!attributes[name] || name === attributes["solve-for"]) continue;
      // The other modes give the regular payment elsewhere on the screen.
      if (name === "contribution" && attributes.mode !== "savings") continue;
      const hasEffect = await changes({ attributes: { ...attributes, [name]: none } });
      expect(words.test(text), `${name} in "${text}"`).to.equal(hasEffect);
    }

    let counted = 0;
    for (const event of events)
      if (await changes({ events: events.filter((each) => each !== event) })) counted++;
    expect(Number(/(\d+) (life event|change)/.exec(text)?.[1] ?? 0), text).to.equal(counted);
    return true;
  });
});
