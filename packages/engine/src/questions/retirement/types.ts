import type { Amount, Plan, Projection } from "../../common/types.ts";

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
}

/** The least contribution, the most spending or the earliest age at which the money lasts. */
export interface RetirementGoal {
  for: "contribution" | "spending" | "retirementAge";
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
