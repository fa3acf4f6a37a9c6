import assert from "node:assert/strict";
import { eventually } from "./visitor.js";

/** The embed builder, opened on a preset, and what a site owner does in it. */
export async function builderOf(host, site, preset = "") {
  const owner = await host.visit(`${site.home}embed/?preset=${preset}`, { height: 2600 });
  const { page } = owner;

  async function reveal(selector) {
    const control = await page.waitForSelector(`#builder ${selector}`);
    await control.evaluate((element) => {
      for (let at = element; (at = at.parentElement.closest("details"));) at.open = true;
    });
    return control;
  }

  /** `name` is the control's name, preceded by its input's if it is in a row: "heading", or "rate max". */
  async function set(name, value) {
    const [controlName, input] = name.split(" ").reverse();
    const control = await reveal(`${input ? `[data-input=${input}] ` : ""}[name=${controlName}]`);
    if (await control.evaluate(({ options }) => !!options)) return control.select(value);
    await control.focus();
    await control.evaluate((element) => element.select());
    return page.keyboard.sendCharacter(value);
  }

  const snippet = (pattern = /<\/(fv-calculator|iframe)>/) =>
    eventually(async () => {
      const text = await page.$eval("#snippet[aria-busy=false]", ({ textContent }) => textContent);
      assert.match(text, pattern);
      return text;
    });

  await snippet();
  return {
    ...owner,
    set,
    snippet,
    click: async (selector) => (await reveal(selector)).evaluate((element) => element.click()),
    /** Returns the builder's message about what was pasted. */
    async paste(text) {
      await set("pasted", text);
      return page.$eval("#paste-status", ({ innerText }) => innerText);
    },
  };
}
