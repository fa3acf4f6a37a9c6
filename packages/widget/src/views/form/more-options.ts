import { html } from "lit";
import { optionsInUse } from "../../fields/draft.ts";
import { OPTION_GROUPS } from "../../fields/field.ts";
import { hasField, isOffered } from "../../fields/permissions.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { field } from "../../ui/field.ts";
import { when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { section } from "./section.ts";

/** Whether the owner has set an option or wants it seen. */
export const isInView = ({ settings, store }: View, name: string): boolean =>
  !!settings.fields ||
  settings.sliders.includes(name) ||
  optionsInUse(settings.mode, store.defaults).some(([preset]) => preset === name);

/** The folded options, under their subjects. */
const optionGroups = (
  { t, settings }: View,
  folded: string[],
  option: (name: string) => unknown,
): unknown =>
  OPTION_GROUPS.map((subject) => {
    const names = folded.filter((name) => settings.mode.fields[name]?.more === subject);
    const title = t(`subject.${subject}`);
    return when(
      names.length,
      () =>
        html`<div class="more" role="group" aria-label=${title}>
          <b aria-hidden="true">${title}</b>${names.map(option)}
        </div>`,
    );
  });

/** The options that the owner has set or wants seen, and then the others, folded away by subject. */
export function moreOptions(view: View): unknown {
  const { t, settings, draft, problems, guidance } = view;
  const { mode } = settings;
  const inRows = mode.form.flatMap(({ names, names: [first = ""], option }) =>
    hasField(view, first) && (!option || isInView(view, first)) ? names : [],
  );
  const all = Object.keys(mode.fields).filter(
    (name) => mode.fields[name]?.more && !inRows.includes(name) && isOffered(view, name),
  );
  const seen = all.filter((name) => isInView(view, name));
  const folded = all.filter((name) => !seen.includes(name));
  const option = (name: string): unknown =>
    field(view, [{ name }], { help: guidance?.help[name] ?? t(`help.${name}` as MessageKey) });
  const inUse = optionsInUse(mode, draft).filter(([name]) => folded.includes(name)).length;
  const hasError = folded.some((name) => problems.has(name));
  return html`${seen.map((name) => html`<div class="option">${option(name)}</div>`)}
  ${when(folded.length, () => section(view, t("form.more"), { inUse, hasError, draw: () => optionGroups(view, folded, option) }))}`;
}
