// Keeps what was typed into a page's calculators for as long as the tab is open.
import { load, save } from "../storage.ts";
import { type Calculator, fragmentOf, linkInAddress, openFragment } from "./links.ts";

interface Typed {
  /** The shared link that the page was showing. */
  link: string;
  /** One for each calculator, empty if it was not edited. */
  fragments: string[];
}

const calculators = (): Calculator[] => [
  ...document.querySelectorAll<Calculator>("fv-calculator[data-keep-typed]"),
];

/** A link that has just been followed wins over earlier edits. */
function applies({ link }: Typed): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return !linkInAddress() || (linkInAddress() === link && visit?.type !== "navigate");
}

export async function keepTyped(): Promise<void> {
  const key = `fv-typed ${location.pathname}`;
  await customElements.whenDefined("fv-calculator");
  await Promise.all(calculators().map(({ updateComplete }) => updateComplete));
  const unedited = calculators().map(fragmentOf);
  const earlier = load<Typed>("sessionStorage", key);
  let stored = earlier && applies(earlier) ? earlier.fragments : [];
  for (const [index, calculator] of calculators().entries())
    if (stored[index]) await openFragment(calculator, stored[index]);

  const store = (): void => {
    const fragments = calculators()
      .map(fragmentOf)
      .map((fragment, index) => (fragment === unedited[index] ? "" : fragment));
    if (![...stored, ...fragments].some(Boolean)) return;
    stored = fragments;
    save("sessionStorage", key, { link: linkInAddress(), fragments } satisfies Typed);
  };
  addEventListener("pagehide", store);
  // A phone may discard a hidden tab without a `pagehide`.
  document.addEventListener("visibilitychange", store);
}
