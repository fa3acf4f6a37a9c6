/**
 * Whether the page runs right to left here, by `dir` or by CSS. The styles need this as an
 * attribute, since `:dir()` is missing from the oldest supported Chrome.
 */
export const inheritsRightToLeft = (element: Element): boolean =>
  element.isConnected && getComputedStyle(element).direction === "rtl";
