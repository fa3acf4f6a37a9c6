import type { Pausable } from "@fv-calculator/engine/internal";
import type { LitElement } from "lit";
import type { Draft } from "../fields/draft.ts";
import type { Context } from "../mode.ts";
import type { Results } from "../state/results-controller.ts";
import type { Store } from "../state/store.ts";

/** What every view draws from. Views change nothing themselves: they tell the store. */
export interface View extends Context, Results {
  host: LitElement;
  store: Store;
  draft: Draft;
  printing: boolean;
  /** Runs a button's long work in slices. The next edit drops it. */
  run: (action: Pausable<void>) => void;
}
