import {
  BALANCE,
  choice,
  type Field,
  type Fields,
  type List,
  PAYMENT,
  TIME,
} from "../../fields/field.ts";
import { PLAN_FIELDS, PLAN_LISTS } from "../../fields/plan-fields.ts";
import { without } from "../../fields/draft.ts";

/** The fields that only loans have. */
export const LENDING_FIELDS = {
  /** For a loan: equal repayments (`level`), or equal parts of the principal plus interest (`equal-principal`). */
  method: { ...choice("level", "equal-principal"), more: "payments", omitDefault: true },
  /** For a loan: the number of years at the start in which only interest is paid. */
  interestOnlyYears: { ...TIME, sliderRange: [0, 10], more: "payments", omitDefault: true },
  /** For a loan: an extra amount paid with every repayment. */
  overpayment: { ...BALANCE, step: PAYMENT.step, sliderRange: [0, 2000], omitDefault: true },
  /** For a loan: whether paying extra ends it early (`shorten`) or lowers the repayment (`recast`). */
  afterOverpayment: { ...choice("shorten", "recast"), more: "payments", omitDefault: true },
  /** For a loan: keep one repayment amount across all rate changes (`level`), or recalculate it at each (`recast`). */
  afterRateChange: { ...choice("level", "recast"), more: "payments", omitDefault: true },
  /** For a loan: a fee paid at the start. It changes the APR and the total cost. */
  upfrontFee: {
    ...BALANCE,
    range: ["range.upfrontFee"],
    step: "100",
    sliderRange: [0, 10_000],
    more: "costs",
    omitDefault: true,
  },
} as const satisfies Fields;

const plan = PLAN_FIELDS;

/** The main form has the amount, rate and term. Lender conventions go under "More options". */
export const LOAN_FIELDS = {
  ...plan,
  rateType: { ...plan.rateType, more: "method", neutral: true },
  compounding: { ...plan.compounding, more: "method", neutral: true },
  contribution: { ...plan.contribution, signed: "ignored" },
  contributionFrequency: { ...plan.contributionFrequency, more: "payments", neutral: true },
  timing: { ...plan.timing, more: "payments", neutral: true },
  contributionGrowth: { ...plan.contributionGrowth, onlyIfSet: true },
  contributionYears: { ...plan.contributionYears, onlyIfSet: true },
  inflation: { ...plan.inflation, onlyIfSet: true },
  fee: { ...plan.fee, onlyIfSet: true },
  tax: { ...plan.tax, onlyIfSet: true },
  convention: { ...plan.convention, onlyIfSet: true },
  rounding: { ...plan.rounding, neutral: true },
  ...LENDING_FIELDS,
} as const satisfies Fields;

export const LOAN_LISTS = {
  /** For a loan: a voluntary extra payment, made with the next repayment. Up to 1,200. */
  overpayments: {
    tag: "overpayment",
    most: PLAN_LISTS.flows.most,
    titles: ["form.overpayOnce", "form.overpayRegularly"],
    fields: {
      /** Required. The amount, 0 or more. */
      amount: { ...BALANCE, initial: "", blank: "required" },
      /** How often it is paid. */
      frequency: PLAN_LISTS.flows.fields.frequency,
      /** When it starts: years from the start of the loan, or a date. */
      start: PLAN_LISTS.flows.fields.start,
      /** With `at-start`, a recurring one first falls due at `start`, and not one period later. */
      firstPayment: PLAN_LISTS.flows.fields.firstPayment,
      /** When a recurring overpayment stops: years from the start of the loan, or a date. By default it runs to the end. */
      end: PLAN_LISTS.flows.fields.end,
    },
  },
  ...PLAN_LISTS,
  // Percent-of-balance withdrawals do not apply to loans.
  flows: {
    ...PLAN_LISTS.flows,
    fields: without<Field>(PLAN_LISTS.flows.fields, (name) => name === "share"),
  },
} satisfies Record<string, List>;
