import {
  BALANCE,
  choice,
  DATE,
  type Field,
  type Fields,
  type List,
  PAYMENT,
  SHARE,
  TIME,
} from "../../fields/field.ts";
import { PLAN_FIELDS, PLAN_LISTS } from "../../fields/plan-fields.ts";
import { without } from "../../fields/draft.ts";

const COST = {
  ...BALANCE,
  step: "100",
  sliderRange: [0, 20_000],
  more: "purchase",
  omitDefault: true,
} as const satisfies Field;

/** The fields that only loans have. */
export const LENDING_FIELDS = {
  /** For a loan: how each repayment is set. Equal repayments (`level`), equal parts of the principal plus interest, a `flat` rate, `accelerated` weekly or two-weekly repayments, or a card's `minimum`, with or without the interest on top. */
  method: {
    ...choice(
      "level",
      "equal-principal",
      "flat",
      "accelerated",
      "minimum",
      "minimum-plus-interest",
    ),
    more: "payments",
    omitDefault: true,
  },
  /** For a card's minimum: the percent of the balance that is due. `contribution` is the least that is due. */
  minimumShare: {
    ...SHARE,
    initial: "2",
    blank: "required",
    range: ["range.rate", "0", "100"],
    step: "0.5",
  },
  /** For a loan: whether a worked-out repayment is rounded to the `nearest` minor unit, `up` to one, or up to a whole unit. */
  paymentRounding: { ...choice("nearest", "up", "up-to-whole"), more: "method", omitDefault: true },
  /** For a loan: the date of the first repayment, at most 10 years after `start-date`, which it requires. */
  firstPaymentDate: { ...DATE, range: ["range.firstPayment"], needs: "startDate" },
  /** For a loan: the number of years at the start in which only interest is paid. */
  interestOnlyYears: { ...TIME, sliderRange: [0, 10], more: "payments", omitDefault: true },
  /** For a loan: an extra amount paid with every repayment. */
  overpayment: { ...BALANCE, step: PAYMENT.step, sliderRange: [0, 2000], omitDefault: true },
  /** For a loan: whether paying extra ends it early (`shorten`) or lowers the repayment (`recast`). */
  afterOverpayment: { ...choice("shorten", "recast"), more: "payments", omitDefault: true },
  /** For a loan: keep one repayment amount across all rate changes (`level`), or recalculate it at each (`recast`). */
  afterRateChange: { ...choice("level", "recast"), more: "payments", omitDefault: true },
  /** For a loan: a fee paid at the start, or a percent of the loan such as `1%`. It changes the APR and the total cost. */
  upfrontFee: {
    ...BALANCE,
    percentOf: { name: "principal", step: "0.25", sliderRange: [0, 5] },
    range: ["range.upfrontFee"],
    step: "100",
    sliderRange: [0, 10_000],
    more: "costs",
    omitDefault: true,
  },
  /** For a loan: the lender's account fee, an amount a month. It counts in the APR. */
  serviceFee: { ...COST, step: "1", sliderRange: [0, 100], more: "costs" },
  /** For a loan: the price of what it buys. It decides when mortgage insurance ends. */
  price: { ...BALANCE, initial: "", blank: "unset", range: ["range.positive"], more: "purchase" },
  /** For a loan: an amount, or a percent of `price` such as `10%`. The two then take the place of `principal`. */
  downPayment: {
    ...BALANCE,
    initial: "",
    range: ["range.downPayment"],
    sliderRange: [0, 200_000],
    percentOf: { name: "price", step: "1", sliderRange: [0, 50] },
    needs: "price",
    more: "purchase",
  },
  /** For a loan: an amount a year, or a percent of `price` such as `1.2%`. */
  propertyTax: { ...COST, percentOf: { name: "price", step: "0.1", sliderRange: [0, 3] } },
  /** For a loan: an amount a year. */
  homeInsurance: COST,
  /** For a loan: percent of the amount borrowed, a year. With `price`, it ends as on a US conventional loan. It counts in the APR. */
  mortgageInsurance: {
    ...SHARE,
    range: ["range.between", "0", "100"],
    sliderRange: [0, 2],
    more: "purchase",
    omitDefault: true,
  },
  /** For a loan: an amount a month, such as service charges or association dues. */
  otherCosts: { ...COST, step: "10", sliderRange: [0, 1000] },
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
