import axe from "axe-core";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe finds in the page, or in part of it, as one line for each element. */
export async function violations(page, selector = "html") {
  await page.evaluate(`window.axe || (function(){${axe.source}})(), 0`);
  const found = await page.evaluate(
    (within, tags) => window.axe.run(within, { runOnly: tags }),
    selector,
    [...WCAG, "best-practice"],
  );
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
  );
}
