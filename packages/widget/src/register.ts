import { FvCalculator } from "./fv-calculator.ts";

/** Does nothing on a server, or if the tag is already defined. */
export function register(): void {
  if (typeof window !== "undefined" && !customElements.get("fv-calculator")) {
    customElements.define("fv-calculator", FvCalculator);
  }
}
