// Which child elements are a calculator's own, wherever the HTML parser has put them.

export const calculators = (host: Element): string => `fv-calculator,${host.localName}`;

/**
 * WordPress turns a blank line into `</p><p>`, which closes a calculator that began in a paragraph.
 * Its remaining children then lie somewhere after it in that paragraph's parent.
 */
export const searchRootOf = (host: Element): ParentNode => host.closest("p")?.parentNode ?? host;

/** A stray keeps its first owner, so that removing a calculator hands nothing to the one before. */
const adopters = new WeakMap<Element, Element>();

/** At any depth, since editors wrap them, but none of another calculator's. */
export function childrenOf(host: Element, tag: string): Element[] {
  const selector = calculators(host);
  let latest: Element | undefined;
  return [...searchRootOf(host).querySelectorAll(`${selector},${tag}`)].filter((element) => {
    const around = element.closest(selector);
    if (around === element) latest = element;
    else if (!around && latest === host && !adopters.has(element)) adopters.set(element, host);
    return around !== element && (around ?? adopters.get(element)) === host;
  });
}

/** Only a direct child can fill a slot, so one that an editor has wrapped or cut off is put back. */
export function reclaimSlotted(host: Element): void {
  for (const element of childrenOf(host, "[slot=action],[slot=note]")) {
    const parent = element.parentElement;
    const isAstray =
      parent?.localName === "p" ||
      (parent === searchRootOf(host) && !parent?.localName.includes("-"));
    if (isAstray) host.append(element);
  }
}
