import type { View } from "./view.ts";

/**
 * Moves the focus after the next render, which may remove the control that was pressed. An input's
 * text is selected, as by the Tab key, so that typing replaces it.
 */
export function focusLater({ host }: View, id: string): void {
  void host.updateComplete.then(() => {
    const control = host.shadowRoot?.getElementById(id);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  });
}
