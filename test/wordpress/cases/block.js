import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "../author.js";
import { seesAnswer } from "../use-wordpress.js";

const BLOCK = "fv-calculator/calculator";

/** The tags, attributes and text of a calculator and its children, less the link and the placeholder. */
const markupIn = (frame) =>
  frame.$$eval("fv-calculator, fv-calculator > :not([style])", (all) =>
    all.map((each) => [
      each.localName,
      each.textContent,
      ...[...each.attributes]
        .filter(({ name }) => name !== "href")
        .map(({ name, value }) => `${name}=${value}`)
        .sort(),
    ]),
  );

const accentIn = (frame) =>
  frame.$eval("fv-calculator", (each) => getComputedStyle(each).getPropertyValue("--fv-accent"));

export function blockCases(site) {
  test("is inserted, changed, published and reopened, and a visitor reads it", async () => {
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home);
    await editor.insert("Financial calculator");
    await editor.canvas.locator("button ::-p-text(Compound interest)").click();
    // 10,000 g^240 + 200 (g^240 - 1) / (g - 1), where g = 1 + rate / 1200.
    await seesAnswer(editor.canvas, "$109,333.14");
    await editor.type("Interest rate", "7");
    await seesAnswer(editor.canvas, "$144,572.72");

    await editor.open("Appearance");
    await editor.type("Heading", "Q&A");
    await (await editor.control("Compare")).click();
    await editor.open("Button and small print");
    await editor.type("Button text", "Apply");
    await editor.type("Button address", "/apply/");
    await editor.open("Labels, rates and payments");
    await editor.choose("Add an item", "fv-flow");
    await editor.type("Amount", "1000");
    await editor.type("After", "10");
    await editor.open("More settings");
    await editor.choose("Add a setting", "inflation");
    await editor.type("Inflation", "2");
    // Plus 1,000 g^120.
    const answer = "$146,582.38";
    await seesAnswer(editor.canvas, answer);
    const id = await editor.publish();

    const reopened = await openEditor(page, site.home, id);
    assert.deepEqual(await reopened.blocks(), [{ name: BLOCK, isValid: true }]);
    await seesAnswer(reopened.canvas, answer);

    const user = await site.visit(id);
    await seesAnswer(user.page, answer);
    await user.chart();
    assert.deepEqual(await markupIn(user.page), await markupIn(reopened.canvas));
    assert.deepEqual(
      await user.element(({ heading, hide, inflation }) => [heading, hide, inflation]),
      ["Q&A", "compare", "2"],
    );
    assert.ok(await user.page.$('.alignwide > fv-calculator > a[href="/apply/"]'));
    // Twenty Twenty-Four's one vivid colour. The one that it calls "accent" is beige.
    assert.equal(await accentIn(user.page), "#d8613c");
    assert.equal(await accentIn(reopened.canvas), "#d8613c");
  });

  test("a preset's labels follow the language, and its amounts the currency", async () => {
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home);
    await editor.insert("Financial calculator");
    await editor.canvas.locator("button ::-p-text(Car loan)").click();
    await editor.type("Down payment or trade-in", "1000000");
    await editor.choose("Currency", "JPY");
    await editor.open("Appearance");
    await editor.choose("Language", "de");
    // (3,500,000 - 1,000,000) i / (1 - (1 + i)^-60), where i = 0.07 / 12.
    await seesAnswer(editor.canvas, "49.503");
    await editor.canvas.waitForSelector('fv-field[label="Schlussrate"]');
    await editor.choose("Calculator", "card-debt");
    await editor.canvas.waitForSelector('[principal="500000"] > [label="Kartensaldo"]');
    await editor.canvas.waitForSelector('fv-scenario[contribution="2500"]');
  });

  test("takes a row of rates and the button's figures, and names every kind of item", async () => {
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home);
    await editor.insert("Financial calculator");
    await editor.canvas.locator("button ::-p-text(Deposit rates)").click();
    await editor.open("Button and small print");
    await editor.type("Button text", "Open");
    await editor.type("Button address", "/open/");
    await editor.type("Figures to send", "sum={principal}&ends={answer}");
    await editor.open("Labels, rates and payments");
    const kinds = await (
      await editor.control("Add an item")
    ).evaluate(({ textContent }) => textContent);
    assert.doesNotMatch(kinds, /fv-/);
    await editor.choose("Add an item", "fv-rate");
    await editor.type("Term in months", "12");
    await editor.type("From amount", "5000");
    await editor.type("Interest rate", "4.2");
    // 10,000 for a year at an effective 4.2%.
    await seesAnswer(editor.canvas, "$10,420.00");
    const user = await site.visit(await editor.publish());
    await user.page.waitForSelector('a[href="/open/?sum=10000&ends=10420.00"]');
  });

  test("takes the site's language, and a classic theme's primary colour", async () => {
    const id = await site.post(`<!-- wp:${BLOCK} {"settings":{"rate":"7"}} /-->`);
    const user = await site.visit(id, { query: "classic-theme&site-locale=de_DE_formal" });
    // 10,000 x 1.07^10.
    await seesAnswer(user.page, "19.671,51");
    await user.sees("form", "Jahre");
    assert.equal(await accentIn(user.page), "#1d4ed8");
  });
}
