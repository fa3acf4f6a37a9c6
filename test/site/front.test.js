// The three calculators' pages, and the navigation between pages.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { violations } from "../support/axe.js";
import { ANSWER, useBrowser } from "../support/host.js";
import { useSite } from "../support/site.js";
import { eventually } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const PHONE = { width: 360, height: 640, touch: true };
const LAPTOP = { width: 1280, height: 720 };

const CALCULATORS = [
  { path: "", question: "Saving", answer: ANSWER },
  { path: "loan/", question: "Borrowing", answer: "$1,199.10" },
  { path: "retirement/", question: "Retiring", answer: "until age" },
];

const isOnScreen = (element) => {
  const { top, bottom } = element.getBoundingClientRect();
  return element.checkVisibility() && top >= 0 && bottom <= innerHeight;
};

/** A control, by the role and name that a screen reader gives it. */
const named = (page, role, name) => page.$(`::-p-aria([role="${role}"][name="${name}"])`);

for (const { path, question, answer } of CALCULATORS) {
  test(`/${path} shows the three questions and its answer without scrolling`, async () => {
    for (const screen of [PHONE, LAPTOP]) {
      const user = await host.visit(site.home + path, screen);
      await user.sees("answer", answer);
      assert.ok(await user.read("[part~=answer]", isOnScreen), `at ${screen.width} px`);
      const links = await user.page.$$eval("[aria-label=Calculators] a", (all) =>
        all.map((link) => [link.querySelector("b").innerText, link.href, link.ariaCurrent]),
      );
      assert.deepEqual(
        links,
        CALCULATORS.map((each) => [
          each.question,
          site.home + each.path,
          each.question === question ? "page" : null,
        ]),
      );
    }
  });

  test(`/${path} has a slider that changes its answer`, async () => {
    const user = await host.visit(site.home + path);
    await user.sees("answer", answer);
    const before = await user.text("answer");
    await (await user.find("[type=range]")).press("End");
    await eventually(async () => assert.notEqual(await user.text("answer"), before));
  });

  test(`/${path} gives its answer as text, and reserves its height, until the script arrives`, async () => {
    const prepare = async (page) => {
      await page.setRequestInterception(true);
      page.on("request", (request) =>
        request.url().endsWith("/fv-calculator.js")
          ? request.respond({ contentType: "text/javascript", body: "" })
          : request.continue(),
      );
    };
    const { page } = await host.visit(site.home + path, { ...LAPTOP, prepare });
    const [text, bottom] = await page.$eval("fv-calculator", (element) => [
      element.innerText,
      element.getBoundingClientRect().bottom,
    ]);
    assert.ok(text.includes(answer), text);
    assert.ok(bottom >= LAPTOP.height);
  });
}

test("a link that was shared from the front page keeps its answer", async () => {
  // 10,000 × 1.06^20 + 2,000 × (1.06^20 − 1) / 0.06
  await (await host.visit(`${site.home}#fv=1&rate=6&end`)).sees("answer", "$105,642.54");
});

test("on a phone, the front page names its yearly deposit beside the answer", async () => {
  const user = await host.visit(site.home, PHONE);
  await user.sees("answer", "$2,000 a year paid in");
  assert.ok(await user.read("[part~=answer]", isOnScreen));
});

for (const path of ["", "loan/", "retirement/"]) {
  test(`/${path} keeps its answer under the header while More options is filled`, async () => {
    const user = await host.visit(site.home + path, LAPTOP);
    await user.press("More options");
    const inputs = await (await user.find(".form details")).$$("input, select");
    for (const input of [inputs[0], inputs.at(-1)]) {
      await input.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const header = await user.page.$eval("header", (bar) => bar.getBoundingClientRect().bottom);
      const top = await user.read("[part~=answer]", (box) => box.getBoundingClientRect().top);
      assert.ok(top >= header, `The answer is at ${top}, and the header ends at ${header}.`);
      assert.ok(await user.read("[part~=answer]", isOnScreen));
    }
  });
}

test("the dollar pages' calculators speak American, and so does the text about them", async () => {
  const user = await host.visit(`${site.home}loan/`);
  await user.sees("calculator", "How it's calculated");
  const text = await user.page.$eval("main", (main) => main.innerText);
  assert.doesNotMatch(text + (await user.text("calculator")), /repayment|worked out/i);
  await (await host.visit(`${site.home}retirement/`)).sees("calculator", "Stocks");
});

test("the retirement page opens with the odds, and so does a link that is made on it", async () => {
  const user = await host.visit(`${site.home}retirement/`);
  await user.type("spending", "1500");
  const link = await user.element((element) => element.shareUrl());
  for (const each of [user, await host.visit(link)]) {
    await each.page.bringToFront();
    await each.sees("answer", "of 100 simulated markets");
    assert.equal(await each.read("#spending", ({ value }) => value.replace(",", "")), "1500");
  }
});

test("a link from the retirement page without odds opens as it did, on a load or a hash change", async () => {
  const state = async (element) => {
    await element.updateComplete;
    return [
      element.solution,
      element.result,
      new URL(element.shareUrl()).hash,
      element.volatility ?? null,
    ];
  };
  const released = host.servers.page('<fv-calculator mode="retirement"></fv-calculator>');
  const page = `${site.home}retirement/`;
  const [before, now] = [await host.visit(released), await host.visit(`${page}#fv=1&end`)];
  assert.deepEqual(await now.element(state), await before.element(state));
  for (const link of [
    "spending=3000",
    "solve-for=contribution",
    "solve-for=spending&volatility=15",
  ]) {
    await now.page.goto(`${page}#fv=1&for=odds&end`);
    await now.sees("answer", "of 100 simulated markets");
    await before.page.goto(`${released}#fv=1&${link}&end`);
    await now.page.goto(`${page}#fv=1&${link}&end`);
    await eventually(async () =>
      assert.deepEqual(await now.element(state), await before.element(state)),
    );
  }
});

test("the front page's ready calculators open their own pages", async () => {
  const { page } = await host.visit(site.home);
  await Promise.all([page.waitForNavigation(), (await named(page, "link", "Car loan")).click()]);
  assert.equal(page.url(), `${site.home}calculators/car-purchase/`);
});

for (const path of ["", "loan/", "retirement/", "embed/"]) {
  test(`/${path} has a menu on a phone, for the keyboard and a screen reader too`, async () => {
    const { page } = await host.visit(site.home + path, PHONE);
    const button = await named(page, "button", "Menu");
    const isExpanded = async () => (await page.accessibility.snapshot({ root: button })).expanded;
    const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
    assert.equal(await isExpanded(), false);
    assert.equal(await named(page, "link", "Practice problems"), null);

    await button.press("Enter");
    await page.waitForSelector(".main-frame[inert]");
    assert.equal(await isExpanded(), true);
    assert.ok(await named(page, "link", "Practice problems"));
    assert.deepEqual(await violations(page), []);
    await page.keyboard.press("Tab");
    assert.equal(await focused(), "Savings calculator");

    await page.keyboard.press("Escape");
    await page.waitForSelector(".main-frame:not([inert])");
    assert.equal(await focused(), "Menu");
  });
}

test("on a wide screen, the header's links take the sidebar's place", async () => {
  for (const [path, isWide] of [
    ["", true],
    ["embed/", true],
    ["learn/", false],
  ]) {
    const user = await host.visit(site.home + path, { width: 800 });
    const has = async (name) => !!(await named(user.page, "navigation", name));
    assert.deepEqual([await has("Sections"), await has("Main")], [isWide, !isWide], path);
    assert.equal(await user.page.$eval("main", (main) => main.offsetWidth > 750), isWide, path);
    assert.equal(await user.overflow(), 0);
  }
});

test("a calculator's title and description have the words that people search for, and fit in a search result", () => {
  for (const [path, words] of Object.entries({
    "": ["future value calculator", "compound interest", "savings"],
    "loan/": ["mortgage calculator", "amortization schedule", "monthly payment"],
    "retirement/": ["retirement calculator", "how long will my money last", "pension"],
    "embed/": ["calculators for your website", "mortgage"],
    "learn/present-value/": ["present value", "inflation calculator"],
    "learn/tables/": ["future value tables", "rule of 72"],
  })) {
    const html = readFileSync(`docs-site/dist/${path}index.html`, "utf8");
    const titles = Array.from(html.matchAll(/<title>(.+?)<\/title>/g), ([, title]) => title);
    const [, description] = html.match(/<meta name="description" content="(.+?)"/);
    assert.equal(titles.length, 1);
    assert.ok(titles[0].length <= 65 && description.length <= 160, path);
    for (const word of words)
      assert.ok(`${titles[0]} ${description}`.toLowerCase().includes(word), `${path}: ${word}`);
  }
});
