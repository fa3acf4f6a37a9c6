// The engine as the modes call it: the same functions, which a pacer may break off.
import type { Frequency, Plan, Row } from "@fv-calculator/engine";
import { pausableProject, pausableSchedule, pausableSolve } from "@fv-calculator/engine/internal";
import { paced } from "../../pacer.ts";

export const project = paced(pausableProject);
export const solve = paced(pausableSolve);
export const schedulePage = paced(pausableSchedule);

export const schedule = (plan: Plan, per: Frequency = "annually"): Row[] =>
  schedulePage(plan, { per }, 0, Infinity).rows;
