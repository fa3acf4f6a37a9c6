import {
  BAND_FIELDS,
  GOAL_FIELDS,
  ODDS_FIELDS,
  PLAN_FIELDS,
  PLAN_LISTS,
  scenariosOf,
} from "../../fields/plan-fields.ts";
import type { Mode } from "../../mode.ts";
import { planDefaults } from "../shared/defaults.ts";
import { editsForPlan } from "../shared/from-plan.ts";
import { TERM_ROWS } from "../shared/term-rows.ts";
import { toPlan } from "../shared/to-plan.ts";
import { additions } from "./additions.ts";
import { calculate, type SavingsOutcome } from "./calculation.ts";
import { guidance, problems } from "./guidance.ts";
import { report } from "./report.ts";

/** What does my money grow to? */
export const savings = {
  name: "savings",
  fields: { ...GOAL_FIELDS, ...PLAN_FIELDS, ...BAND_FIELDS, ...ODDS_FIELDS },
  lists: { ...PLAN_LISTS, ...scenariosOf(PLAN_FIELDS) },
  form: [
    { names: ["target"], under: ["targetIn"] },
    { names: ["principal"] },
    { names: ["rate", "ratePer"], per: true, under: ["rateType"] },
    ...TERM_ROWS,
    { names: ["compounding"] },
    { names: ["contribution", "contributionFrequency"], per: true, under: ["timing"] },
  ],
  defaults: planDefaults,
  toPlan,
  fromPlan: (plan, edits) => editsForPlan({ fields: PLAN_FIELDS, lists: PLAN_LISTS }, plan, edits),
  calculate,
  problems,
  guidance,
  additions,
  report,
} satisfies Mode<SavingsOutcome>;
