import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Draft } from "../../fields/draft.ts";
import { difference, isNegative } from "../../text/numbers/decimal-text.ts";
import { outcomeOf, shifted } from "../shared/outcome.ts";
import { answerOf, type LoanOutcome } from "./answer.ts";
import { minimumPayment } from "./minimum-payment.ts";
import { toLoan } from "./to-loan.ts";

export function* calculate(draft: Draft): Pausable<LoanOutcome> {
  const outcome = yield* outcomeOf(draft, {
    toPlan: toLoan,
    answerOf,
    shift: ({ plan }, points) => shifted(plan, points),
  });
  const { answer, plan, issues } = outcome;
  const mayGrow = answer
    ? isNegative(difference(answer.projection.principal, answer.projection.futureValue))
    : issues.some(({ code }) => code === "unreachable");
  return {
    ...outcome,
    minimumPayment: mayGrow ? yield* attempt(() => minimumPayment(plan)) : undefined,
  };
}
