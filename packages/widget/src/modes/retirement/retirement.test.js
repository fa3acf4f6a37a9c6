import { expect, waitUntil } from "@open-wc/testing";
import { project } from "@fv-calculator/engine";
import {
  control,
  enter,
  headlineOf,
  mount,
  noteOf,
  partOf,
  press,
  textOf,
} from "../../../test-support/calculator.js";

const retirement = (more = "", children = "") => mount(`${more} mode="retirement"`, children);

// With no returns and no inflation: 10 years of 1,000 a month make 120,000, which is 5 years of 2,000.
const PLAIN =
  'age="50" retirement-age="60" until-age="70" principal="0" contribution="1000" spending="2000" rate="0" inflation="0"';

const offers = (calculator) =>
  [...partOf(calculator, "results").querySelectorAll("button")]
    .map((button) => button.textContent.trim())
    .filter((label) => label !== "Show the odds");

describe("a retirement", () => {
  it("leads with the age at which the money runs out, and gives the pot", async () => {
    const calculator = await retirement();
    expect(headlineOf(calculator)).to.equal("Your money lasts until age 81");
    // 25,000 × 1.005^384 + 500 × (1.005^384 - 1) / 0.005, and that over 1.025^32.
    expect(textOf(calculator, "results")).to.contain(
      "$748,550.57 saved at 67 ($339,670.20 in today's money)",
    );
    expect(project(calculator.plan)).to.eql(calculator.result);
  });

  it("offers three remedies, each of which makes it last", async () => {
    const remedies = ["Save $2,000.01 a month", "Retire at 64", "Spend $999.99 a month"];
    expect(offers(await retirement(PLAIN))).to.eql(remedies);
    for (const remedy of remedies) {
      const calculator = await retirement(PLAIN);
      await press(calculator, remedy);
      expect(headlineOf(calculator)).to.equal("Your money lasts beyond age 70");
    }
  });

  it("offers nothing that the owner has locked or bounded", async () => {
    const calculator = await retirement(
      `${PLAIN} locked="spending"`,
      '<fv-field name="retirement-age" max="62"></fv-field>',
    );
    expect(offers(calculator)).to.eql(["Save $2,000.01 a month"]);
  });

  it("says what is left, and how much earlier or better one could retire", async () => {
    const calculator = await retirement(`spending="500" ${PLAIN}`);
    expect(textOf(calculator, "future-value")).to.equal("$60,000.00");
    expect(offers(calculator)).to.include.members(["Retire at 57", "Spend $999.99 a month"]);
  });

  it("works out a goal", async () => {
    const calculator = await retirement(`${PLAIN} solve-for="retirement-age"`);
    expect(headlineOf(calculator)).to.equal("You can retire at age 64");
    expect(calculator.solution).to.equal("64");
    expect(control(calculator, "pensionAge").value).to.equal("");
  });

  it("says so where a goal cannot be met", async () => {
    const calculator = await retirement(`retirement-age="50" ${PLAIN} solve-for="contribution"`);
    expect(textOf(calculator, "results")).to.contain(
      "No amount of saving makes the money last until 70",
    );
  });

  it("has the pension's age follow the retirement age until it is set", async () => {
    const calculator = await retirement('pension="100"');
    await enter(calculator, "retirementAge", "62");
    expect(calculator.plan.flows.at(-1).start).to.equal("27");
    await enter(calculator, "pensionAge", "68");
    await enter(calculator, "retirementAge", "63");
    expect(control(calculator, "pensionAge").value).to.equal("68");
    expect(calculator.shareUrl()).to.contain("#fv=1&retirement-age=63&pension-age=68&end");
  });

  it("says that a pension covers the spending, even with nothing saved", async () => {
    const calculator = await retirement('principal="0" contribution="0" pension="2500"');
    expect(textOf(calculator, "answer")).to.contain("Your pension covers your spending");
    const late = await retirement(`pension="2000" pension-age="67" ${PLAIN}`);
    expect(textOf(late, "lasts")).to.equal("age 65");
    expect(textOf(late, "results")).to.contain("From age 67 your pension covers your spending.");
  });

  it("names an age that is out of range", async () => {
    const calculator = await retirement();
    await enter(calculator, "retirementAge", "131");
    expect(noteOf(calculator, "retirementAge")).to.contain("Enter a whole age");
    expect(calculator.result).to.equal(null);
  });

  it("has its schedule, its file and its comparison by age", async () => {
    const calculator = await retirement(PLAIN, '<fv-scenario retirement-age="62"></fv-scenario>');
    // 144,000 is 6 years of spending.
    expect(textOf(calculator, "comparison")).to.match(/68.*62.*\$144,000\.00/);
    await press(calculator, "Schedule");
    expect(partOf(calculator, "schedule").querySelector("tbody th").textContent).to.equal("51");
    expect(calculator.toCsv()).to.contain(
      "\r\n60.0000,108000.00,12000.00,0.00,0.00,120000.00,0.00,0.00\r\n",
    );
  });

  it("does not spend twice when it is given back its own plan", async () => {
    const calculator = await retirement();
    const { plan, result } = calculator;
    calculator.plan = plan;
    expect(calculator.result).to.eql(result);
  });

  it("takes a whole retirement as its plan, with the engine's defaults for the rest", async () => {
    const calculator = await retirement();
    calculator.plan = { age: 50, retirementAge: 60, contribution: 12000, spending: 2000, rate: 0 };
    await calculator.updateComplete;
    expect(textOf(calculator, "pot")).to.equal("$120,000.00");
    expect(textOf(calculator, "lasts")).to.equal("age 65");
  });

  it("meets each goal with the pension alone, where nothing is saved", async () => {
    const normalizeName = `contribution="0" pension="2000" ${PLAIN}`;
    for (const [attributes, solution] of [
      ['solve-for="contribution"', "0.00"],
      ['solve-for="spending"', "2000.00"],
      ['solve-for="retirement-age" pension-age="63"', "63"],
    ])
      expect((await retirement(`${attributes} ${normalizeName}`)).solution).to.equal(solution);
    expect(offers(await retirement(`pension-age="63" ${normalizeName}`))).to.include(
      "Retire at 63",
    );
  });

  it("says so where another retirement age moves the pension too", async () => {
    // 500 a month from the pot: 7 years save 84,000 for 78,000, and 6 save 72,000 for 84,000.
    const plan = `pension="1500" ${PLAIN}`;
    expect(offers(await retirement(plan))).to.include("Retire and draw your pension at 57");
    const solved = await retirement(`${plan} solve-for="retirement-age"`);
    expect(textOf(solved, "results")).to.contain("That starts your pension at 57 too.");
    await enter(solved, "pensionAge", "60");
    expect(textOf(solved, "results")).not.to.contain("That starts your pension");
  });

  it("has no saving years for someone who has retired", async () => {
    const calculator = await retirement(`age="60" principal="120000" ${PLAIN}`);
    expect(calculator.shadowRoot.getElementById("contribution")).to.equal(null);
    expect(textOf(calculator, "results")).to.contain("To last until 70: Spend $999.99 a month");
    await press(calculator, "How it's worked out");
    expect(textOf(calculator, "working")).to.match(/^\$120,000\.00 saved at 60 From then on/);
  });

  it("does not ask to last until the age that it has just named", async () => {
    const calculator = await retirement(`spending="1000" ${PLAIN}`);
    expect(textOf(calculator, "lasts")).to.equal("age 70");
    expect(textOf(calculator, "results")).to.contain("To have something left at 70:");
  });

  it("tells a range of returns in ages", async () => {
    // At 1% the pot is 126,150, which is 64.9 months of spending; at -1% it is 114,240, and 55.8.
    expect(textOf(await retirement(`${PLAIN} variance="1"`), "results")).to.contain(
      "With returns 1 point lower it lasts until 64, and with higher ones until 65.",
    );
  });

  it("names the marks on its chart", async () => {
    for (const [attributes, name] of [
      ["", "Retirement"],
      ['pension="900" pension-age="70"', "Milestones"],
    ]) {
      const calculator = await retirement(attributes);
      partOf(calculator, "chart").scrollIntoView();
      await waitUntil(() => textOf(calculator, "chart").endsWith(name), name, { timeout: 5000 });
    }
  });

  it("names each month by age", async () => {
    const calculator = await retirement(PLAIN);
    await press(calculator, "Schedule");
    const lengths = partOf(calculator, "schedule").querySelectorAll("[type=radio]");
    expect(lengths.length).to.equal(2);
    lengths[1].click();
    await calculator.updateComplete;
    expect(textOf(calculator, "schedule")).to.match(/50 1\/12.*50 11\/12.*51 1\/12/);
  });

  it("has the pension's age and each scenario's answer in its file", async () => {
    // 144,000 at 1,500 a month, from 62, is 8 years.
    const calculator = await retirement(
      `pension="500" until-age="80" ${PLAIN}`,
      '<fv-scenario label="Later" retirement-age="62"></fv-scenario>',
    );
    expect(calculator.toCsv())
      .to.contain('"From age",60')
      .and.contain('"Later: Lasts until age",70');
  });
});

describe("a moving thumb", () => {
  const slide = (calculator, name, stop) => {
    const slider = control(calculator, `${name}-slider`);
    slider.value = stop;
    slider.dispatchEvent(new Event("input"));
  };
  const box = (calculator) => calculator.shadowRoot.querySelector(".offers");
  const answered = (calculator) =>
    new Promise((resolve) => calculator.addEventListener("fv-change", resolve, { once: true }));

  /** Saves 500 a month in the place of 1,000. The 60,000 pays 2,000 a month for 30 months. */
  async function halved() {
    const calculator = await retirement(
      `${PLAIN} sliders="contribution"`,
      '<fv-field name="contribution" min="0" max="3000" step="500"></fv-field>',
    );
    const height = box(calculator).offsetHeight;
    slide(calculator, "contribution", 1);
    await answered(calculator);
    return { calculator, height };
  }

  it("gets its answer at once, while the earlier remedies keep their room and cannot be pressed", async () => {
    const { calculator, height } = await halved();
    expect(headlineOf(calculator)).to.equal("Your money lasts until age 62");
    expect(box(calculator)).to.include({ inert: true, offsetHeight: height });
    await waitUntil(() => !box(calculator).inert, "The remedies never followed", { timeout: 5000 });
    expect(offers(calculator)).to.include("Spend $499.99 a month");
  });

  it("has its remedies by updateComplete", async () => {
    const { calculator } = await halved();
    await calculator.updateComplete;
    expect(box(calculator).inert).to.equal(false);
    expect(offers(calculator)).to.include("Spend $499.99 a month");
  });
});
