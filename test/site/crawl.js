import assert from "node:assert/strict";
import { eventually } from "../support/visitor.js";

const fetched = new Map();

function textAt(url) {
  if (!fetched.has(url))
    fetched.set(
      url,
      fetch(url).then((response) => (response.ok ? response.text() : undefined)),
    );
  return fetched.get(url);
}

/** Every link leads to a file of the site and to an anchor in it, and nothing is asked of another host. */
export async function assertLinksWork({ page, requests }, home) {
  const links = await page.$$eval("a[href]", (all) => all.map(({ href }) => href));
  assert.deepEqual(
    [...links, ...requests].filter((url) => !url.startsWith(home) && !url.startsWith("data:")),
    [],
  );
  for (const link of links) {
    const [file, anchor] = link.split("#");
    const text = await textAt(file);
    assert.ok(text && (!anchor || text.includes(`id="${anchor}"`)), `Dead link: ${link}`);
  }
}

export const assertWidgetsAnswer = ({ page }) =>
  eventually(async () => {
    const unanswered = await page.$$eval("fv-calculator", (all) =>
      all
        .filter(
          (each) =>
            !each.result || !/\d/.test(each.shadowRoot.querySelector("[part=answer]").innerText),
        )
        .map((each) => each.outerHTML),
    );
    assert.deepEqual(unanswered, []);
  });
