import type { Amount, Plan, Projection } from "../../common/types.ts";

/** A plan told in ages, which are whole numbers from 0 to 130. */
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
  /** A month, in today's money, from retirement. 0 or more. */
  spending: Amount;
  /** Other income a month, in today's money. 0 or more. Default 0. */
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
  /** The ordinary plan that the retirement comes to, with any solution in it. */
  plan: Plan;
  /** That plan's projection. */
  projection: Projection;
  /** The balance at retirement. */
  pot: string;
  /** That balance in today's money. */
  realPot: string;
  /** When a withdrawal first leaves or finds nothing: an age, rounded up to 4 places. */
  runsOutAge: string | null;
  /** The value that meets the goal. */
  solution?: string;
}
