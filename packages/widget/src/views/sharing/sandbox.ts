// Fallbacks for a sandboxed frame, which silently blocks downloads and print().
import { html } from "lit";
import { focusLater } from "../../ui/focus.ts";
import type { View } from "../../ui/view.ts";

function offer(view: View, what: "csv" | "print", text: string): void {
  view.store.show({ copied: { what, text, done: false } });
  focusLater(view, "way-round");
}

/** A blocked download cannot be detected, so the text is shown whenever there may be a sandbox. */
export function offerCsv(view: View, csv: string): void {
  const sandboxedPage = origin === "null" && location.protocol !== "file:";
  if (parent !== window || sandboxedPage) offer(view, "csv", csv.replace("\uFEFF", ""));
}

/**
 * Shows the link if `start` does not begin printing. Phones begin asynchronously, which hides it
 * again.
 */
export function printOrOffer(view: View, start: () => void, address: string): void {
  let begun = false;
  const begin = (): void => {
    begun = true;
    view.store.show({ copied: undefined });
  };
  addEventListener("beforeprint", begin, { once: true });
  start();
  if (!begun) offer(view, "print", address);
}

export function sandboxFallback({ t, store }: View): unknown {
  const { what, text = "" } = store.display.copied ?? {};
  if (what !== "csv" && what !== "print") return "";
  return html`<div class="field screen">
    <label for="way-round">${t(`blocked.${what}`)}</label>
    <textarea
      id="way-round"
      part="input"
      dir="ltr"
      rows=${what === "csv" ? 6 : 2}
      readonly
      .value=${text}
      @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
    ></textarea>
  </div>`;
}
