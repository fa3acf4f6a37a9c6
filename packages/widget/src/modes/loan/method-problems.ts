import type { Issue } from "@fv-calculator/engine";
import { isCardMinimum } from "@fv-calculator/engine/internal";
import type { Context } from "../../mode.ts";
import { choiceText, labelOf, optionText } from "../../text/i18n/phrases.ts";
import type { LoanOutcome } from "./answer.ts";
import { LOAN_LISTS } from "./fields.ts";
import { goalUnder, notTakenBy } from "./methods.ts";
import { type FormLoan, toLoan } from "./to-loan.ts";

/** Two inputs that are each valid, but not together. */
function pairProblems(
  context: Context,
  issues: Issue[],
  { method, firstPaymentDate }: FormLoan,
): [name: string, message: string][] {
  const { t } = context;
  const type = choiceText(context, "method", method || "level");
  return issues.flatMap(({ field = "", code }): [string, string][] => {
    if (code !== "out-of-range") return [];
    if (method && notTakenBy(method).includes(field)) {
      const isList = field in LOAN_LISTS;
      return [
        [
          isList ? "method" : field,
          t(isList ? "error.eventsUnderMethod" : "error.underMethod", { type }),
        ],
      ];
    }
    if (firstPaymentDate && (field === "timing" || field === "convention"))
      return [[field, t("error.withFirstPayment")]];
    if (method === "accelerated" && field === "contributionFrequency")
      return [[field, t("error.accelerated")]];
    return isCardMinimum(method) && field === "contribution" ? [[field, t("range.positive")]] : [];
  });
}

export function placeMethodProblems(
  context: Context,
  found: Map<string, string>,
  outcome: LoanOutcome,
): void {
  const { t } = context;
  const { plan, unknown, issues, scenarios, draft } = outcome;
  const pairs = pairProblems(context, issues, plan);
  // Such an issue with a list or a goal has no input of its own.
  if (pairs.length) found.delete("");
  for (const [name, message] of pairs) found.set(name, message);
  const goal = goalUnder(plan.method, unknown);
  if (goal !== unknown) {
    const type = choiceText(context, "method", plan.method ?? "");
    found.clear();
    found.set("", t("error.goalUnderMethod", { type, goal: optionText(context, goal) }));
  } else if (unknown !== "future-value" && unknown !== "contribution" && !plan.minimumShare) {
    if (plan.method) found.set("method", t("error.levelOnly"));
    if (plan.interestOnlyYears) found.set("interestOnlyYears", t("error.levelOnly"));
  }
  scenarios.forEach(({ item, issues: own }, index) => {
    const loan = toLoan({ ...draft, main: { ...draft.main, ...item } });
    for (const [name, value] of pairProblems(context, own, loan)) {
      const prefix = `scenarios.${index}.`;
      if (item[name]) found.set(prefix + name, value).delete(prefix);
      else found.set(prefix, t("pair", { label: labelOf(context, name), value }));
    }
  });
}
