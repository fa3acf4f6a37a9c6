import { html, type TemplateResult } from "lit";
import { focusLater } from "./focus.ts";
import { button, dynamicText, when } from "./markup.ts";
import type { View } from "./view.ts";

/**
 * Where there is no clipboard (plain http, a sandboxed frame), the text is shown for copying. If
 * `refusalOf` gives a message, that is shown and nothing is copied.
 */
export function copyButton(
  view: View,
  what: string,
  label: string,
  textToCopy: () => string,
  refusalOf?: (text: string) => string | undefined,
): TemplateResult {
  const { t, store } = view;
  const copy = (): void => {
    const text = textToCopy();
    const failure = refusalOf?.(text);
    if (failure) return store.show({ failure, copied: undefined });
    const finish = (done: boolean): void => {
      store.show({ copied: { what, text, done } });
      if (!done) focusLater(view, "by-hand");
    };
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => finish(true),
        () => finish(false),
      );
  };
  const { copied } = store.display;
  const caption = copied?.what === what && copied.done ? `✓ ${t("action.copied")}` : label;
  return button(html`<span aria-live="polite">${dynamicText(caption)}</span>`, copy, "screen");
}

export function copyByHand({ t, store }: View, what: string): unknown {
  const { copied } = store.display;
  return when(
    copied?.what === what && !copied.done,
    () =>
      html`<div class="field screen">
        <label for="by-hand">${t("action.copyByHand")}</label>
        <div class="box">
          <input
            id="by-hand"
            part="input"
            type="text"
            dir="ltr"
            readonly
            .value=${copied?.text ?? ""}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
          />
        </div>
      </div>`,
  );
}
