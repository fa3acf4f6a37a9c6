import type { LitElement, ReactiveController } from "lit";
import { calculators, searchRootOf, reclaimSlotted } from "./children.ts";

/** What belongs to a page, and not to a calculator's fallback content. */
const PAGE_PARTS = "main,nav,footer,article,section,aside,h1,script[src]";

const SELF_CLOSED =
  "HTML ignores the slash of a self-closed <fv-calculator />, so what follows it ends up inside it. If this one is self-closed, end it with </fv-calculator>. If not, a line break after its end tag stops this warning.";

const hasText = (node: Node): boolean =>
  node instanceof Text
    ? !!node.data.trim()
    : !/^(no)?script$|^style$/i.test(node.nodeName) &&
      !(node as Element).slot &&
      [...node.childNodes].some(hasText);

/** Watches a calculator's children, and notices when they are really the rest of the page. */
export class ChildrenController implements ReactiveController {
  /** Whether the content is the page's, and so has to be shown. */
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
   * A self-closed tag leaves no trace but that nothing comes after it. The same is true of a closed
   * one at the end of its parent, so mere text earns a warning and stays hidden.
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
        type === "childList" || /^fv-/i.test(target.nodeName);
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
