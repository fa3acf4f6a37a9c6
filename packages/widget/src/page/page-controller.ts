import type { LitElement, ReactiveController } from "lit";
import { inheritsRightToLeft } from "./direction.ts";
import { lightness } from "./lightness.ts";
import { followTextSize } from "./text-size.ts";

/** The element and its ancestors, crossing shadow roots. */
function ancestors(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? ancestors(parent) : [])];
}

/** Uses the nearest solid background colour. With none, or with an image, uses the text colour. */
function isDark(elements: Element[]): boolean {
  for (const { backgroundColor, backgroundImage } of elements.map((each) =>
    getComputedStyle(each),
  )) {
    const background = lightness(backgroundColor);
    if (background !== undefined) return background < 0.5;
    if (backgroundImage !== "none") break;
  }
  return (lightness(getComputedStyle(elements[0] as Element).color) ?? 0) > 0.5;
}

const WINDOW_EVENTS = ["beforeprint", "afterprint", "transitionend"];

/** Tracks the host page's language, direction, colour scheme and print state. */
export class PageController implements ReactiveController {
  language = "";
  dark = false;
  printing = false;
  private readonly host: LitElement;
  private readonly onLanguage: () => void;
  private rightToLeft = false;
  private hasMeasured = false;
  private stop: (() => void) | undefined;

  constructor(host: LitElement, onLanguage: () => void) {
    (this.host = host).addController(this);
    this.onLanguage = onLanguage;
  }

  readonly refresh = (): void => {
    if (!this.host.isConnected) return;
    followTextSize(this.host.renderRoot);
    const elements = ancestors(this.host);
    const language = elements.find((each) => each.hasAttribute("lang"))?.getAttribute("lang") ?? "";
    const dark = isDark(elements);
    const rightToLeft = inheritsRightToLeft(this.host);
    const newLanguage = language !== this.language || rightToLeft !== this.rightToLeft;
    if (dark === this.dark && !newLanguage) return;
    this.dark = dark;
    this.language = language;
    this.rightToLeft = rightToLeft;
    if (newLanguage) this.onLanguage();
    this.host.requestUpdate();
  };

  hostConnected(): void {
    const elements = ancestors(this.host);
    const observer = new MutationObserver(this.refresh);
    for (const element of elements) observer.observe(element, { attributes: true });
    const print = matchMedia("print");
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    const listener = ({ type, target }: Event): void => {
      if (target === scheme || elements.includes(target as Element)) this.refresh();
      else if (type !== "transitionend") {
        this.printing = type === "beforeprint" || (type === "change" && print.matches);
        this.host.requestUpdate();
        // print() lays out the page before any microtask runs, so Lit's async update would be too
        // late.
        if (this.printing) this.host["performUpdate"]();
      }
    };
    const aborter = new AbortController();
    const options = { signal: aborter.signal };
    for (const type of WINDOW_EVENTS) addEventListener(type, listener, options);
    for (const query of [print, scheme]) query.addEventListener("change", listener, options);
    this.printing = print.matches;
    this.stop = () => {
      observer.disconnect();
      aborter.abort();
    };
    this.refresh();
  }

  hostUpdated(): void {
    const root = this.host.renderRoot;
    if (this.hasMeasured || !root.querySelector(".sensor")) return;
    this.hasMeasured = true;
    // Measuring forces layout, so wait until other calculators have rendered.
    queueMicrotask(() => followTextSize(root));
  }

  hostDisconnected(): void {
    this.stop?.();
  }
}
