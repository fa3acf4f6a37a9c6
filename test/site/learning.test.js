// The expected figures were worked out without the engine, in exact fractions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.innerText.replace(/\s+/g, " "));
const shows = (page, selector, wanted) =>
  eventually(async () => {
    const text = await textOf(page, selector);
    assert.ok(text.includes(wanted), `"${wanted}" is not in "${text}"`);
  });

async function enter(page, selector, text) {
  await page.$eval(selector, (input) => input.select());
  await page.type(selector, text);
}

test("without JavaScript, the figures, formulas and tables are still shown", async () => {
  const prepare = (page) => page.setJavaScriptEnabled(false);
  for (const [path, ...figures] of [
    ["", "$120,687.83"],
    [
      "loan/",
      "60 $931.88 $267.22 $186,108.80",
      "until month 223",
      "saves $79,800.86, and 108 of",
      "saves $41,044.36 if you pay it after a year, and $7,580.09 after",
      "The APR is 6.0322%",
      "$5,507.10 cheaper",
      "is $1,189.65, not $1,199.10",
      "The payment is $1,348.99",
      "you pay $1,811.49 a month",
      "takes 103 payments, and you then pay $1,698.99",
      "234 months to clear, with $8,886.94",
      "56 months and $3,322.17",
      "The APR is 9.1542%. At an ordinary 5%, the interest would be $1,322.74",
      "15 February $444.24 $330.93 19.825%",
      "1 March $446.76 $361.12 19.1744%",
      "15 April $453.17 $438.08 17.9381%",
      "one of 6.1678%",
      "costs $1,178.74",
      "here it is $1,200.14",
      "ends with $1,200.16",
    ],
    ["learn/worked-examples/", "$1,150.00", "$2,676.45", "$11,098.20", "$120,687.83", "1.33822558"],
    [
      "reference/engine/",
      '// contributions: "300.00", interest: "362.00", futureValue: "1662.00"',
      '// value: "7.177346"',
    ],
    ["learn/formulas/", "an APY of 6.168%"],
    [
      "learn/uses/",
      "an APY of 4.602%, earns $698.26",
      "it is $1,199.10 a month",
      "8% $78,111.74 $68,024.45 $10,087.29",
    ],
    ["learn/mistakes/", "$2,676.40 2,000 × 1.3382", "$11,095.00 5,000 × 2.219"],
    ["learn/why-calculators-disagree/", "$584,726.30", "$584,948.42", "$566,764.72"],
    ["learn/tables/", "10 $1,700.00 $1,967.15 $267.15", "Monthly 7.229%", "8% 9.00 9.01"],
  ]) {
    const { page } = await host.visit(site.home + path, { prepare });
    for (const figure of figures) await shows(page, "main", figure);
  }
});

test("the tables follow a reader's amount and rate, and show nothing for bad ones", async () => {
  const { page } = await host.visit(`${site.home}learn/tables/`);
  await enter(page, "#table-amount", "$2k");
  await enter(page, "#table-rate", "6%");
  await shows(page, "[data-table=simple]", "5 $2,600.00 $2,676.45 $76.45");
  await shows(page, "[data-table=lumpSum]", "Years 2% 4% 6% 8% 10% 1 1.0200");
  await enter(page, "#table-rate", "12,5");
  await shows(page, "[data-table=lumpSum]", "1.1000 1.1250 2 ");
  await enter(page, "#table-rate", "0");
  await shows(page, "#table-problem", "Enter a rate from 0.1% to 50%.");
  assert.doesNotMatch(await textOf(page, "[data-table=simple] tbody"), /\$/);
});

test("practice problems know the right answer and the usual wrong ones", async () => {
  const { page } = await host.visit(`${site.home}learn/practice/`);
  for (const [problem, typed, verdict] of [
    [1, "$3,350.24", "Right, to the cent"],
    [1, "3350.2391", "Right, to the cent"],
    [1, "3250", "simple interest"],
    [1, "3350.25", "rounded early"],
    [1, "3350.5", "Within a dollar"],
    [1, "116,640,000", "Divide a percent by 100"],
    [1, "2507.51", "divided by 100 twice"],
    [1, "17", "too low"],
    [1, "soon", "Enter an amount"],
    [1, "3190.70", "one period too few"],
    [2, "2208.04", "Right, to the cent"],
    [2, "2208", "nearest dollar"],
    [2, "2158.92", "compounding annually"],
    [2, "1218.99", "counted years"],
    [2, "21724.52", "yearly rate for every period"],
    [3, "7362.28", "Right, to the cent"],
    [4, "23652.20", "Right, to the cent"],
    [4, "9835.76", "starting amount's growth alone"],
    [4, "24619.36", "beginning or the end"],
    [4, "19835.76", "without their interest"],
    [5, "14400", "without their interest"],
    [5, "18516.40", "Right, to the cent"],
    [6, "11057.51", "Right, to the cent"],
    [7, "-305.10", "Right, to the cent"],
    [7, "305.11", "Right. Rounded up"],
    [8, "14045.14", "Right, to the cent"],
  ]) {
    await enter(page, `[aria-describedby=verdict-${problem}]`, `${typed}\n`);
    await shows(page, `#verdict-${problem}`, verdict);
  }
  await page.click("main summary");
  await shows(page, "main details", "3,350.24");
});

test("another site's figure is explained", async () => {
  const { page } = await host.visit(`${site.home}learn/why-calculators-disagree/`);
  for (const [figure, explanation] of [
    ["566,764.72", "That figure is explained: $566,764.72, with pooled payments"],
    ["$584,948", "with prorated interest"],
    ["609985.50", "with monthly compounding"],
    ["12", "No usual assumption"],
  ]) {
    await enter(page, "#reconciler form input", `${figure}\n`);
    await shows(page, "#explanation", explanation);
  }
});

test("with a start date, a figure is explained by its day count", async () => {
  const { page } = await host.visit(`${site.home}learn/why-calculators-disagree/`);
  await page.$eval("#reconciler fv-calculator", (calculator) => {
    calculator.plan = { principal: 360000, rate: 10, years: 1, startDate: "2027-01-01" };
  });
  // 360,000 × (1 + 0.1 × 365/360)
  await enter(page, "#reconciler form input", "396,500.00\n");
  await shows(page, "#explanation", "$396,500.00, with actual/360 days");
});
