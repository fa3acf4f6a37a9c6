import type { Issue } from "@fv-calculator/engine";
import { type Draft, entryAt, fieldAt, type Place, placeOf } from "../../fields/draft.ts";
import type { Entry } from "../../fields/entry.ts";
import { LONGEST_TERM, MOST_EVENTS } from "../../fields/plan-fields.ts";
import { entryProblem } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import { labelOf } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isBelow, isZero } from "../../text/numbers/decimal-text.ts";
import type { AnyOutcome, PlanOutcome } from "./outcome.ts";
import { termInYears } from "./payments.ts";
import { takesMoneyOut } from "./to-plan.ts";

const QUOTED_RANGE = ["range.quotedRate", "-100", "10000"] as const;

/** The message for an issue with the plan as a whole. */
function planProblem({ t }: I18n, { reason = "work" }: Issue, outcome: PlanOutcome): string {
  const { unknown } = outcome;
  if (unknown === "years" && reason === "above")
    return t(startsAboveTarget(outcome) ? "error.already" : "error.neverFalls");
  if (unknown === "years" && reason === "below")
    return t("error.neverRises", { time: t("years", { n: LONGEST_TERM }) });
  if (reason === "no-effect" && hasZeroTerm(outcome)) return t("error.zeroTerm");
  return t(`error.${reason}`);
}

/** A saver's target that is below the starting amount. With withdrawals, it is one to fall to. */
export const startsAboveTarget = ({ plan, target }: PlanOutcome): boolean =>
  !takesMoneyOut(plan) && !isZero(target) && isBelow(target, plan.principal);

const hasZeroTerm = ({ plan, unknown }: PlanOutcome): boolean =>
  unknown !== "years" && (plan.endDate ? plan.endDate === plan.startDate : termInYears(plan) === 0);

/** The time asked for is never reached. */
export const isNever = ({ unknown, issues }: PlanOutcome): boolean =>
  unknown === "years" && issues.some(({ code }) => code === "unreachable");

/** `planMessage` lets a mode word an issue of the plan as a whole in its own way. */
export function problems(
  context: Context,
  outcome: PlanOutcome,
  draft: Draft,
  planMessage?: (issue: Issue) => string | undefined,
): Map<string, string> {
  const found = problemsOf(
    context,
    outcome,
    draft,
    (issue) => planMessage?.(issue) ?? planProblem(context, issue, outcome),
  );
  const zeroTerm = context.t("error.zeroTerm");
  if (found.get("") === zeroTerm)
    found.set(outcome.plan.endDate ? "endDate" : "years", zeroTerm).delete("target");
  return found;
}

/** Error messages by field path. `planMessage` words an issue that belongs to no single field. */
export function problemsOf(
  context: Context,
  outcome: AnyOutcome,
  draft: Draft,
  planMessage: (issue: Issue) => string,
): Map<string, string> {
  const { mode, configs } = context.settings;
  const found = new Map<string, string>();
  const problemWith = (place: Place, entry: Entry): string => {
    const { name } = place;
    if (name === "startDate" && !entry.value && !entry.error) return context.t("error.startDate");
    const isQuoted =
      name === "rate" && !entry.error && ![undefined, "year"].includes(draft.main.ratePer?.value);
    const field = fieldAt(mode, place);
    return entryProblem(
      context,
      name,
      isQuoted ? { ...field, range: QUOTED_RANGE } : field,
      entry,
      configs[name],
    );
  };
  const addIssue = (issue: Issue, prefix: string): void => {
    const place = placeOf(prefix + issue.field);
    const entry = issue.reason ? undefined : entryAt(draft, place);
    // A one-off sum that was added for an item repeats that item's issue.
    if (place.list && !entry && !issue.reason) return;
    if (entry) found.set(prefix + issue.field, problemWith(place, entry));
    else {
      const message = issue.reason
        ? planMessage(issue)
        : context.t("error.list", { n: String(MOST_EVENTS) });
      found.set(prefix, message);
      if (issue.code === "unreachable" && !prefix && mode.fields.target)
        found.set("target", message);
    }
  };
  for (const issue of outcome.issues) addIssue(issue, "");
  outcome.scenarios.forEach(({ item, issues }, index) => {
    for (const issue of issues) {
      const name =
        (issue.field === "years" && item.months && !item.years ? "months" : issue.field) ?? "";
      const prefix = `scenarios.${index}.`;
      const inherited = draft.main[name];
      if (issue.reason || item[name]) addIssue({ ...issue, field: name }, prefix);
      // An inherited value can be valid in the main plan but invalid with the scenario's changes.
      else if (inherited && outcome.answer) {
        const value = problemWith({ name }, inherited);
        found.set(prefix, context.t("pair", { label: labelOf(context, name), value }));
      }
    }
  });
  return found;
}
