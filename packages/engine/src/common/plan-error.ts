export type IssueCode =
  | "required"
  | "not-a-number"
  | "not-a-date"
  | "out-of-range"
  | "unknown-option"
  | "unknown-field"
  | "too-large"
  | "unreachable";

/**
 * Tells apart the causes that share a code. `too-large`: the `size` of a figure, or the `work`.
 * `unreachable`: every value ends `above` or `below` the target, or the unknown has `no-effect`.
 */
export type IssueReason = "size" | "work" | "above" | "below" | "no-effect";

export interface Issue {
  /** The input key at fault, such as `rate` or `flows.0.amount`. */
  field?: string;
  code: IssueCode;
  reason?: IssueReason;
  /** With `unreachable`: the goal fails because a withdrawal would not be paid in full. */
  unpaid?: true;
  /** For a list that is too long: the most items that it may have. */
  limit?: number;
  message: string;
}

/** Thrown for input that is invalid or cannot be answered. It lists every problem found. */
export class PlanError extends Error {
  override readonly name = "PlanError";
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(issues.map((issue) => issue.message).join(" "));
    this.issues = issues;
  }
}

export function tooLarge(reason: "size" | "work"): PlanError {
  const message =
    reason === "size"
      ? "A result must be under 10^100."
      : "The plan needs too much work: shorten it, or use fewer periods, flows or rows.";
  return new PlanError([{ code: "too-large", reason, message }]);
}

/** Whether `error` is a `PlanError` with this reason. */
export function isRefusal(error: unknown, reason: IssueReason): boolean {
  return error instanceof PlanError && error.issues[0]?.reason === reason;
}
