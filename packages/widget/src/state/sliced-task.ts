import type { Pausable } from "@fv-calculator/engine/internal";
import { Task, TaskStatus } from "@lit/task";
import type { ReactiveControllerHost } from "lit";

/** Enough for an ordinary plan to finish within the update that asks for it, on a slow phone too. */
const FIRST_SLICE = { ms: 40, leastSteps: 8 };
/** Under one frame. */
const SLICE = { ms: 12, leastSteps: 1 };

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

interface Job<Result> {
  args: unknown[];
  steps: Pausable<Result>;
  done: boolean;
  /** It was left to the task, so the host has yet to be updated with its result. */
  isSliced?: boolean;
  result?: Result;
}

function advance<Result>(job: Job<Result>, { ms, leastSteps }: typeof SLICE): void {
  const deadline = performance.now() + ms;
  for (let steps = 1; !job.done; steps++) {
    const step = job.steps.next();
    if (step.done) Object.assign(job, { done: true, result: step.value });
    else if (steps >= leastSteps && performance.now() > deadline) return;
  }
}

interface Timing {
  /** Finish now, however long it takes: a script's call and printing are synchronous. */
  sync?: boolean;
  /** Do no work now, and start after so many milliseconds. */
  delay?: number;
}

/** Runs a generator in slices, so that long work does not block the page. New arguments drop it. */
export class SlicedTask<Result> {
  /** The last result, which is for earlier arguments while a job is running. */
  latest: Result | undefined;
  private job: Job<Result> | undefined;
  private readonly task: Task<[Job<Result>, number]>;

  constructor(host: ReactiveControllerHost) {
    this.task = new Task(host, {
      autoRun: false,
      task: async ([job, delay]) => {
        await sleep(delay);
        for (; job === this.job && !job.done; await sleep(0)) advance(job, SLICE);
      },
      // A task swallows errors. A refusal is a result, so whatever is thrown here is a bug.
      onError: reportError,
    });
  }

  /** Settles when the host has been told that the running job has ended. `undefined` if there is none. */
  get pending(): Promise<unknown> | undefined {
    const { job, task } = this;
    return job?.isSliced && task.status === TaskStatus.PENDING ? task.taskComplete : undefined;
  }

  /**
   * The result of `start` for these arguments, which are compared by identity. Until it is there,
   * gives `undefined`; the host is updated when it is.
   */
  resultFor(
    args: unknown[],
    start: () => Pausable<Result>,
    { sync, delay }: Timing = {},
  ): Result | undefined {
    let { job } = this;
    if (!job || args.some((arg, index) => arg !== job?.args[index])) {
      job = this.job = { args, steps: start(), done: false };
      if (delay === undefined) advance(job, FIRST_SLICE);
      job.isSliced = !job.done && !sync;
      if (job.isSliced) void this.task.run([job, delay ?? 0]);
    }
    if (sync) advance(job, { ms: 0, leastSteps: Infinity });
    if (job.done) this.latest = job.result;
    return job.result;
  }

  /** Drops the running job, and gives no result. */
  cancel(): undefined {
    this.job = undefined;
  }
}
