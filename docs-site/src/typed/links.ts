// Moves a visitor's edits in and out of a calculator, as the fragment of a shared link.
export type Calculator = HTMLElementTagNameMap["fv-calculator"];

export const fragmentOf = (calculator: Calculator): string => new URL(calculator.shareUrl()).hash;

/** The fragment of the page's address, if that is a shared link. */
export const linkInAddress = (): string => (location.hash.startsWith("#fv=") ? location.hash : "");

/** Opens the link as if it had been followed, but leaves the address and the scrolling alone. */
export async function openFragment(calculator: Calculator, fragment: string): Promise<void> {
  await calculator.updateComplete;
  const address = location.href;
  calculator.scrollIntoView = (): void => undefined;
  history.replaceState(history.state, "", fragment);
  dispatchEvent(new HashChangeEvent("hashchange"));
  history.replaceState(history.state, "", address);
  await calculator.updateComplete;
  Reflect.deleteProperty(calculator, "scrollIntoView");
}
