import { FvCalculator } from "./fv-calculator.ts";

/** Does nothing on a server, or where another copy came first. */
export function register(): void {
  if (typeof window !== "undefined" && !customElements.get("fv-calculator")) {
    customElements.define("fv-calculator", FvCalculator);
  }
}
