// The entry `fv-calculator`, for bundlers: it registers the element.
import type { FvCalculator, FvChangeEvent } from "./element.ts";
import { register } from "./register.ts";

export * from "./element.ts";

register();

declare global {
  interface HTMLElementTagNameMap {
    "fv-calculator": FvCalculator;
  }
  interface GlobalEventHandlersEventMap {
    "fv-change": FvChangeEvent;
  }
}
