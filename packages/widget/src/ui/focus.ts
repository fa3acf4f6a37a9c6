import type { View } from "./view.ts";

/** Moves the focus after the next render, which may remove the control that was pressed. */
export function focusLater({ host }: View, id: string): void {
  void host.updateComplete.then(() => host.shadowRoot?.getElementById(id)?.focus());
}
