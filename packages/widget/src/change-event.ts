import type { Amortization, Loan, Projection } from "@fv-calculator/engine";
import type { Answer } from "./mode.ts";

/** Fired for the first result and whenever it changes. It bubbles and crosses shadow roots. */
export type FvChangeEvent = CustomEvent<{
  plan: Loan;
  result: Projection | Amortization;
  /** False for the first result, and for one that a script, a link or the page's attributes changed. */
  byVisitor: boolean;
}>;

/** Fires `fv-change` for each answer that differs from the one before. */
export class ChangeDispatcher {
  private readonly host: EventTarget;
  private answer: Answer | undefined;
  private json: string | undefined;

  constructor(host: EventTarget) {
    this.host = host;
  }

  report(answer: Answer | undefined, byVisitor: boolean): void {
    if (answer === this.answer) return;
    const json = answer && JSON.stringify({ plan: answer.plan, result: answer.projection });
    const isNew = json !== this.json;
    [this.answer, this.json] = [answer, json];
    if (!json || !isNew) return;
    const init = { detail: { ...JSON.parse(json), byVisitor }, bubbles: true, composed: true };
    this.host.dispatchEvent(new CustomEvent("fv-change", init));
  }
}
