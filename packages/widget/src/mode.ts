// The interface between a mode and the rest of the calculator. The modes themselves are in `modes`.
import type { Plan, Projection } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import type { Draft, Edits, Item } from "./fields/draft.ts";
import type { Form } from "./fields/form.ts";
import type { Settings } from "./fields/settings.ts";
import type { Guidance, Offer, Report } from "./report.ts";
import type { I18n } from "./text/i18n/translate.ts";

/** The result exposed to page scripts. A mode extends it with whatever its report needs. */
export interface Answer {
  /** With any solved value filled in. */
  plan: Plan;
  projection: Projection;
  solution: string | null;
}

/** The engine's results or issues for one draft. It holds no text, so it survives a language change. */
export interface Outcome {
  /** What is worked out, as a `solve-for` value. */
  unknown: string;
  /** `undefined` if the draft is invalid. */
  answer: Answer | undefined;
}

export type Answered<Own extends Outcome> = Own & { answer: NonNullable<Own["answer"]> };

export const isAnswered = (outcome: Outcome): outcome is Answered<Outcome> => !!outcome.answer;

/** The visitor's language, and the owner's settings. */
export interface Context extends I18n {
  settings: Settings;
}

export interface Mode<Own extends Outcome = Outcome> extends Form {
  /** Defaults that depend on the attributes the owner set. */
  defaults(given: Item, settings: Settings): Record<string, string>;
  toPlan(draft: Draft): Plan;
  /** The edits that make the form hold this plan. */
  fromPlan(plan: Partial<Plan>, edits: Edits): Edits;
  calculate(draft: Draft, settings: Settings): Pausable<Own>;
  /**
   * Error messages by field path. The key is "" for the whole plan, and `scenarios.N.` for a whole
   * scenario.
   */
  problems(context: Context, outcome: Own, draft: Draft): Map<string, string>;
  guidance(context: Context, outcome: Own): Guidance;
  /** The events that a visitor can add. */
  additions(context: Context, outcome: Own): Offer[];
  report(context: Context, outcome: Answered<Own>): Pausable<Report>;
}

/** Settings with the full `Mode`. Only the store and the results need more than its `Form`. */
export interface ModeSettings extends Settings {
  mode: Mode;
}
