import type { Issue } from "@fv-calculator/engine";
import { LONGEST_TERM, type Outcome } from "../calculation/outcome.ts";
import { takesMoneyOut } from "../calculation/to-plan.ts";
import type { Entry } from "../fields/entry.ts";
import { type Field, MOST_ITEMS } from "../fields/fields.ts";
import { optionText, type Voice } from "../i18n/phrases.ts";
import { isZero, tidy } from "../numbers/decimal-text.ts";
import { type Draft, entryAt, fieldAt, placeOf } from "../state/draft.ts";

/** Why an entry cannot be used, and what would do instead. */
export function entryProblem(
  voice: Voice,
  field: Field,
  { value, text = "", fault }: Entry,
): string {
  const { t, formats } = voice;
  if (typeof fault === "object") {
    // Written so that neither reading is ambiguous in turn.
    const decimal = tidy(fault.decimal);
    const places = decimal === fault.decimal ? 4 : 2;
    return t("error.ambiguous", {
      whole: formats.number(tidy(fault.whole)),
      decimal: formats.number(decimal, places),
    });
  }
  if (field.kind === "choice") {
    const options = field.options?.map((option) => optionText(voice, option)).join(", ") ?? "";
    return t("error.option", { text, options });
  }
  if (fault === "number")
    return t("error.number", {
      example: formats.number(field.kind === "amount" ? "12500" : "7.5"),
    });
  if (fault || !value) return t("error.required");
  const [key, min = "0", max = "0"] = field.range ?? ["error.required"];
  const bound = (each: string): string =>
    field.kind === "percent" ? formats.percent(each) : formats.number(each);
  return t(key, { min: bound(min), max: bound(max), time: t("years", { n: LONGEST_TERM }) });
}

/** A refusal of the plan as a whole. */
export function planProblem({ t }: Voice, { reason }: Issue, outcome?: Outcome): string {
  const solvingForTime = outcome?.unknown === "years";
  if (!reason) return t("error.list", { n: String(MOST_ITEMS.flows) });
  if (
    solvingForTime &&
    reason === "above" &&
    (takesMoneyOut(outcome.plan) || isZero(outcome.draft.main.target.value))
  )
    return t("error.neverFalls");
  if (solvingForTime && reason === "below")
    return t("error.neverRises", { time: t("years", { n: LONGEST_TERM }) });
  return t(`error.${reason}`);
}

/** Messages by the path of their field. A plan's own is under "", a scenario's under `scenarios.N.`. */
export function problemsOf(voice: Voice, draft: Draft, outcome: Outcome): Map<string, string> {
  const problems = new Map<string, string>();
  const note = (issue: Issue, prefix: string): void => {
    const place = placeOf(prefix + issue.field);
    const entry = issue.reason ? undefined : entryAt(draft, place);
    if (entry) problems.set(prefix + issue.field, entryProblem(voice, fieldAt(place), entry));
    else {
      const message = planProblem(voice, issue, outcome);
      problems.set(prefix, message);
      if (issue.code === "unreachable" && !prefix) problems.set("target", message);
    }
  };
  for (const issue of outcome.issues) note(issue, "");
  outcome.scenarios.forEach(({ item, issues }, index) => {
    for (const issue of issues) {
      const overridden =
        issue.field === "years" && item.months && !item.years ? "months" : issue.field;
      if (issue.reason || item[overridden ?? ""])
        note({ ...issue, field: overridden ?? "" }, `scenarios.${index}.`);
    }
  });
  return problems;
}
