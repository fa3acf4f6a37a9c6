/** Longer than the gap between two steps of a drag, and too short to be noticed as a wait. */
const IDLE_MS = 200;

/** Tracks whether a slider is being dragged. Closed sections and advice are not updated meanwhile. */
export class Drag {
  isActive = false;
  private readonly host: { requestUpdate(): void };
  private frame = 0;
  private timer: number | undefined;

  constructor(host: Drag["host"]) {
    this.host = host;
  }

  /** The idle time is counted from the next frame, however long that takes to come. */
  step(): void {
    this.clearTimer();
    this.isActive = true;
    this.frame = requestAnimationFrame(() => (this.timer = window.setTimeout(this.end, IDLE_MS)));
  }

  readonly end = (): void => {
    this.clearTimer();
    if (this.isActive) this.host.requestUpdate();
    this.isActive = false;
  };

  private clearTimer(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
  }
}
