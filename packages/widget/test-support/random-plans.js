// Seeded random calculators, as markup, in every mode and goal.
import { NOT_TAKEN } from "@fv-calculator/engine/internal";
import { expect, fixtureCleanup, fixtureSync } from "@open-wc/testing";
import { recordWarnings } from "./calculator.js";
import { nameOf } from "../src/fields/field.ts";
import { addDays } from "../src/text/numbers/dates.ts";

/** Raise this to widen the search by hand. */
const RUNS = 1;

const GOALS = {
  savings: ["future-value", "principal", "contribution", "rate", "years"],
  loan: ["future-value", "principal", "contribution", "rate", "years"],
  retirement: ["future-value", "contribution", "spending", "retirement-age"],
};

/** The generator Mulberry32, from a hash of the text. */
function randomFrom(seed) {
  let state = [...seed].reduce((hash, char) => (hash * 7919 + char.charCodeAt(0)) | 0, 1);
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
  const whole = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    whole,
    chance: (share) => next() < share,
    pick: (...values) => values[whole(0, values.length - 1)],
    /** Each entry, with this chance. */
    some: (share, values) =>
      Object.fromEntries(Object.entries(values).filter(() => next() < share)),
  };
}

const rateOf = ({ whole }) => whole(10, 120) / 10;

const savings = (random, { whole, pick, some } = random) => ({
  principal: pick(0, 1000, 25_000, 80_000),
  years: whole(1, 12),
  target: pick(0, 30_000, 100_000, 250_000),
  contribution: pick(0, 150, 425.5, -300),
  "contribution-frequency": pick("monthly", "monthly", "annually", "biweekly"),
  compounding: pick("monthly", "annually", "quarterly", "continuous", "simple"),
  ...some(0.2, {
    months: whole(1, 11),
    "contribution-growth": 3,
    "contribution-years": whole(1, 14),
    inflation: 2.5,
    fee: 0.75,
    tax: 20,
    convention: pick("prorated", "pooled"),
    rounding: "each-period",
    "rate-type": "effective",
    variance: 1,
  }),
});

const loan = (random, { whole, pick, some } = random) => ({
  principal: pick(6000, 20_000, 45_000),
  years: whole(1, 10),
  contribution: pick(0, 250, 600, 600, 1250.5),
  compounding: pick("monthly", "monthly", "annually"),
  "contribution-frequency": pick("monthly", "monthly", "quarterly", "biweekly"),
  ...some(0.4, { rounding: "each-period", overpayment: pick(50, 400) }),
  ...some(0.2, {
    months: whole(1, 11),
    method: "equal-principal",
    "interest-only-years": whole(1, 4),
    "after-overpayment": "recast",
    "after-rate-change": "recast",
    "upfront-fee": 300,
    target: 2000,
    variance: 1,
  }),
});

const retirement = (random, { whole, pick, some } = random) => ({
  age: whole(52, 70),
  "retirement-age": whole(60, 68),
  "until-age": whole(75, 85),
  principal: pick(0, 60_000, 400_000),
  contribution: pick(0, 500, 1500),
  spending: pick(1200, 2500),
  inflation: pick(0, 2.5),
  ...some(0.3, {
    pension: pick(800, 2500),
    "pension-age": whole(62, 70),
    "retired-rate": 3,
    "contribution-growth": 2,
    fee: 0.75,
    tax: 20,
    variance: 1,
  }),
});

/** The size of every event's payment, which no other payment has. */
export const EVENT_AMOUNT = 1777;

function eventOf(random, mode, startDate) {
  const { whole, pick, chance, some } = random;
  const start =
    startDate && chance(0.7)
      ? addDays(startDate, whole(0, 2500))
      : pick(0, 1, 2, 2.5, 4, 9, 70, 2031);
  if (chance(0.3)) return ["rate-change", { start, rate: rateOf(random) }];
  const recurring = chance(0.5) && {
    frequency: pick("monthly", "quarterly", "annually"),
    ...some(0.5, { "first-payment": "at-start" }),
  };
  if (mode === "loan" && chance(0.6))
    return ["overpayment", { amount: EVENT_AMOUNT, start, ...recurring }];
  return ["flow", { amount: pick(1, -1) * EVENT_AMOUNT, start, ...recurring }];
}

function scenarioOf(random, mode) {
  const { whole, pick } = random;
  const own = {
    savings: [{ years: whole(1, 12) }, { fee: 1 }, { "contribution-frequency": "quarterly" }],
    loan: [{ years: whole(1, 12) }, { overpayment: 100 }, { "interest-only-years": 1 }],
    retirement: [{ "retirement-age": whole(60, 70) }, { spending: 1800 }, { inflation: 4 }],
  };
  return pick({ rate: rateOf(random) }, ...own[mode]);
}

const CARD_MINIMUMS = ["minimum", "minimum-plus-interest"];

/** The further methods that can answer each goal. */
const METHODS = {
  contribution: ["flat", "accelerated"],
  years: CARD_MINIMUMS,
  "future-value": CARD_MINIMUMS,
};

const LISTS = { flow: "flows", "rate-change": "rateChanges", overpayment: "overpayments" };

/** The loan under this method, with what the method needs and without what it refuses. */
function underMethod(plan, method) {
  const { pick } = plan.random;
  const takes = (name) => !NOT_TAKEN[method].includes(name);
  const taken = Object.entries(plan.attributes).filter(([name]) => takes(nameOf(name)));
  return {
    ...plan,
    attributes: {
      ...Object.fromEntries(taken),
      method,
      ...(method === "accelerated" && { "contribution-frequency": pick("biweekly", "weekly") }),
      ...(CARD_MINIMUMS.includes(method) && {
        "minimum-share": pick(3, 5),
        contribution: pick(100, 250),
      }),
    },
    events: plan.events.filter(([tag]) => takes(LISTS[tag])),
  };
}

function withLendersTerms(plan) {
  const { attributes, random } = plan;
  const { whole, pick, chance, some } = random;
  const { "solve-for": goal, "start-date": startDate, timing } = attributes;
  const terms = {
    ...some(0.25, {
      "payment-rounding": pick("up", "up-to-whole"),
      "upfront-fee": "1.5%",
      "service-fee": 7.5,
      "home-insurance": 900,
      "other-costs": 40,
      "mortgage-insurance": 0.6,
    }),
    ...(chance(0.3) && {
      price: 50_000,
      "property-tax": pick("1.2%", 700),
      ...(goal !== "principal" && { "down-payment": pick("10%", 4000, "30%") }),
    }),
    ...(startDate &&
      !timing &&
      some(0.5, { "first-payment-date": addDays(startDate, whole(5, 120)) })),
  };
  const loan = { ...plan, attributes: { ...attributes, ...terms } };
  return METHODS[goal] && chance(0.5) ? underMethod(loan, pick(...METHODS[goal])) : loan;
}

function planOf(mode, goal, number) {
  const random = randomFrom(`${number} ${mode} ${goal}`);
  const { whole, pick, chance, some } = random;
  const startDate = chance(0.5) && addDays("2024-01-01", whole(0, 1500));
  const plan = {
    attributes: {
      mode,
      "solve-for": goal,
      rate: chance(0.1) ? 0 : rateOf(random),
      ...{ savings, loan, retirement }[mode](random),
      ...some(0.2, { timing: "begin" }),
      ...(startDate && { "start-date": startDate, ...some(0.3, { "day-count": "actual/365" }) }),
    },
    events: Array.from({ length: pick(0, 1, 1, 2) }, () => eventOf(random, mode, startDate)),
    scenario: scenarioOf(random, mode),
    random,
  };
  return mode === "loan" && number % 3 ? withLendersTerms(plan) : plan;
}

const attributeText = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => `${name}="${value}"`)
    .join(" ");

const markupOf = ({ attributes, events = [], children = [] }) =>
  `<fv-calculator ${attributeText({ hide: "chart", ...attributes })}>${[...events, ...children]
    .map(([tag, own]) => `<fv-${tag} ${attributeText(own)}></fv-${tag}>`)
    .join("")}</fv-calculator>`;

/**
 * Replaces the page's calculator. `children` are further `[tag, attributes]` pairs, like `events`.
 * Unlike `mount`, it does not wait for a frame, which would take most of the time.
 */
export async function show(plan) {
  fixtureCleanup();
  const calculator = fixtureSync(`<div lang="en">${markupOf(plan)}</div>`).firstElementChild;
  await calculator.updateComplete;
  return calculator;
}

/** Every figure that the calculator has worked out, for telling whether two answers are the same. */
export const answerOf = ({ result, solution }) => JSON.stringify({ solution, result });

/**
 * A test for each goal of these modes, over `count` plans. `check` returns whether the plan had
 * anything to check, and a mode in which none had fails.
 */
export function forRandomPlans(count, check, modes = Object.keys(GOALS)) {
  // Some of the plans are refused, which is reported to their owner.
  recordWarnings();
  for (const mode of modes) {
    it(`in ${mode} mode`, async function () {
      this.timeout(30_000 * RUNS);
      const failures = [];
      let checked = 0;
      for (const goal of GOALS[mode]) {
        for (let number = 0; number < count * RUNS; number++) {
          const plan = planOf(mode, goal, number);
          try {
            if (await check(plan)) checked++;
          } catch ({ message }) {
            failures.push(`${message}\n  ${markupOf(plan)}`);
          }
        }
      }
      if (failures.length)
        expect.fail(`${failures.length} failed:\n${failures.slice(0, 8).join("\n")}`);
      if (!checked) throw new Error("No plan had anything to check.");
    });
  }
}
