// The module fetches uPlot and the language later, and either request can fail.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ANSWER, CALCULATOR, IS_MODULE, useBrowser } from "../support/host.js";
import { eventually } from "../support/visitor.js";

describe("when only the module itself can be fetched", { skip: !IS_MODULE }, () => {
  const host = useBrowser();

  async function openCutOff(body) {
    const prepare = async (page) => {
      await page.setRequestInterception(true);
      page.on("request", (request) =>
        /\/browser\/(?!fv-calculator)/.test(request.url()) ? request.abort() : request.continue(),
      );
    };
    return host.open(body, { prepare });
  }

  /** The browser logs each failed request. Nothing else may go wrong. */
  async function expectFailedRequests(user, count) {
    await eventually(() => assert.ok(user.errors.length >= count));
    for (const error of user.errors.splice(0)) assert.match(error, /^Failed to load resource/);
  }

  test("the chart says so, and the figures, the panels and the CSV work", async () => {
    const user = await openCutOff(CALCULATOR);
    await user.sees("chart", "The chart could not be drawn");
    await user.press("Schedule");
    await user.sees("schedule", ANSWER);
    assert.match(await user.element((element) => element.toCsv()), /120687\.83/);
    await expectFailedRequests(user, 1);
  });

  for (const [attributes, part, text] of [
    ['principal="100000000000000001" rate="10" years="1"', "answer", "110,000,000,000,000,001.10"],
    ['principal="100" rate="10" years="1" start-date="2027-01-01"', "answer", "Jan 1, 2028"],
    ['mode="loan" principal="100" rate="10" years="1"', "future-value", "$110.00"],
    ['mode="retirement" volatility="10"', "chance", "simulated markets"],
  ]) {
    test(`${attributes} needs no other file`, async () => {
      const user = await openCutOff(`<fv-calculator ${attributes} hide="chart"></fv-calculator>`);
      await user.sees(part, text);
    });
  }

  test("a language says so in English, with the numbers local", async () => {
    const user = await openCutOff(CALCULATOR.replace(">", ' locale="de" hide="chart">'));
    await user.sees("future-value", "120.687,83");
    await user.sees("calculator", "The translation could not be loaded");
    await expectFailedRequests(user, 1);
  });
});

describe("when a file fails once", () => {
  const host = useBrowser();

  async function openFailingOnce(body, isFailing) {
    let hasFailed = false;
    const prepare = async (page) => {
      await page.setRequestInterception(true);
      page.on("request", (request) => {
        if (hasFailed || !isFailing(request.url())) return request.continue();
        hasFailed = true;
        return request.respond({ status: 503, headers: { "access-control-allow-origin": "*" } });
      });
    };
    const user = await host.open(body, { prepare });
    await eventually(() => assert.equal(user.errors.length, 1));
    assert.match(user.errors.pop(), /503/);
    return user;
  }

  test("the language is fetched at the next edit", async () => {
    const german = CALCULATOR.replace(">", ' locale="de" hide="chart">');
    const user = await openFailingOnce(german, (url) => /[./]de[.-][^/]*js$/.test(url));
    await user.sees("calculator", "The translation could not be loaded");
    await user.type("years", "5");
    await user.sees("answer", "5 Jahre");
    assert.doesNotMatch(await user.text("calculator"), /could not be loaded/);
  });

  test("the chart is fetched at the next edit", { skip: !IS_MODULE }, async () => {
    const user = await openFailingOnce(CALCULATOR, (url) => /uplot/i.test(url));
    await user.sees("chart", "The chart could not be drawn");
    await user.type("years", "5");
    await user.chart();
  });
});
