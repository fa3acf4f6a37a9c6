import { expect, waitUntil } from "@open-wc/testing";
import { project } from "@fv-calculator/engine";
import {
  control,
  enter,
  mount,
  noteOf,
  partOf,
  press,
  textOf,
} from "../../../test-support/calculator.js";

// The figures were stepped through separately, in whole cents.
const MORTGAGE =
  'mode="loan" solve-for="contribution" principal="200000" rate="6" years="30" compounding="monthly" rounding="each-period"';
const mortgage = (more = "", children = "") => mount(`${more} ${MORTGAGE}`, children);

const rowsOf = (calculator, part) =>
  [...partOf(calculator, part).querySelectorAll("tr")].map((row) =>
    [...row.children].map((cell) =>
      ([...cell.querySelectorAll("bdi")].at(-1) ?? cell).textContent.trim(),
    ),
  );

async function explain(calculator, figure) {
  await press(calculator, "How it's worked out");
  await enter(calculator, "figure", figure);
  await press(calculator, "Explain it");
  return control(calculator, "figure-note").textContent.replace(/\s+/g, " ");
}

describe("a loan", () => {
  it("ends at zero, with the odd cents in the last repayment", async () => {
    const calculator = await mortgage();
    expect(textOf(calculator, "payment")).to.equal("$1,199.10");
    expect(textOf(calculator, "payoff")).to.equal(
      "360 repayments over 30 years. The last repayment is $1,200.14, which settles the loan.",
    );
    expect(textOf(calculator, "interest")).to.equal("$231,677.04");
    expect(calculator.solution).to.equal("-1199.10");
    expect(calculator.result).to.include({ futureValue: "0.00", payments: 360 });
  });

  it("opens on four fields, in a borrower's words", async () => {
    const calculator = await mortgage();
    const labels = [...partOf(calculator, "form").querySelectorAll(":scope > .field > label")];
    expect(labels.map((label) => label.textContent)).to.eql([
      "Amount borrowed",
      "Interest rate",
      "Term",
      "Pay extra",
    ]);
    expect(partOf(calculator, "form").querySelector("details[open]")).to.equal(null);
    for (const panel of ["Schedule", "How it's worked out", "Compare"]) {
      await press(calculator, panel);
      expect(textOf(calculator, "calculator")).not.to.match(
        /future value|APY|life event|tax on interest|-\$/i,
      );
    }
  });

  it("keeps a field that the page has set, even once it is emptied", async () => {
    const calculator = await mortgage('tax="10"');
    await enter(calculator, "tax", "0");
    expect(control(calculator, "tax").value).to.equal("0");
  });

  it("says what paying extra saves, and draws the loan without it", async () => {
    const calculator = await mortgage();
    await enter(calculator, "overpayment", "200");
    expect(textOf(calculator, "saving")).to.equal(
      "Paying extra saves $79,800.86 in interest and ends the loan 9 years sooner.",
    );
    expect(textOf(calculator, "payment")).to.equal("$1,199.10");
    expect(textOf(calculator, "payoff")).to.contain("252 repayments").and.contain("$702.08");
  });

  it("takes lump sums from children, and carries them in a link and in the plan", async () => {
    const calculator = await mortgage(
      "",
      '<fv-overpayment amount="10000" start="5"></fv-overpayment>',
    );
    expect(calculator.result.rows[59].overpayment).to.equal("10000.00");
    await press(calculator, "Regular extra");
    expect(calculator.shareUrl()).to.contain(
      "overpayment=amount:10000,start:5&overpayment=amount:1000,",
    );
    const other = await mortgage();
    other.plan = calculator.plan;
    expect(other.result).to.eql(calculator.result);
  });

  it("gives a plain loan's plan in a form that project takes", async () => {
    expect(project((await mortgage()).plan).principal).to.equal("200000.00");
  });

  it("names the APR where a fee raises it", async () => {
    expect(partOf(await mortgage(), "apr")).to.equal(null);
    expect(textOf(await mortgage('upfront-fee="3000"'), "apr")).to.equal("6.14%");
    expect(noteOf(await mortgage('upfront-fee="200000"'), "upfrontFee")).to.contain(
      "less than the amount borrowed",
    );
  });

  it("stresses the effective APR where borrowers are quoted that", async () => {
    const calculator = await mortgage('upfront-fee="3000" locale="de"');
    await waitUntil(() => partOf(calculator, "calculator").lang === "de");
    // (1 + 0.06141543/12)^12 - 1
    expect(textOf(calculator, "apr")).to.equal("6,32 %");
  });

  it("says how a repayment changes", async () => {
    const calculator = await mortgage('interest-only-years="5"');
    expect(textOf(calculator, "answer")).to.equal("First repayment $1,000.00 a month");
    // 200,000 × 0.005 / (1 - 1.005^-300)
    expect(textOf(calculator, "payoff")).to.contain(
      "After 5 years the repayment becomes $1,288.60.",
    );
    // 200,000 / 360 + 1,000
    expect(textOf(await mortgage('method="equal-principal"'), "payment")).to.equal("$1,555.56");
  });

  it("does not call a repayment level where it is worked out again", async () => {
    const calculator = await mortgage('overpayment="200" after-overpayment="recast"');
    expect(textOf(calculator, "answer")).to.contain(
      "First repayment with the extra $1,399.10 a month",
    );
    expect(textOf(calculator, "payment")).to.equal("$1,199.10");
    expect(textOf(calculator, "results")).not.to.contain("repaid at the end of each month");
  });

  it("offers a new repayment at a change of rate", async () => {
    const calculator = await mortgage("", '<fv-rate-change start="5" rate="8"></fv-rate-change>');
    await press(calculator, "Change the repayment when the rate changes");
    // 186,108.80 is owed by then, and 300 repayments are left.
    expect(textOf(calculator, "payoff")).to.contain("the repayment becomes $1,436.42.");
    expect(textOf(calculator, "results")).not.to.match(/Change the repayment|repaid at the end/);
  });

  it("names the balloon that is really left", async () => {
    const calculator = await mortgage('principal="3000" rate="0" years="1" target="1800"');
    expect(textOf(calculator, "payoff")).to.contain("$1,800.00 is then left to pay in one sum.");
    await enter(calculator, "overpayment", "50");
    expect(textOf(calculator, "payoff")).to.contain("$1,200.00 is then left");
    await enter(calculator, "overpayment", "200");
    expect(textOf(calculator, "payoff")).not.to.match(/then left|1,800/);
    expect(textOf(calculator, "saving")).to.contain(
      "Without the extra, $1,800.00 would still be owed",
    );
  });

  it("asks for a repayment to find the rate from, and explains a negative one", async () => {
    const calculator = await mortgage('solve-for="rate"');
    expect(noteOf(calculator, "contribution")).to.contain("Enter a repayment");
    await enter(calculator, "contribution", "100");
    expect(textOf(calculator, "results")).to.contain("less is repaid than was borrowed");
  });

  it("shows how the number of repayments is found", async () => {
    const calculator = await mortgage('solve-for="years" contribution="1500"');
    await press(calculator, "How it's worked out");
    // ln 3 / ln 1.005 is 220.27.
    expect(textOf(calculator, "working"))
      .to.match(/⌈ln\(1,500 ÷ \(1,500 − 200,000 × 0\.5%\)\) ÷ ln\(1 \+ 0\.5%\)⌉ ?= 221/)
      .and.not.contain("The repayment is rounded");
  });

  it("says why only a level loan can be solved for its amount", async () => {
    const calculator = await mortgage(
      'solve-for="principal" contribution="900" method="equal-principal"',
    );
    expect(noteOf(calculator, "method")).to.contain("choose equal repayments");
  });

  it("says what it takes to cover the interest", async () => {
    const short = 'principal="100000" rate="10" contribution="800" rounding="final"';
    // 833.333…, which 833.33 does not quite cover.
    expect(noteOf(await mortgage(`${short} solve-for="years"`), "contribution"))
      .to.contain("never paid off")
      .and.contain("It takes $833.34");
    expect(textOf(await mortgage(`${short} solve-for="future-value"`), "results"))
      .to.contain("the debt grows")
      .and.contain("It takes $833.34");
  });

  it("asks for an amount where a flow has only a share", async () => {
    const calculator = await mortgage("", '<fv-flow share="4"></fv-flow>');
    expect(noteOf(calculator, "flows.0.amount")).to.equal("Enter a number.");
  });

  it("says when it is too small for its term", async () => {
    expect(textOf(await mortgage('principal="1" rate="0"'), "payoff"))
      .to.contain("too small")
      .and.contain("$1.00");
  });

  it("offers a bare page the repayment and monthly compounding, where the owner allows", async () => {
    const calculator = await mount('mode="loan"');
    expect(textOf(calculator, "future-value")).to.equal("$16,288.95");
    await press(calculator, "Work out the repayment");
    await press(calculator, "Compound monthly, as lenders do");
    // 10,000 × (0.05/12) / (1 - (1 + 0.05/12)^-120)
    expect(textOf(calculator, "payment")).to.equal("$106.07");
    const fixed = await mount('mode="loan" hide="solve" locked="compounding"');
    expect(partOf(fixed, "results").querySelector("button")).to.equal(null);
  });

  it("has a schedule by year with its months inside, which the file matches", async () => {
    const calculator = await mortgage();
    await press(calculator, "Schedule");
    await press(calculator, "1");
    expect(rowsOf(calculator, "schedule").slice(0, 3)).to.eql([
      ["Year", "Repaid", "Interest", "Principal", "Balance owed"],
      ["1", "$14,389.20", "$11,933.19", "$2,456.01", "$197,543.99"],
      ["1", "$1,199.10", "$1,000.00", "$199.10", "$199,800.90"],
    ]);
    expect(calculator.toCsv()).to.contain("1.0000,200000.00,14389.20,11933.19,2456.01,197543.99");
    expect(calculator.toCsv({ per: "monthly" })).to.match(/,1200\.14,5\.97,1194\.17,0\.00\r\n$/);
  });

  it("puts twelve repayments made in advance in each year", async () => {
    const calculator = await mortgage('principal="2400" rate="0" years="2" timing="begin"');
    await press(calculator, "Schedule");
    expect(rowsOf(calculator, "schedule").map((row) => row[1])).to.eql([
      "Repaid",
      "$1,200.00",
      "$1,200.00",
    ]);
  });

  it("ranks loans by their total cost, fee included", async () => {
    const calculator = await mortgage(
      'principal="1200" rate="0" years="1" upfront-fee="50"',
      '<fv-scenario label="Dear" upfront-fee="70"></fv-scenario><fv-scenario label="Cheap" upfront-fee="0" years="2"></fv-scenario>',
    );
    expect(
      rowsOf(calculator, "comparison")
        .slice(1)
        .map((row) => row.slice(1)),
    ).to.eql([
      ["$0.00", "-$50.00", "$50.00", "2 years"],
      ["$50.00", "", "$100.00", "1 year"],
      ["$70.00", "+$20.00", "$100.00", "1 year"],
    ]);
  });

  it("says where a scenario does not suit what it inherits", async () => {
    const calculator = await mortgage(
      'upfront-fee="500"',
      '<fv-scenario principal="400"></fv-scenario>',
    );
    expect(textOf(calculator, "comparison")).to.contain("Upfront fee: Enter 0 or more, but less");
  });

  it("shows the annuity formula, and explains a Canadian lender's figure", async () => {
    const calculator = await mortgage();
    // 200,000 × i / (1 - (1 + i)^-360), with i = 1.03^(1/6) - 1
    expect(await explain(calculator, "1189.65")).to.contain("Compounding: Twice a year");
    expect(textOf(calculator, "working"))
      .to.contain("200,000 × 0.5% ÷ (1 − (1 + 0.5%)−360)")
      .and.contain("=PMT(6%/12,360,-200000,0,0)");
    expect(await explain(await mortgage(), "1199.11")).to.contain("Repayment rounding: Up");
    expect(await explain(await mortgage(), "1199.09")).to.contain("round the repayment");
  });
});
