// Sites have posts like those in test/fixtures/wordpress. Add to them; never change them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openEditor } from "../author.js";
import { seesAnswer, seesPart } from "../use-wordpress.js";

const saved = (name) => readFileSync(`test/fixtures/wordpress/${name}.txt`, "utf8");

/** (10,000 x 1.07^5 + 1,000) x 1.04^5, and 200,000 i / (1 - (1 + i)^-360) where i = 0.005. */
async function seesBoth(frame) {
  await seesAnswer(frame, "£18,280.84");
  await seesAnswer(frame, "$1,199.10", 1);
}

/**
 * Each preset of release 1.0, from its formula. With i the rate for a month and g = 1 + i, savings
 * are P g^n + C (g^n - 1) / i, and a repayment is P i / (1 - g^-n).
 */
const FIRST_PRESETS = {
  "compound-interest": "$109,333.14",
  "savings-goal": "$283.25",
  "monthly-investing": "$174,172.57",
  "fixed-deposit": "$11,436.74",
  "recurring-deposit": "$35,495.41",
  mortgage: "$1,798.65",
  overpayment: "$1,169.18",
  "car-loan": "$495.03",
  "card-payoff": "2 years, 10 months",
  retirement: "$748,550.57",
  drawdown: "19 years",
};

async function seesFirstPresets(frame) {
  for (const [index, figure] of Object.values(FIRST_PRESETS).entries())
    await seesPart(frame, "results", figure, index);
}

/** 25,000 x 1.0435, and 12,000 spent at 1,000 - 500 a month from the age of 65. */
async function seesRatesAndIncome(frame) {
  await seesAnswer(frame, "$26,087.50");
  await seesAnswer(frame, "Paid at the end");
  await seesAnswer(frame, "67", 1);
}

export function savedPostCases(site) {
  for (const name of ["block", "shortcode"])
    test(`a ${name} still renders`, async () => {
      const user = await site.visit(await site.post(saved(name)));
      await seesBoth(user.page);
      await user.sees("form", "Opening deposit");
      for (const selector of [
        '.alignwide[style*="#7146d1"] > fv-calculator[heading="Your plan"]',
        'fv-scenario[label="With a fee"][fee="1"]',
        'fv-overpayment[amount="5000"][start="2"]',
        'a[slot=action][href="/apply/?a=1&b=2"]::-p-text(Open an account)',
        "[slot=note]::-p-text(Rates may change.)",
      ])
        assert.ok(await user.page.$(selector), selector);
    });

  test("a block still opens in the editor", async () => {
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home, await site.post(saved("block")));
    await seesBoth(editor.canvas);
    assert.deepEqual(
      (await editor.blocks()).map(({ isValid }) => isValid),
      [true, true, true, true],
    );
  });

  test("a block of each first preset has its figures, and opens unchanged", async () => {
    const id = await site.post(saved("first-presets-block"));
    await seesFirstPresets((await site.visit(id)).page);
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home, id);
    await seesFirstPresets(editor.canvas);
    assert.ok((await editor.blocks()).every(({ isValid }) => isValid));
    const content = await page.evaluate(() =>
      window.wp.blocks.serialize(window.wp.data.select("core/block-editor").getBlocks()),
    );
    assert.equal(content, saved("first-presets-block").trim());
  });

  test("so has a shortcode of each, whose amounts no currency changes", async () => {
    const shortcodes = Object.keys(FIRST_PRESETS).map((id) => `[fv_calculator preset="${id}"]`);
    const inYen = '[fv_calculator preset="mortgage" currency="JPY"]';
    const { page } = await site.visit(await site.post([...shortcodes, inYen].join("\n\n")));
    await seesFirstPresets(page);
    await seesAnswer(page, "¥1,799", shortcodes.length);
  });

  for (const name of ["rates-block", "rates-shortcode"])
    test(`${name} has its rates, its income and its button's figures`, async () => {
      const { page } = await site.visit(await site.post(saved(name), "contributor"));
      await seesRatesAndIncome(page);
      await page.waitForSelector('a[href="/open/?amount=25000&term=12"]');
      assert.equal((await page.$$("fv-rate")).length, 2);
    });

  test("with the plugin switched off, the rest of each post still shows", async () => {
    const ids = [await site.post(saved("block")), await site.post(saved("shortcode"))];
    await site.php(`require_once ABSPATH . 'wp-admin/includes/plugin.php';
      deactivate_plugins('fv-calculator/fv-calculator.php');`);
    const textOf = async (id) =>
      (await site.visit(id)).page.$eval(".entry-content", ({ innerText }) => innerText);
    assert.equal(await textOf(ids[0]), "Before.\n\nAfter.");
    assert.match(await textOf(ids[1]), /^Before\.\s+\[fv_calculator .*\]\s+After\.$/s);
  });
}
