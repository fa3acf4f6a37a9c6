import type { Pausable } from "@fv-calculator/engine/internal";
import type { LitElement } from "lit";
import type { Draft } from "../fields/draft.ts";
import type { Context } from "../mode.ts";
import type { Results } from "../state/results-controller.ts";
import type { Store } from "../state/store.ts";

/** The data passed to every view. Views change state only through the store. */
export interface View extends Context, Results {
  host: LitElement;
  store: Store;
  draft: Draft;
  printing: boolean;
  /** Runs a long action in time slices. The next edit cancels it. */
  run: (action: Pausable<void>) => void;
}
