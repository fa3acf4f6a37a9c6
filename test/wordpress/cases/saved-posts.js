// Sites have posts like those in test/fixtures/wordpress. Add to them; never change them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openEditor } from "../author.js";
import { seesAnswer } from "../use-wordpress.js";

const saved = (name) => readFileSync(`test/fixtures/wordpress/${name}.txt`, "utf8");

/** (10,000 x 1.07^5 + 1,000) x 1.04^5, and 200,000 i / (1 - (1 + i)^-360) where i = 0.005. */
async function seesBoth(frame) {
  await seesAnswer(frame, "£18,280.84");
  await seesAnswer(frame, "$1,199.10", 1);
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
