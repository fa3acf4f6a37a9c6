import type { LitElement, ReactiveController } from "lit";
import { calculators, searchRootOf, reclaimSlotted } from "./children.ts";

/** Elements that suggest page content rather than a calculator's fallback content. */
const PAGE_PARTS = "main,nav,footer,article,section,aside,h1,script[src]";

const SELF_CLOSED =
  "HTML ignores the slash of a self-closed <fv-calculator />, so what follows it ends up inside it. If this one is self-closed, end it with </fv-calculator>. If not, a line break after its end tag stops this warning.";

const hasText = (node: Node): boolean =>
  node instanceof Text
    ? !!node.data.trim()
    : !/^(no)?script$|^style$/i.test(node.nodeName) &&
      !(node as Element).slot &&
      [...node.childNodes].some(hasText);

/**
 * Watches the calculator's children, and detects when a self-closed tag has enclosed the rest of
 * the page.
 */
export class ChildrenController implements ReactiveController {
  /** Whether the children are page content, which must then be shown. */
  holdsPage = false;
  private readonly host: LitElement;
  private readonly warn: (message: string) => void;
  private readonly onChange: () => void;
  private observer: MutationObserver | undefined;

  constructor(host: LitElement, onChange: () => void, warn: (message: string) => void) {
    (this.host = host).addController(this);
    this.onChange = onChange;
    this.warn = warn;
  }

  /**
   * The only sign of a self-closed tag is that it has no next sibling. A properly closed last child
   * looks the same, so plain text only triggers a warning and stays hidden.
   */
  handleEvent(): void {
    const { host } = this;
    reclaimSlotted(host);
    const isLast = !host.nextSibling;
    this.holdsPage = !!host.querySelector(calculators(host) + (isLast ? `,${PAGE_PARTS}` : ""));
    if (this.holdsPage || (isLast && hasText(host))) this.warn(SELF_CLOSED);
    host.requestUpdate();
  }

  hostConnected(): void {
    this.observer = new MutationObserver((records) => {
      const matters = ({ type, target }: MutationRecord): boolean =>
        type === "childList" || /^fv-|^a$/i.test(target.nodeName);
      if (records.some(matters)) this.onChange();
    });
    this.observer.observe(searchRootOf(this.host), {
      childList: true,
      subtree: true,
      attributes: true,
    });
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", this);
    else if (!this.holdsPage) this.handleEvent();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    document.removeEventListener("DOMContentLoaded", this);
  }
}
