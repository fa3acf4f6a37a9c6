import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { useGnumeric } from "./gnumeric.js";
import { markupOf, yearEnds } from "./plans.js";

const host = useBrowser();
const gnumeric = useGnumeric();

const PLAN = { principal: 10000.25, rate: 6.5, years: 20, contribution: 2000 };
const WORDS = {
  "en-US": { currency: "Currency", rate: "Interest rate", answer: "Future value" },
  de: { currency: "Währung", rate: "Zinssatz", answer: "Endwert" },
};
const LABELS = ["=1+1", "+1+1", "-1+1", "@SUM(1)", 'a",=1+1', 'a";=1+1'];

async function sheetOf(attributes, children) {
  const { locale } = attributes;
  const user = await host.open(markupOf({ ...PLAN, ...attributes }, children));
  await user.sees("form", WORDS[locale].rate);
  return gnumeric.open(await user.element((calculator) => calculator.toCsv()), locale);
}

for (const [locale, words] of Object.entries(WORDS)) {
  test(`${locale}: numbers open as numbers`, async () => {
    const rows = await sheetOf({ locale });
    const beside = (label) => rows.find(([first]) => first === label)?.[1];
    const balances = yearEnds(PLAN).map(Number);
    assert.equal(beside(words.currency), "USD");
    assert.equal(beside(`${words.rate} (%)`), PLAN.rate);
    assert.equal(beside(words.answer), balances.at(-1));

    const schedule = rows.slice(rows.findIndex((row) => !row.length) + 2);
    const expected = balances.map((balance, index) => {
      const opening = balances[index - 1] ?? PLAN.principal;
      const interest = Number((balance - opening - PLAN.contribution).toFixed(2));
      return [index + 1, opening, PLAN.contribution, interest, balance];
    });
    assert.deepEqual(schedule, expected);
  });

  test(`${locale}: a date opens as the right day`, async () => {
    const dates = { "start-date": "2027-03-04", years: 1, contribution: 0 };
    const rows = await sheetOf({ locale, principal: 1000, rate: 10, ...dates });
    // A spreadsheet counts days from 30 December 1899.
    const serial = (Date.UTC(2028, 2, 4) - Date.UTC(1899, 11, 30)) / 86_400_000;
    assert.deepEqual(rows.at(-1), [serial, serial, 1, 1000, 100, 1100]);
  });

  test(`${locale}: a negative number is a number too`, async () => {
    const rows = await sheetOf({ locale, principal: 1000, rate: -0.25, years: 1, contribution: 0 });
    assert.equal(rows.find(([first]) => first === `${words.rate} (%)`)[1], -0.25);
    assert.deepEqual(rows.at(-1), [1, 1000, -2.5, 997.5]);
  });

  test(`${locale}: Gnumeric runs a formula that is merely quoted`, () => {
    assert.deepEqual(gnumeric.open('"=1+1"\r\n', locale), [[{ formula: "=1+1" }]]);
  });

  for (const label of LABELS) {
    test(`${locale}: a heading and a scenario named ${label} stay text`, async () => {
      const scenario = `<fv-scenario label='${label}' rate="0"></fv-scenario>`;
      const rows = await sheetOf({ locale, heading: label }, scenario);
      assert.deepEqual(
        rows.filter(([first]) => first === label),
        [[label], [label]],
      );
      assert.equal(rows.find(([first]) => first === `${label}: ${words.answer}`)?.[1], 50000.25);
      assert.deepEqual(
        rows.flat().filter((cell) => cell.formula),
        [],
      );
    });
  }
}

test("a loan's costs open as numbers, in the summary and in each row", async () => {
  const loan = { mode: "loan", "solve-for": "contribution", locale: "en-US", rate: 0, years: 4 };
  const costs = { "property-tax": "1.25%", "service-fee": 2.5, "mortgage-insurance": 0.5 };
  const rows = await sheetOf({
    ...loan,
    ...costs,
    price: 50000,
    "down-payment": "10%",
    "contribution-frequency": "annually",
  });
  const beside = (label) => rows.find(([first]) => first === label)?.[1];
  // A year: 11,250 repaid, 625 of tax and 30 of fees. The first repayment leaves under 78% of the
  // price, so there is one premium of 225.
  assert.deepEqual(["Down payment", "Total payment"].map(beside), [5000, 12130]);
  const [head, ...schedule] = rows.slice(rows.findIndex((row) => !row.length) + 1);
  const column = head.indexOf("Costs");
  assert.deepEqual(
    schedule.map((row) => row[column]),
    [880, 655, 655, 655],
  );
});
