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
  const earlier = load<Typed>("sessionStorage", key);
  const stored = earlier && applies(earlier) ? earlier.fragments : [];

  // Comparing with the opening values would not do: after Back, the browser restores the edits into them.
  const edited = new Set(stored.flatMap((fragment, index) => (fragment ? [index] : [])));
  for (const type of ["input", "click", "keydown"])
    addEventListener(
      type,
      ({ target }) => edited.add(calculators().indexOf(target as Calculator)),
      { capture: true },
    );

  await customElements.whenDefined("fv-calculator");
  for (const [index, calculator] of calculators().entries())
    if (stored[index]) await openFragment(calculator, stored[index]);

  const store = (): void => {
    const fragments = calculators().map((each, index) =>
      edited.has(index) ? fragmentOf(each) : "",
    );
    if (fragments.some(Boolean))
      save("sessionStorage", key, { link: linkInAddress(), fragments } satisfies Typed);
  };
  addEventListener("pagehide", store);
  // A phone may discard a hidden tab without a `pagehide`.
  document.addEventListener("visibilitychange", store);
}
