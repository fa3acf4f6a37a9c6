import { type Pausable, pausableCoveringRepayment } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Draft } from "../../fields/draft.ts";
import { isBelow } from "../../text/numbers/decimal-text.ts";
import { outcomeOf, shifted, type Unknown } from "../shared/outcome.ts";
import { answerOf, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import { goalUnder } from "./methods.ts";
import { type FormLoan, toLoan } from "./to-loan.ts";

export function* calculate(draft: Draft): Pausable<LoanOutcome> {
  const outcome = yield* outcomeOf<LoanAnswer, FormLoan, Unknown>(draft, {
    toPlan: toLoan,
    answerOf,
    goalFor: ({ method }, unknown) => goalUnder(method, unknown),
    // A repayment that is worked out follows the rate. Any other stays, and the balance moves.
    shift: ({ plan }, points, unknown, target) =>
      answerOf(
        shifted(plan, points),
        unknown === "contribution" ? unknown : "future-value",
        target,
      ),
  });
  const { answer, plan, issues } = outcome;
  const mayGrow = plan.minimumShare
    ? false
    : answer
      ? isBelow(answer.projection.principal, answer.projection.futureValue)
      : issues.some(({ code }) => code === "unreachable");
  return {
    ...outcome,
    minimumPayment: mayGrow
      ? yield* attempt(() => pausableCoveringRepayment(answer?.plan ?? plan))
      : undefined,
  };
}
