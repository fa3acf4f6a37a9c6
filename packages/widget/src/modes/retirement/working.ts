import { type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import type { Answered, Context } from "../../mode.ts";
import type { Reconciliation, Working } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { abs, difference, isZero } from "../../text/numbers/decimal-text.ts";
import type { PlanAnswer } from "../shared/outcome.ts";
import { yearsTo } from "../shared/payments.ts";
import type { FormPlan } from "../shared/to-plan.ts";
import { onePlus } from "../shared/working/formula.ts";
import { closestAnswer, reconciliationOf } from "../shared/working/reconciliation.ts";
import { working as planWorking } from "../shared/working/working.ts";
import { hasRetired, type RetirementAnswer, type RetirementOutcome } from "./answer.ts";

/** The plan up to retirement. Its future value is the savings at retirement. */
function* savingYears({ plan }: RetirementAnswer, years: string): Pausable<PlanAnswer> {
  const before = <Each extends { start: string }>(all: Each[] = []): Each[] | undefined => {
    const some = all.filter(
      (each) =>
        yearsTo(plan, each.start) < Number(years) || Reflect.get(each, "frequency") === "once",
    );
    return some.length ? some : undefined;
  };
  const saving: FormPlan = {
    ...plan,
    years,
    flows: before(plan.flows),
    rateChanges: before(plan.rateChanges),
  };
  return { plan: saving, projection: yield* pausableProject(saving), solution: null };
}

/** The saving phase reuses the savings explanation. The spending phase is described in words. */
export function* working(
  context: Context,
  outcome: Answered<RetirementOutcome>,
): Pausable<Working> {
  const { t, formats } = context;
  const { answer } = outcome;
  const { input, plan, pot, realPot, solution, projection } = answer;
  const years = difference(input.retirementAge, input.age);
  const ofPot = yield* planWorking(context, { answer: yield* savingYears(answer, years) });
  const saving = {
    ...ofPot,
    reconcile: (figure: string) => reconcileFigure(context, outcome, ofPot, figure),
  };
  const prices = `${onePlus(`${input.inflation}%`)}^${years}`;
  const spent = plan.flows
    ?.slice(input.flows?.length ?? 0)
    .find(({ amount }) => amount?.startsWith("-"))?.amount;
  const inflated = [
    { title: t("working.realPot"), expressions: [`${pot}/${prices}`, realPot] },
    ...(spent
      ? [
          {
            title: t("working.spending"),
            expressions: [`${input.spending}*${prices}`, abs(spent)],
          },
        ]
      : []),
  ];
  const short = answer.shortfallAge;
  const end = t(short ? "working.runsOut" : "says.left", {
    age: formats.number(short ?? input.untilAge),
    amount: formats.money(projection.futureValue),
  });
  const solved = solution ? [t("working.solved")] : [];
  const drawing = [t("working.drawing"), end].map((title) => ({ title, expressions: [] }));
  if (hasRetired(input)) {
    const start = t("says.pot", { amount: formats.money(pot), age: formats.number(input.age) });
    const steps = [{ title: start, expressions: [] }, ...drawing];
    return { ...saving, introduction: solved, steps, spreadsheet: undefined };
  }
  return {
    ...saving,
    introduction: [...solved, t("working.pot"), ...saving.introduction],
    steps: [...saving.steps, ...(isZero(input.inflation) ? [] : inflated), ...drawing],
  };
}

/** The figure is taken as the pot, unless it is nearer to the solved value. */
function* reconcileFigure(
  i18n: I18n,
  outcome: Answered<RetirementOutcome>,
  ofPot: Working,
  figure: string,
): Pausable<Reconciliation> {
  const { solution, pot } = outcome.answer;
  const distanceTo = (value: string): number => Math.abs(Number(value) - Number(figure));
  if (!solution || distanceTo(pot) < distanceTo(solution)) return yield* ofPot.reconcile(figure);
  return reconciliationOf(
    i18n,
    yield* closestAnswer(outcome, figure, "amount", (each) => [each.solution ?? "0"]),
  );
}
