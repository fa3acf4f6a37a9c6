import { BALANCE, type Fields, OPEN_END, PAYMENT, RATE, TIME } from "../../fields/field.ts";
import { PLAN_FIELDS } from "../../fields/plan-fields.ts";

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
