import type { Amount, Plan, Projection } from "../../common/types.ts";

/** Money that comes in by age, such as a partner's pension or an inheritance, or a cost such as care. */
export interface Income {
  /** A month, or once. A negative amount is a cost. */
  amount: Amount;
  /** The saver's own age when it starts. It does not follow the retirement age. */
  age: Amount;
  /** When a monthly one ends. After `age`. Default: the plan's end. */
  untilAge?: Amount | undefined;
  /** `monthly` (the default) or `once`. */
  frequency?: "monthly" | "once" | undefined;
  /** `with-prices` (the default): the amount is in today's money. `never`: it is paid as written. */
  rises?: "with-prices" | "never" | undefined;
}

/** A plan expressed in ages, which are whole numbers from 0 to 130. */
export interface Retirement extends Omit<
  Plan,
  "years" | "months" | "endDate" | "contributionYears"
> {
  /** The age now. */
  age: Amount;
  /** When contributions stop and spending starts. Not before `age`. */
  retirementAge: Amount;
  /** The age to which the money should last. After `retirementAge`. Default 95. */
  untilAge?: Amount | undefined;
  /** Spending per month from retirement, in today's money. 0 or more. */
  spending: Amount;
  /** Other income per month, in today's money. 0 or more. Default 0. */
  pension?: Amount | undefined;
  /** When the pension starts, even if that is before retirement. Default: `retirementAge`. */
  pensionAge?: Amount | undefined;
  /** The return from retirement on. Default: no change. */
  retiredRate?: Amount | undefined;
  /** Other incomes and costs: up to 20 of `Income`. */
  incomes?: readonly Income[] | undefined;
}

/** The least contribution, the most spending or the earliest age at which the money lasts. */
export interface RetirementGoal {
  for: "contribution" | "spending" | "retirementAge";
  /**
   * From 50 to 99: the money must last in this percent of simulated markets, and not only with
   * steady returns. An amount then has three significant figures.
   */
  confidence?: Amount | undefined;
  /** As for `simulate`. `confidence` requires one above 0. */
  volatility?: Amount | undefined;
}

export interface RetirementResult {
  /** The equivalent ordinary plan, including any solved value. */
  plan: Plan;
  /** That plan's projection. */
  projection: Projection;
  /** The balance at retirement. */
  pot: string;
  /** That balance in today's money. */
  realPot: string;
  /**
   * The age at which a withdrawal first empties the account or finds it empty, rounded up to 4
   * places.
   */
  runsOutAge: string | null;
  /** The value that meets the goal. */
  solution?: string;
}
