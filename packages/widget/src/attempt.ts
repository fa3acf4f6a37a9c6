import { type Issue, PlanError } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import type { I18n } from "./text/i18n/translate.ts";

/** Runs an engine call. If it throws a `PlanError`, returns `undefined` and appends to `issues`. */
export function* attempt<T>(
  call: () => Pausable<T>,
  issues: Issue[] = [],
): Pausable<T | undefined> {
  // Short calls never yield by themselves, and many of them in a row would block the page.
  yield;
  try {
    return yield* call();
  } catch (error) {
    if (!(error instanceof PlanError)) throw error;
    issues.push(...error.issues);
    return undefined;
  }
}

/** The message for a schedule or explanation that the engine rejected although the plan is valid. */
export const refusalText = ({ t }: I18n, [first]: Issue[]): string =>
  t(`error.${first?.reason ?? "work"}`);
