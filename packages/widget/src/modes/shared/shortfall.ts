import { type Pausable, pausableShortfall, type Shortfall } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { PlanAnswer } from "./outcome.ts";

/** The first withdrawal that cannot be paid in full, if there is one. */
export function* shortfallOf({ plan, projection }: PlanAnswer): Pausable<Shortfall | undefined> {
  if (!projection.depletedAt) return undefined;
  return (yield* attempt(() => pausableShortfall(plan))) ?? undefined;
}
