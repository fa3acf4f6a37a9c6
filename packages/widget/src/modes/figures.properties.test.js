import { expect } from "@open-wc/testing";
import { partOf, press, textOf } from "../../test-support/calculator.js";
import { forRandomPlans, show } from "../../test-support/random-plans.js";

const plain = (text) => text.replace(/[\u2068\u2069]/g, "").trim();

/** Without signs: a withdrawal is a negative number in a table, and a word in a sentence. */
const amountsIn = (text = "") =>
  (text.match(/\$[\d,]+\.\d\d/g) ?? []).map((amount) => amount.replace(/[$,]/g, ""));

/** The parts whose figure Compare gives for every plan. */
function comparedParts({ mode, "solve-for": goal }) {
  if (mode === "retirement") return ["solution", "pot"];
  if (mode === "loan") return ["solution", "payment"];
  return [goal === "future-value" ? goal : "solution"];
}

const figuresOn = (calculator, attributes) =>
  comparedParts(attributes).flatMap(
    (part) => (textOf(calculator, part) ?? "").match(/\$[\d,]+\.\d\d|[\d.]+%/g) ?? [],
  );

async function comparedRows(calculator, names) {
  if (!partOf(calculator, "comparison")) await press(calculator, "Compare");
  const rows = [...partOf(calculator, "comparison").querySelectorAll("tbody tr")];
  const cellsOf = (name) =>
    [...rows.find((row) => plain(row.textContent).startsWith(name)).querySelectorAll("td")]
      .map((cell) => plain(cell.textContent))
      .join(" | ");
  return Object.fromEntries(names.map((name) => [name, cellsOf(name)]));
}

const withScenario = (plan) => ({
  ...plan,
  children: [["scenario", { label: "Other", ...plan.scenario }]],
});

describe("Compare and the CSV give the screen's figures", () => {
  forRandomPlans(3, async (plan) => {
    const { attributes, scenario } = plan;
    const alone = await show({ ...plan, attributes: { ...attributes, ...scenario } });
    const others = alone.result ? figuresOn(alone, attributes) : [];
    const calculator = await show(withScenario(plan));
    if (!calculator.result) return false;

    const main = attributes.mode === "loan" ? "Your loan" : "Your plan";
    const rows = await comparedRows(calculator, [main, "Other"]);
    for (const figure of figuresOn(calculator, attributes))
      expect(rows[main], rows[main]).to.contain(figure);
    for (const figure of others)
      expect(rows.Other, `${JSON.stringify(scenario)} ${rows.Other}`).to.contain(figure);

    const summary = calculator.toCsv().split("\r\n\r\n")[0].split("\r\n");
    const numbersIn = (lines) =>
      (lines.join(" ").match(/\d+(,\d{3})*(\.\d+)?/g) ?? []).map((each) =>
        Number(each.replace(/,/g, "")),
      );
    const offers = [...calculator.shadowRoot.querySelectorAll(".offers")];
    const offered = amountsIn(offers.map(({ textContent }) => textContent).join(" "));
    for (const amount of amountsIn(textOf(calculator, "results")))
      if (!offered.includes(amount))
        expect(numbersIn(summary), "the CSV").to.include(Number(amount));
    for (const [name, cells] of Object.entries(rows)) {
      const own = numbersIn(summary.filter((line) => line.startsWith(`"${name}: `)));
      for (const amount of amountsIn(cells))
        expect(own, `${name} in the CSV`).to.include(Number(amount));
    }
    return true;
  });
});

describe("an answer has a person's precision, and no gaps", () => {
  // A rate under 0.1% keeps three digits.
  const UNFIT =
    /.{0,50}(\d\.\d{3,} (year|month)|(?!0\.0+\d{1,3}%)\d\.\d{4,}%|[{}]|undefined|NaN|Infinity|\bnull\b).{0,30}/;
  forRandomPlans(3, async (plan) => {
    const calculator = await show(withScenario(plan));
    if (!partOf(calculator, "comparison")) await press(calculator, "Compare");
    expect(UNFIT.exec(textOf(calculator, "calculator"))?.[0]).to.equal(undefined);
    expect(/.*([{}]|undefined|NaN).*/.exec(calculator.toCsv())?.[0]).to.equal(undefined);
    return !!calculator.result;
  });
});
