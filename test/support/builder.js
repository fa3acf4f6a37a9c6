import assert from "node:assert/strict";
import { eventually } from "./visitor.js";

/** The embed builder, opened on a preset, and what a site owner does in it. */
export const builderOf = (host, site, preset = "") =>
  builderAt(host, `${site.home}embed/?preset=${preset}`);

export async function builderAt(host, address) {
  const owner = await host.visit(address, { height: 2600 });
  const { page } = owner;

  async function reveal(selector) {
    const control = await page.waitForSelector(`#builder ${selector}`);
    await control.evaluate((element) => {
      for (let at = element; (at = at.parentElement.closest("details"));) at.open = true;
    });
    return control;
  }

  /** `name` is the control's name, after its row's if it is in one: "heading", "rate max" or "0 months". */
  function controlNamed(name) {
    const [controlName, row] = name.split(" ").reverse();
    const within = row ? `:is([data-input="${row}"], [data-subject="${row}"]) ` : "";
    return reveal(`${within}[name=${controlName}]`);
  }

  async function set(name, value) {
    const control = await controlNamed(name);
    if (await control.evaluate(({ options }) => !!options)) return control.select(value);
    await control.focus();
    await control.evaluate((element) => element.select());
    return value ? page.keyboard.sendCharacter(value) : page.keyboard.press("Backspace");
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
    shown: async (name) => (await controlNamed(name)).evaluate(({ value }) => value),
    snippet,
    click: async (selector) => (await reveal(selector)).evaluate((element) => element.click()),
    /** Returns the builder's message about what was pasted. */
    async paste(text) {
      await set("pasted", text);
      return page.$eval("#paste-status", ({ innerText }) => innerText);
    },
  };
}
