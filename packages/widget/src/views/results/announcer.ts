import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Long enough for the next keystroke to arrive first. */
const DEBOUNCE_MS = 800;

/** Holds a live region's text, debounced until typing pauses. */
export class Announcer implements ReactiveController {
  text = "";
  private readonly host: ReactiveControllerHost;
  private latest = "";
  private timer: number | undefined;

  constructor(host: ReactiveControllerHost) {
    (this.host = host).addController(this);
  }

  /** Only changes made by the visitor are announced. */
  offer(text: string, byVisitor: boolean): void {
    if (text === this.latest) return;
    this.latest = text;
    clearTimeout(this.timer);
    if (!byVisitor) return void (this.text = "");
    this.timer = window.setTimeout(() => {
      this.text = text;
      this.host.requestUpdate();
    }, DEBOUNCE_MS);
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
  }
}
