import { expect } from "@open-wc/testing";
import { press, textOf } from "../../test-support/calculator.js";
import { answerOf, forRandomPlans, show } from "../../test-support/random-plans.js";
import { addDays } from "../text/numbers/dates.ts";

/** The inputs that an owner may lock or bound. */
const INPUTS = ["contribution", "spending", "retirement-age", "rate", "years", "compounding"];

const valueOf = (calculator, name) => {
  const id = name.replace(/-./, (dash) => dash[1].toUpperCase());
  return calculator.shadowRoot.getElementById(id)?.value?.replace(/,/g, "");
};

const labelsOf = (calculator, selector) =>
  [...calculator.shadowRoot.querySelectorAll(selector)].map((each) => each.textContent.trim());

const numberIn = (label) => Number(/[\d,.]+/.exec(label)[0].replace(/,/g, ""));

function lasts(calculator, { attributes }) {
  const answer = textOf(calculator, "answer");
  expect(numberIn(textOf(calculator, "lasts").replace(/\D/g, "")), answer).to.equal(
    attributes["until-age"],
  );
}

const sets = (name) => (calculator, plan, label) => {
  expect(Number(valueOf(calculator, name))).to.equal(/\d/.test(label) ? numberIn(label) : 0);
  lasts(calculator, plan);
};

const lateCount = (calculator) =>
  labelsOf(calculator, ".event-note").filter((note) => note.includes("after the end")).length;

/** What each offer promises, by its label. `before` is what the calculator showed until then. */
const PROMISES = [
  [/^(Save|Stop saving)/, sets("contribution")],
  [/^Spend/, sets("spending")],
  [/^Retire/, sets("retirement-age")],
  [/^Show the odds/, (calculator) => expect(valueOf(calculator, "volatility")).to.equal("10")],
  [/^Use/, (calculator, _, __, before) => expect(lateCount(calculator)).to.be.below(before.late)],
  [/^Work out the repayment/, ({ result }) => expect(Number(result.withdrawals)).to.be.above(0)],
  [/^Work out the APY/, (own, _, label) => expect(label).to.contain(textOf(own, "solution"))],
  [/^Compound monthly/, ({ plan }) => expect(plan.compounding).to.equal("monthly")],
  [/^Change the repayment/, (own) => expect(textOf(own, "results")).to.contain("new repayment")],
  [
    /^Pay extra from now/,
    ({ result }, { attributes, events }) => {
      if (events.some(([tag]) => tag === "overpayment")) return;
      const first = result.rows.find(({ overpayment }) => Number(overpayment));
      expect(Number(first.overpayment)).to.be.at.most(attributes.overpayment);
      expect(first.date >= addDays(new Date().toJSON(), -1), first.date).to.equal(true);
    },
  ],
];

/** Locks one input, and keeps another from rising or falling by much. */
function withOwnersRules(plan) {
  const { attributes, random } = plan;
  const names = INPUTS.filter((name) => attributes[name] && name !== attributes["solve-for"]);
  const locked = random.pick(...names);
  const name = random.pick(...names.filter((each) => attributes[each] > 0));
  const bounds = name && {
    name,
    min: Math.floor(attributes[name] * 0.9),
    max: Math.ceil(attributes[name] * 1.5),
  };
  return {
    ...plan,
    attributes: { ...attributes, ...(locked && { locked }) },
    children: bounds ? [["field", bounds]] : [],
    bounds,
  };
}

const setFragment = (hash) =>
  history.replaceState(null, "", `${location.pathname}${location.search}${hash}`);

async function answerThrough(link, plan) {
  setFragment(new URL(link).hash);
  try {
    return answerOf(await show(plan));
  } finally {
    setFragment("");
  }
}

async function checkOffer(plan, label) {
  const { attributes, bounds } = plan;
  const calculator = await show(plan);
  const before = {
    late: lateCount(calculator),
    locked: valueOf(calculator, attributes.locked ?? ""),
  };
  const isAddition = labelsOf(calculator, "button.add").includes(label);
  await press(calculator, label);

  if (!isAddition) {
    // A withdrawal that is moved into the plan may be more than the plan can pay.
    if (!label.startsWith("Use"))
      expect(calculator.result, textOf(calculator, "results")).not.to.equal(null);
    const [, keeps] = PROMISES.find(([words]) => words.test(label));
    keeps(calculator, plan, label, before);
  }
  expect(valueOf(calculator, attributes.locked ?? ""), "the locked input").to.equal(before.locked);
  const bounded = bounds && valueOf(calculator, bounds.name);
  if (bounded) expect(Number(bounded)).to.be.within(bounds.min, bounds.max);
  const answer = answerOf(calculator);
  expect((await answerThrough(calculator.shareUrl(), plan)) === answer, "its link").to.equal(true);
}

describe("an offer does what it said, within the owner's rules, and survives a link", () => {
  forRandomPlans(2, async (given) => {
    const plan = withOwnersRules(given);
    const calculator = await show(plan);
    const additions = calculator.result ? labelsOf(calculator, "details .add") : [];
    const labels = [
      ...labelsOf(calculator, ".offers button"),
      ...(additions.length ? [plan.random.pick(...additions)] : []),
    ];
    for (const label of labels) {
      await checkOffer(plan, label).catch(({ message }) => {
        throw new Error(`"${label}", with ${plan.attributes.locked} locked: ${message}`);
      });
    }
    return labels.length > 0;
  });
});
