import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openEditor } from "../author.js";
import { seesAnswer } from "../use-wordpress.js";

const read = (file) => JSON.parse(readFileSync(file));

export function shortcodeCases(site) {
  const rendered = (content) => site.php("return apply_filters('the_content', $given);", content);

  test("is typed, published and reopened, and a visitor uses it", async () => {
    const { page } = await site.as("administrator");
    const editor = await openEditor(page, site.home);
    await editor.insert("Shortcode");
    await editor.canvas
      .locator(".wp-block-shortcode textarea")
      .fill('[fv_calculator principal="10000" rate="7"]');
    const id = await editor.publish();
    const reopened = await openEditor(page, site.home, id);
    assert.deepEqual(await reopened.blocks(), [{ name: "core/shortcode", isValid: true }]);

    const user = await site.visit(id);
    // 10,000 x 1.07^10, and twice that.
    await seesAnswer(user.page, "$19,671.51");
    await user.type("principal", "20000");
    await seesAnswer(user.page, "$39,343.03");
  });

  test("takes every released attribute of every element", async () => {
    const released = read("test/fixtures/public-surface.json").attributes;
    for (const [tag, names] of Object.entries(released)) {
      const attributes = names.replace(/\S+/g, '$&="1"');
      const own = `[${tag.replaceAll("-", "_")} ${attributes}]`;
      const html = await rendered(
        tag === "fv-calculator" ? own : `[fv_calculator]${own}[/fv_calculator]`,
      );
      assert.ok(html.includes(`<${tag} ${attributes}>`), html);
    }
  });

  test("keeps a percent, in quotes or not", async () => {
    const html = await rendered('[fv_calculator down-payment="10%" property-tax=1.2%]');
    assert.ok(html.includes('down-payment="10%" property-tax="1.2%"'), html);
  });

  test("takes every preset, whose attributes an empty value removes", async () => {
    for (const { id, attributes } of read("packages/presets/presets.json")) {
      const html = await rendered(`[fv_calculator preset="${id}" sliders=""]`);
      for (const [name, value] of Object.entries(attributes))
        assert.equal(html.includes(` ${name}="${value}"`), name !== "sliders", `${id}: ${name}`);
    }
  });

  test("gives a preset's labels in every language, and in a country's own words", async () => {
    const presets = read("packages/presets/presets.json");
    for (const [locale, texts] of Object.entries(read("packages/presets/translations.json"))) {
      const html = await rendered(
        presets.map(({ id }) => `[fv_calculator preset="${id}" locale="${locale}"]`).join("\n"),
      );
      const labels = presets
        .flatMap(({ children }) => children.flatMap(({ attributes }) => attributes.label ?? []))
        .map((label) => texts[label] ?? label);
      const found = [...html.matchAll(/ label="(.*?)"/g)].map(([, each]) =>
        each.replaceAll("&#039;", "'"),
      );
      assert.deepEqual(found, labels, locale);
    }
    assert.match(
      await rendered('[fv_calculator preset="card-debt" locale="de_CH"]'),
      /Kartensaldo/,
    );
  });

  test("leaves out a preset's name for the answer where the author changes the question", async () => {
    const named = async (more) =>
      (await rendered(`[fv_calculator preset="mortgage" ${more}]`)).includes('name="answer"');
    assert.equal(await named('rate="5" solve-for="contribution"'), true);
    assert.equal(await named('contribution-frequency="weekly"'), false);
    assert.equal(await named('solve-for="principal"'), false);
  });

  const UNTIDY = `[fv_calculator principal=“10000”
rate="7”

Years = 10 rate_type=‘nominal’ heading=“Bob’s plan, in full”]

[fv_flow amount=&#8221;1000&#8243;\u00a0start='5' /]

[fv_rate_change start=„5“
rate=4]

[/fv_calculator]`;

  for (const [name, content] of Object.entries({
    "a classic post": UNTIDY,
    "a Shortcode block": `<!-- wp:shortcode -->\n${UNTIDY}\n<!-- /wp:shortcode -->`,
  }))
    test(`blank lines and curly quotes do no harm in ${name}`, async () => {
      const user = await site.visit(await site.post(content));
      // (10,000 x 1.07^5 + 1,000) x 1.04^5.
      await seesAnswer(user.page, "$18,280.84");
      assert.deepEqual(await user.element(({ heading, rateType }) => [heading, rateType]), [
        "Bob’s plan, in full",
        "nominal",
      ]);
    });

  test("one without an end tag does not swallow the next", async () => {
    const { page } = await site.visit(
      await site.post(`[fv_calculator principal="1000" rate="10" years="2"]\n\nBetween.\n
[fv_calculator principal="1000" rate="10" years="3"][fv_flow amount="9" start="3"][/fv_calculator]`),
    );
    await seesAnswer(page, "$1,210.00");
    await seesAnswer(page, "$1,340.00", 1);
    assert.equal(await page.$eval(".entry-content", (all) => all.textContent.trim()), "Between.");
  });

  test("names what it cannot use, to those who can edit the post", async () => {
    const id = await site.post(
      '[fv_calculator preset="morgage" rat="7" button-text="Go"][fv_flwo][/fv_calculator]',
    );
    const { page } = await site.as("administrator");
    await page.goto(`${site.home}/?p=${id}`);
    assert.match(
      await page.$eval(".fv-calculator-problems", ({ innerText }) => innerText),
      /cannot use: rat, fv-flwo, morgage\. A button needs both/,
    );
    const user = await site.visit(id);
    await user.find("fv-calculator");
    assert.equal(await user.page.$(".fv-calculator-problems"), null);
  });
}
