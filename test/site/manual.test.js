// The markup that the element's reference shows.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";
import { assertWidgetsAnswer } from "./crawl.js";

const host = useBrowser();
const manual = readFileSync("docs-site/src/content/docs/reference/element.mdx", "utf8");

/** A child element is put into a calculator of the mode that takes it. */
function whole(markup) {
  if (markup.startsWith("<fv-calculator")) return markup;
  const modes = { "<fv-income": "retirement", "<fv-overpayment": "loan" };
  return `<fv-calculator mode="${modes[markup.split(" ")[0]] ?? "savings"}">${markup}</fv-calculator>`;
}

test("each example answers, with no warning", async () => {
  const examples = Array.from(manual.matchAll(/```html\n(.+?)```/gs), ([, markup]) =>
    whole(markup),
  );
  assert.ok(examples.length > 20);
  const warnings = [];
  const prepare = (page) =>
    page.on("console", (message) => message.type() === "warn" && warnings.push(message.text()));
  const user = await host.open(examples.join(""), { prepare });
  await assertWidgetsAnswer(user);
  assert.deepEqual(warnings, []);
  const address = await user.page.$eval(
    "[data-query]",
    ({ pathname, search }) => pathname + search,
  );
  assert.ok(manual.includes(`leads to \`${address}\``), address);
});
