import type { LitElement, ReactiveController } from "lit";

/** Keeps the results as tall as they were while there is no answer, so that the page does not jump. */
export class ReservedHeight implements ReactiveController {
  private readonly host: LitElement;
  private readonly hasAnswer: () => boolean;

  constructor(host: LitElement, hasAnswer: () => boolean) {
    (this.host = host).addController(this);
    this.hasAnswer = hasAnswer;
  }

  hostUpdate(): void {
    for (const box of this.host.renderRoot.querySelectorAll<HTMLElement>(".details, #panel")) {
      box.style.minHeight = this.hasAnswer() ? "" : getComputedStyle(box).height;
    }
  }
}
