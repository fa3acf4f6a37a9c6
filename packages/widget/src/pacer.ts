// Long work must not freeze the page. The modes call the engine as plain functions, and a pacer may
// break off such a call. All is then asked for again a moment later: the calls that were finished
// answer at once, and the broken one goes on from where it was.
import { PlanError } from "@fv-calculator/engine";
import { runToEnd, type Pausable } from "@fv-calculator/engine/internal";

/** Of the engine's time in one turn. An ordinary plan takes a small part of it. */
const SLICE_MS = 30;

/** Made only when it is thrown: an error made while the script loads has V8 parse all of it again. */
class Paused extends Error {}

interface Call {
  work: Pausable<unknown>;
  /** Gives its result, or throws its refusal. */
  outcome?: () => unknown;
}

/** So that a refusal before the first step is kept like any other. */
function* resumable(start: () => Pausable<unknown>): Pausable<unknown> {
  return yield* start();
}

let active: Pacer | undefined;

/** Keeps the engine's calls for one state of the form. */
export class Pacer {
  private readonly calls = new Map<string, Call>();
  private spent = 0;

  /** `undefined` where `work` was broken off, and is to be run again. */
  run<Result>(work: () => Result): { result: Result } | undefined {
    const outer = active;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- The modes reach it through `paced`.
    active = this;
    this.spent = 0;
    try {
      return { result: work() };
    } catch (error) {
      if (!(error instanceof Paused)) throw error;
      return undefined;
    } finally {
      active = outer;
    }
  }

  call(key: string, start: () => Pausable<unknown>): unknown {
    if (!this.calls.has(key)) this.checkTime();
    const call = this.calls.get(key) ?? { work: resumable(start) };
    this.calls.set(key, call);
    while (!call.outcome) {
      this.step(key, call);
      if (!call.outcome) this.checkTime();
    }
    return call.outcome();
  }

  private step(key: string, call: Call): void {
    try {
      const { done, value } = this.timed(() => call.work.next());
      if (done) call.outcome = () => value;
    } catch (error) {
      // Anything but a refusal, such as code that is still on its way, is worth a new start.
      if (!(error instanceof PlanError)) this.calls.delete(key);
      call.outcome = () => {
        throw error;
      };
    }
  }

  private checkTime(): void {
    if (this.spent > SLICE_MS) throw new Paused();
  }

  private timed<Result>(work: () => Result): Result {
    const start = performance.now();
    try {
      return work();
    } finally {
      this.spent += performance.now() - start;
    }
  }
}

let names = 0;

/** An engine call that a pacer may break off. Outside one, as for a page's script, it runs through. */
export function paced<Given extends unknown[], Result>(
  start: (...given: Given) => Pausable<Result>,
): (...given: Given) => Result {
  const name = names++;
  return (...given) =>
    active
      ? (active.call(JSON.stringify([name, given]), () => start(...given)) as Result)
      : runToEnd(start(...given));
}
