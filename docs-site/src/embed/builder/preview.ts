// A setup as a live calculator.
import type { FvCalculator } from "fv-calculator";
import { create } from "~/dom.ts";
import { elementOf, tagElement } from "../embed.ts";
import { applyStyles } from "../styles.ts";
import type { Setup } from "./setup.ts";
import { isLink } from "./urls.ts";

/** The button and the small print. */
export function slotted({ action, href, query, note }: Setup): HTMLElement[] {
  const link = Object.assign(create("a", action), {
    slot: "action",
    href: isLink(href) ? href : "",
  });
  if (query) link.dataset.query = query;
  const smallPrint = Object.assign(create("p", note), { slot: "note" });
  return [link, smallPrint].filter(({ textContent }) => textContent);
}

/** Changes only what differs, so that an open panel stays open. */
export function updatePreview(preview: FvCalculator, setup: Setup): void {
  for (const name of preview.getAttributeNames()) {
    if (name !== "style" && !(name in setup.attributes)) preview.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(setup.attributes)) {
    if (preview.getAttribute(name) !== value) preview.setAttribute(name, value);
  }
  applyStyles(preview, setup);
  preview.replaceChildren(...setup.children.map(tagElement), ...slotted(setup));
}

export function previewOf(setup: Setup): FvCalculator {
  const preview = elementOf(setup);
  updatePreview(preview, setup);
  return preview;
}
