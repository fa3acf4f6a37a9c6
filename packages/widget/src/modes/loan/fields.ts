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

/** What a loan has and a plan has not. */
export const LENDING_FIELDS = {
  /** For a loan: equal repayments (`level`), or equal parts of the principal plus the interest. */
  method: { ...choice("level", "equal-principal"), more: "payments", omitDefault: true },
  /** For a loan: the years at first in which only interest is paid. */
  interestOnlyYears: { ...TIME, sliderRange: [0, 10], more: "payments", omitDefault: true },
  /** For a loan: extra, paid with every repayment. */
  overpayment: { ...BALANCE, step: PAYMENT.step, sliderRange: [0, 2000], omitDefault: true },
  /** For a loan: whether paying extra ends it early (`shorten`) or lowers the repayment (`recast`). */
  afterOverpayment: { ...choice("shorten", "recast"), more: "payments", omitDefault: true },
  /** For a loan: one repayment that allows for every rate change (`level`), or a new one at each (`recast`). */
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

/** A borrower sets an amount, a rate and a term. The lender's conventions are one click away. */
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
  /** For a loan: extra that the borrower chooses to pay, with the next repayment. Up to 1,200. */
  overpayments: {
    tag: "overpayment",
    most: PLAN_LISTS.flows.most,
    titles: ["form.overpayOnce", "form.overpayRegularly"],
    fields: {
      /** Required. 0 or more. */
      amount: { ...BALANCE, initial: "", blank: "required" },
      /** How often it is paid. */
      frequency: PLAN_LISTS.flows.fields.frequency,
      /** Years from the start of the loan, or a date. */
      start: PLAN_LISTS.flows.fields.start,
      /** When a recurring one stops, in years from the start of the loan or as a date. Without it, it runs to the end. */
      end: PLAN_LISTS.flows.fields.end,
    },
  },
  ...PLAN_LISTS,
  // No lender takes a share of the balance.
  flows: {
    ...PLAN_LISTS.flows,
    fields: without<Field>(PLAN_LISTS.flows.fields, (name) => name === "share"),
  },
} satisfies Record<string, List>;
