// Finds a calculator's child elements, even where the HTML parser has moved them outside it.

export const calculators = (host: Element): string => `fv-calculator,${host.localName}`;

/**
 * WordPress turns a blank line into `</p><p>`, which closes a calculator that began in a paragraph.
 * Its remaining children then lie somewhere after it in that paragraph's parent.
 */
export const searchRootOf = (host: Element): ParentNode => host.closest("p")?.parentNode ?? host;

/**
 * A displaced child keeps its first owner, so removing a calculator does not pass it to the
 * previous one.
 */
const firstOwners = new WeakMap<Element, Element>();

/** Matches at any depth, since editors wrap children, but excludes those of other calculators. */
export function childrenOf(host: Element, tag: string): Element[] {
  const selector = calculators(host);
  let latest: Element | undefined;
  return [...searchRootOf(host).querySelectorAll(`${selector},${tag}`)].filter((element) => {
    const around = element.closest(selector);
    if (around === element) latest = element;
    else if (!around && latest === host && !firstOwners.has(element))
      firstOwners.set(element, host);
    return around !== element && (around ?? firstOwners.get(element)) === host;
  });
}

/** Only a direct child can fill a slot, so move back any that an editor wrapped or displaced. */
export function reclaimSlotted(host: Element): void {
  for (const element of childrenOf(host, "[slot=action],[slot=note]")) {
    const parent = element.parentElement;
    const isDisplaced =
      parent?.localName === "p" ||
      (parent === searchRootOf(host) && !parent?.localName.includes("-"));
    if (isDisplaced) host.append(element);
  }
}
