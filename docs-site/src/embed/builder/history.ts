// Keeps the setup in the browser's history. A setup that replaces another gets an entry of its own,
// so that Back undoes it.
import { addressOf, hasSettings } from "./address.ts";
import type { Setup } from "./setup.ts";

/** Marks the entries that were written here. */
const STATE = { isBuilders: true };

export function saveAddress(setup: Setup): void {
  history.replaceState(STATE, "", addressOf(setup));
}

export function pushAddress(previous: Setup, next: Setup): void {
  saveAddress(previous);
  history.pushState(STATE, "", addressOf(next));
}

/** False after a link to a heading of this page, which leaves the setup as it is. */
export const isAtSetup = (): boolean => !!history.state?.isBuilders || hasSettings();
