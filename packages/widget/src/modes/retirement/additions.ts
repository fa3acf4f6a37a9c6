import type { Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { eventOffers } from "../shared/additions.ts";
import type { RetirementOutcome } from "./answer.ts";

export function additions(context: Context, { plan }: RetirementOutcome): Offer[] {
  const untilRetirement = String(Math.max(Number(plan.retirementAge) - Number(plan.age), 0) || 0);
  return eventOffers(context, untilRetirement, plan.rate);
}
