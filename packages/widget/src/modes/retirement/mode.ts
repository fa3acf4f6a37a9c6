import { choice } from "../../fields/field.ts";
import { BAND_FIELDS, ODDS_FIELDS, scenariosOf } from "../../fields/plan-fields.ts";
import type { Mode } from "../../mode.ts";
import { additions } from "./additions.ts";
import type { RetirementOutcome } from "./answer.ts";
import { calculate, guidance, problems } from "./calculation.ts";
import { CONFIDENCE_FIELDS, RETIREMENT_FIELDS, RETIREMENT_LISTS } from "./fields.ts";
import { report } from "./report.ts";
import { editsForRetirement, roughPlan } from "./to-retirement.ts";

export const retirement = {
  name: "retirement",
  fields: {
    solveFor: choice("future-value", "contribution", "spending", "retirement-age"),
    ...RETIREMENT_FIELDS,
    ...ODDS_FIELDS,
    ...CONFIDENCE_FIELDS,
    variance: { ...BAND_FIELDS.variance, onlyIfSet: true },
  },
  lists: { ...RETIREMENT_LISTS, ...scenariosOf(RETIREMENT_FIELDS) },
  form: [
    { names: ["age", "retirementAge"], apart: true },
    { names: ["principal"] },
    { names: ["contribution", "contributionFrequency"], per: true },
    { names: ["spending"], every: (): string => "monthly" },
    { names: ["pension", "pensionAge"], apart: true },
    { names: ["rate", "inflation"], apart: true },
  ],
  defaults: (_, { formats, compoundingOptions = ["monthly"] }) => ({
    principal: "25000",
    contribution: "500",
    rate: "6",
    inflation: "2.5",
    compounding: compoundingOptions.includes("monthly") ? "monthly" : (compoundingOptions[0] ?? ""),
    decimals: String(formats.currencyPlaces),
  }),
  toPlan: roughPlan,
  fromPlan: editsForRetirement,
  calculate,
  problems,
  guidance,
  additions,
  report,
} satisfies Mode<RetirementOutcome>;
