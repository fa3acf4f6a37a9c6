// The interface between a mode and the rest of the calculator. The modes themselves are in `modes`.
import type { Plan, Projection } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import type { Draft, Edits, Item } from "./fields/draft.ts";
import type { Form } from "./fields/form.ts";
import type { Settings } from "./fields/settings.ts";
import type { Guidance, Offer, Report } from "./report.ts";
import type { I18n } from "./text/i18n/translate.ts";

/** What a page's script can read. A mode extends it with whatever its report needs. */
export interface Answer {
  /** With any solved value in its place. */
  plan: Plan;
  projection: Projection;
  solution: string | null;
}

/** The engine's answers or refusals for one draft. It has no words, so a new language can reuse it. */
export interface Outcome {
  /** `undefined` where the draft is refused. */
  answer: Answer | undefined;
}

export type Answered<Own extends Outcome> = Own & { answer: NonNullable<Own["answer"]> };

export const isAnswered = (outcome: Outcome): outcome is Answered<Outcome> => !!outcome.answer;

/** The visitor's language, and the owner's settings. */
export interface Context extends I18n {
  settings: Settings;
}

export interface Mode<Own extends Outcome = Outcome> extends Form {
  /** The defaults that follow from what the owner gave. */
  defaults(given: Item, settings: Settings): Record<string, string>;
  toPlan(draft: Draft): Plan;
  /** The edits that make the form hold this plan. */
  fromPlan(plan: Partial<Plan>, edits: Edits): Edits;
  calculate(draft: Draft): Pausable<Own>;
  /** Messages by the path of their field. A plan's own is under "", a scenario's under `scenarios.N.`. */
  problems(context: Context, outcome: Own, draft: Draft): Map<string, string>;
  guidance(context: Context, outcome: Own): Guidance;
  /** The events that a visitor can add. */
  additions(context: Context, outcome: Own): Offer[];
  report(context: Context, outcome: Answered<Own>): Pausable<Report>;
}

/** The settings with the whole mode. Only the store and the results need more than its form. */
export interface ModeSettings extends Settings {
  mode: Mode;
}
