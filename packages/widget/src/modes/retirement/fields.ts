import {
  BALANCE,
  choice,
  type Fields,
  type List,
  OPEN_END,
  PAYMENT,
  RATE,
  REQUIRED,
  SHARE,
  TIME,
} from "../../fields/field.ts";
import { PLAN_FIELDS, PLAN_LISTS } from "../../fields/plan-fields.ts";

const AGE = { ...TIME, unit: "age", blank: "required", range: ["range.age", "0", "130"] } as const;
const MONTHLY = { ...BALANCE, step: PAYMENT.step, sliderRange: PAYMENT.sliderRange } as const;

const plan = PLAN_FIELDS;

/** Ages replace the plan's term. */
export const RETIREMENT_FIELDS = {
  /** For retirement: the current age, in whole years. */
  age: { ...AGE, initial: "35", sliderRange: [18, 80] },
  /** For retirement: the age at which saving stops and spending starts. */
  retirementAge: {
    ...AGE,
    initial: "67",
    range: ["range.retirementAge", "0", "130"],
    sliderRange: [40, 80],
  },
  /** For retirement: the age up to which the money should last. */
  untilAge: {
    ...AGE,
    initial: "95",
    range: ["range.untilAge", "0", "130"],
    sliderRange: [70, 110],
    more: "payments",
  },
  principal: plan.principal,
  contribution: { ...MONTHLY, range: PAYMENT.range },
  contributionFrequency: { ...plan.contributionFrequency, more: "payments", neutral: true },
  /** For retirement: monthly spending once retired, in today's money. */
  spending: { ...MONTHLY, initial: "2500" },
  /** For retirement: monthly income from a pension or other source, in today's money. */
  pension: MONTHLY,
  /** For retirement: the age at which the pension starts. Defaults to `retirement-age`. */
  pensionAge: {
    ...AGE,
    ...OPEN_END,
    range: AGE.range,
    sliderRange: [50, 80],
    follows: "retirementAge",
    unsetText: "whenYouRetire",
  },
  rate: plan.rate,
  /** For retirement: the interest rate after retiring, in percent. Defaults to `rate`. */
  retiredRate: {
    ...RATE,
    initial: "",
    blank: "unset",
    sliderRange: [0, 20],
    follows: "rate",
    more: "payments",
  },
  inflation: { ...RATE, sliderRange: [0, 10] },
  contributionGrowth: plan.contributionGrowth,
  timing: { ...plan.timing, more: "payments", neutral: true, onlyIfSet: true },
  startDate: { ...plan.startDate, onlyIfSet: true },
  dayCount: plan.dayCount,
  fee: plan.fee,
  tax: plan.tax,
  rateType: { ...plan.rateType, more: "method", neutral: true },
  compounding: { ...plan.compounding, more: "method", neutral: true },
  convention: { ...plan.convention, onlyIfSet: true },
  rounding: { ...plan.rounding, onlyIfSet: true },
  decimals: plan.decimals,
} as const satisfies Fields;

export const CONFIDENCE_FIELDS = {
  /** For retirement, with `volatility`: goals and suggestions must last in this percent of simulated markets, from 50 to 99. Without it, goals assume steady returns and suggestions aim at 85. */
  confidence: {
    ...SHARE,
    initial: "",
    blank: "unset",
    range: ["range.between", "50", "99"],
    step: "1",
    sliderRange: [50, 99],
    needs: "volatility",
    more: "uncertainty",
  },
} as const satisfies Fields;

export const RETIREMENT_LISTS = {
  /** For retirement: another income or a cost, by age. Up to 20. */
  incomes: {
    tag: "income",
    most: 20,
    titles: ["form.once", "form.income"],
    fields: {
      /** Its name, as plain text. */
      label: { kind: "text", initial: "" },
      /** Required. The amount a month, or once. A negative amount is a cost. */
      amount: { ...PAYMENT, ...REQUIRED },
      /** Whether it is paid every month or once. */
      frequency: choice("monthly", "once"),
      /** Required. The visitor's own age when it starts. */
      age: { ...AGE, initial: "" },
      /** The age at which a monthly one ends. By default it runs to the end of the plan. */
      untilAge: { ...AGE, ...OPEN_END, range: ["range.incomeEnd", "0", "130"], recurring: true },
      /** Whether the amount is in today's money and rises `with-prices`, or is paid as written (`never`). */
      rises: choice("with-prices", "never"),
    },
  },
  ...PLAN_LISTS,
} satisfies Record<string, List>;
