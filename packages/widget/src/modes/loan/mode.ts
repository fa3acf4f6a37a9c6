import { BAND_FIELDS, GOAL_FIELDS, scenariosOf } from "../../fields/plan-fields.ts";
import type { Mode } from "../../mode.ts";
import { planDefaults } from "../shared/defaults.ts";
import { editsForPlan } from "../shared/from-plan.ts";
import { paymentFrequency } from "../shared/payments.ts";
import { TERM_ROWS } from "../shared/term-rows.ts";
import { additions } from "./additions.ts";
import type { LoanOutcome } from "./answer.ts";
import { calculate } from "./calculation.ts";
import { LOAN_FIELDS, LOAN_LISTS } from "./fields.ts";
import { guidance } from "./guidance.ts";
import { problems } from "./problems.ts";
import { report } from "./report.ts";
import { toLoan } from "./to-loan.ts";

export const loan = {
  name: "loan",
  fields: {
    solveFor: GOAL_FIELDS.solveFor,
    ...LOAN_FIELDS,
    target: { ...GOAL_FIELDS.target, initial: "0", more: "payments" },
    variance: { ...BAND_FIELDS.variance, onlyIfSet: true },
  },
  lists: { ...LOAN_LISTS, ...scenariosOf(LOAN_FIELDS) },
  form: [
    { names: ["price"], option: true },
    { names: ["downPayment"], option: true },
    { names: ["principal"] },
    { names: ["rate", "ratePer"], per: true },
    ...TERM_ROWS,
    { names: ["firstPaymentDate"], option: true },
    { names: ["minimumShare"] },
    { names: ["contribution", "contributionFrequency"], per: true },
    {
      names: ["overpayment"],
      every: ({ main }): string => paymentFrequency(toLoan({ main, lists: {} })),
    },
  ],
  defaults: planDefaults,
  toPlan: toLoan,
  fromPlan: (plan, edits) => editsForPlan({ fields: LOAN_FIELDS, lists: LOAN_LISTS }, plan, edits),
  calculate,
  problems,
  guidance,
  additions,
  report,
} satisfies Mode<LoanOutcome>;
