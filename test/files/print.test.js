import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { required } from "../support/programs.js";
import { eventually } from "../support/visitor.js";
import { markupOf, yearEnds } from "./plans.js";

const host = useBrowser();

const PLAN = { principal: 10000, rate: 7, years: 100, contribution: 2000 };
const dollars = (amount) => `$${amount.replace(/\B(?=(\d{3})+\.)/g, ",")}`;

const poppler = (program, pdf, ...args) =>
  execFileSync(required("poppler-utils", program), args, { input: pdf, maxBuffer: 2 ** 26 });

/** The canvas reaches a PDF as shapes, so this looks at the pages: only a chart has so much colour. */
function hasChart(pdf) {
  const pages = poppler("pdftoppm", pdf, "-r", "36", "-").toString("latin1");
  const bytes = Buffer.from(pages.replace(/P6\n\d+ \d+\n255\n/g, ""), "latin1");
  let coloured = 0;
  for (let at = 0; at < bytes.length; at += 3) {
    const pixel = bytes.subarray(at, at + 3);
    if (Math.max(...pixel) - Math.min(...pixel) > 60) coloured++;
  }
  return coloured > 3000;
}

function assertComplete(pdf) {
  const text = poppler("pdftotext", pdf, "-layout", "-", "-").toString();
  const inReadingOrder = poppler("pdftotext", pdf, "-raw", "-", "-")
    .toString()
    .replace(/\s+/g, " ");
  const balances = yearEnds(PLAN).map(dollars);
  for (const wanted of [
    `Future value in 100 years ${balances.at(-1)}`,
    "calculator Printed on ",
    "Open this plan at http://",
    "Schedule Year",
    "Assumptions",
    "Starting amount $10,000",
    "Interest rate 7%",
    "Years 100",
    "Compounding Annually",
    "Regular contribution $2,000",
    "Payment timing At period end",
  ]) {
    assert.ok(
      inReadingOrder.includes(wanted),
      `"${wanted}" is not in "${inReadingOrder.slice(0, 800)}"`,
    );
  }

  const rows = [...text.matchAll(/^\s*(\d+) +\$2,000\.00 +\S+ +(\S+)$/gm)];
  assert.deepEqual(
    rows.map(([, year, balance]) => [Number(year), balance]),
    balances.map((balance, index) => [index + 1, balance]),
  );
  assert.doesNotMatch(
    inReadingOrder,
    /More options|Life events|worked out|Compare|Download CSV|Copy link|Print\b|Reset|Rows \d/,
  );

  assert.ok(inReadingOrder.includes("$10M $20M $30M"), "The chart has no scale");
  assert.ok(hasChart(pdf), "The chart is blank");
}

test("paper has the assumptions, the chart and all 100 years, and no controls", async () => {
  const user = await host.open(markupOf(PLAN));
  await user.chart();
  assertComplete(await user.page.pdf());
});

test("a phone prints the same, with its schedule on the last page", async () => {
  const user = await host.open(markupOf(PLAN), { width: 360, height: 700 });
  for (const label of ["More options", "Schedule", "Last page"]) await user.press(label);
  assertComplete(await user.page.pdf());
});

test("a calculator that was never scrolled into view prints the same", async () => {
  const user = await host.open(`<div style="height:3000px"></div>${markupOf(PLAN)}`);
  await eventually(async () => assert.doesNotMatch(await user.text("chart"), /Loading/));
  assertComplete(await user.page.pdf());
});

test("paper has a plan's dates", async () => {
  const dates = { years: 2, "start-date": "2027-03-04", "day-count": "30e/360" };
  const user = await host.open(markupOf({ principal: 1000, rate: 10, ...dates }));
  await user.chart();
  const text = poppler("pdftotext", await user.page.pdf(), "-raw", "-", "-").toString();
  for (const wanted of [
    /Future value on Mar 4, 2029\s+\$1,210\.00/,
    /Start date\s+Mar 4, 2027/,
    /Day count\s+30E\/360/,
    /Mar 4, 2028\s+\$100\.00\s+\$1,100\.00/,
  ])
    assert.match(text, wanted);
});

test("a hidden chart is not printed", async () => {
  const user = await host.open(markupOf({ ...PLAN, hide: "chart" }));
  await user.sees("future-value", "$");
  assert.equal(hasChart(await user.page.pdf()), false);
});
