import { html } from "lit";
import { type Field, FIELD_NAMES, type FieldName, FIELDS } from "../fields/fields.ts";
import type { MessageKey } from "../i18n/messages.ts";
import { optionText } from "../i18n/phrases.ts";
import { tidy } from "../numbers/decimal-text.ts";
import type { Draft, Place } from "../state/draft.ts";
import { isShown } from "../state/permissions.ts";
import { button, prose, type View, when } from "../view.ts";
import { direction, select } from "./controls.ts";
import { field, note } from "./field.ts";
import { lifeEvents } from "./life-events.ts";
import { section } from "./section.ts";

const MORE_OPTIONS = FIELD_NAMES.filter((name) => (FIELDS[name] as Field).more);

export const optionsInUse = ({ main }: Draft): FieldName[] =>
  MORE_OPTIONS.filter((name) => main[name].value !== FIELDS[name].initial);

/** The unknown has no field while it is being worked out, and the target has none without one. */
export function hasField({ settings, draft }: View, name: string): boolean {
  const unknown = draft.main.solveFor.value || "future-value";
  if (name === "target") return unknown !== "future-value" && isShown(settings, name);
  return (name === "months" ? "years" : name) !== unknown && isShown(settings, name);
}

function moreOptions(view: View): unknown {
  const { t, draft, problems } = view;
  const names = MORE_OPTIONS.filter((name) => hasField(view, name));
  const inUse = optionsInUse(draft).filter((name) => names.includes(name)).length;
  const fields = names.map((name) =>
    field(view, [{ name }], { help: t(`help.${name}` as MessageKey) }),
  );
  // An owner who lists the fields wants each of them seen.
  if (view.settings.fields) return fields;
  return section(
    view,
    t("form.more"),
    inUse,
    names.some((name) => problems.has(name)),
    html`<div class="more">${fields}</div>`,
  );
}

export function form(view: View): unknown {
  const { t, formats, settings, store, problems } = view;
  const places = (...names: FieldName[]): Place[] =>
    names.filter((name) => hasField(view, name)).map((name) => ({ name }));
  const effectiveRate = store.live.answer?.projection.effectiveRate;
  // To three places, as banks quote it.
  const rate = formats.percent(tidy(effectiveRate ?? "0"), "auto", 3);
  // It gives its line to a message about the rate, and otherwise keeps it, so that nothing jumps.
  const rateHelp = when(
    hasField(view, "rateType") && !problems.has("rate"),
    () =>
      html`<p class="note under ${effectiveRate ? "" : "blank"}">
        ${prose(t("help.rateType", { rate }))}
      </p>`,
  );

  const choosesDirection = hasField(view, "contribution") && !settings.loan;
  const frequency = view.draft.main.contributionFrequency.value;
  const fixedFrequency = when(frequency && !hasField(view, "contributionFrequency"), () =>
    prose(optionText(view, frequency, "per")),
  );
  const [timing] = places("timing");
  return html`<div part="form" class="form stack">
    ${field(view, places("target"))} ${field(view, places("principal"))}
    ${field(view, places("rate", "rateType"))} ${rateHelp}
    ${field(view, places("years", "months"), { label: t("time") })}
    ${field(view, places("compounding"))}
    ${field(view, places("contribution", "contributionFrequency"), { style: "per", suffix: fixedFrequency })}
    ${when(
      choosesDirection || timing,
      () =>
        html`<div class="pair under">
          ${when(choosesDirection, () => html`<div class="box">${direction(view, { name: "contribution" })}</div>`)}
          ${
            timing &&
            html`<div part="field">
              <div class="box">${select(view, timing)}</div>
              ${note(view, timing)}
            </div>`
          }
        </div>`,
    )}
    ${moreOptions(view)} ${lifeEvents(view)}
    ${when(settings.button, () => button(t("form.calculate"), () => store.commit(), "primary"))}
  </div>`;
}
