import { html } from "lit";
import { allowsBothSigns } from "../../fields/config.ts";
import type { FormRow } from "../../fields/form.ts";
import { valueIn } from "../../fields/draft.ts";
import { hasField, isOffered, isShown } from "../../fields/permissions.ts";
import { choiceText, labelOf } from "../../text/i18n/phrases.ts";
import { field, notes } from "../../ui/field.ts";
import { button, dynamicText, figure, when } from "../../ui/markup.ts";
import { direction, select } from "../../ui/select.ts";
import type { View } from "../../ui/view.ts";
import { lifeEvents } from "./life-events.ts";
import { type Block, isInView, moreOptions } from "./more-options.ts";
import { endDateSummary } from "./end-date.ts";

/** The selects under a box: deposit or withdrawal, and the row's `under` fields. */
function choicesUnder(view: View, first: string, under: string[]): unknown {
  const { mode, configs } = view.settings;
  const directed =
    mode.fields[first]?.signed === "direction" &&
    hasField(view, first) &&
    allowsBothSigns(configs[first]);
  return when(
    directed || under.length,
    () =>
      html`<div class="choices">
        ${when(directed, () => direction(view, { name: first }))}
        ${under.map((name) => select(view, { name }))}
      </div>`,
  );
}

function row(view: View, { names, label, per, every, under = [] }: FormRow): unknown {
  const [first = "", second = ""] = names;
  const isThere = (name: string): boolean => hasField(view, name);
  // If the row's first field is hidden, fields with a "More options" group move there.
  const shown = names.filter(
    (name) => isThere(name) && (isThere(first) || !view.settings.mode.fields[name]?.more),
  );
  const choices = under.filter(isThere);
  if (!shown.length) return choices.map((name) => field(view, [{ name }]));
  const { omitDefault, initial } = view.settings.mode.fields[second] ?? {};
  const unit = valueIn(view.draft, second);
  const needsNoSuffix = shown.includes(second) || (omitDefault && unit === initial);
  const fixedFrequency = every?.(view.draft) ?? (per && !needsNoSuffix && unit);
  return field(
    view,
    shown.map((name) => ({ name })),
    {
      label: label && view.t(label),
      help: [...shown, ...choices].map((name) => view.guidance?.help[name]).find(Boolean),
      style: per && "per",
      suffix: fixedFrequency && dynamicText(choiceText(view, second, fixedFrequency, "per")),
      choices: {
        content: choicesUnder(view, first, choices),
        places: choices.map((name) => ({ name })),
      },
    },
  );
}

function pair(view: View, { names }: FormRow): unknown {
  const shown = names.filter((name) => hasField(view, name));
  return when(
    shown.length,
    () => html`<div class="pair">${shown.map((name) => row(view, { names: [name] }))}</div>`,
  );
}

/** Stands in the place of a field that other inputs give. */
const derivedLine = (view: View, name: string, value: string): unknown =>
  html`<p class="derived"><span>${labelOf(view, name)}</span> <b>${figure(value)}</b></p>
    ${when(view.guidance?.hints[name], () => notes(view, [{ name }]))}`;

function placed(view: View, each: FormRow): unknown {
  const [first = ""] = each.names;
  if (each.apart) return pair(view, each);
  const derived = view.guidance?.derived?.[first];
  if (derived && isShown(view.settings, first) && !hasField(view, first))
    return derivedLine(view, first, derived);
  if (!each.option) return row(view, each);
  if (!isInView(view, first)) return when(first === "endDate", () => endDateSummary(view));
  return when(isOffered(view, first), () => row(view, each));
}

/** A block that `fields` does not name stays after the one before it. */
function inOwnersOrder(blocks: Block[], fields: string[] = []): unknown[] {
  let rank = -1;
  return blocks
    .map(([names, content]) => {
      const own = fields.findIndex((name) => names.includes(name));
      return { content, rank: own < 0 ? rank : (rank = own) };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ content }) => content);
}

export function form(view: View): unknown {
  const { t, settings, store } = view;
  const rows = settings.mode.form.map((each): Block => [each.names, placed(view, each)]);
  const { visible, collapsed } = moreOptions(view);
  return html`<div part="form" class="form stack">
    ${inOwnersOrder([...rows, ...visible], settings.fields)} ${collapsed} ${lifeEvents(view)}
    ${when(settings.button, () => button(t("form.calculate"), () => store.commit(), "primary"))}
  </div>`;
}
