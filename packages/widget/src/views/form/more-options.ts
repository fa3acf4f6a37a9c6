import { html } from "lit";
import { optionsInUse } from "../../fields/draft.ts";
import { OPTION_GROUPS } from "../../fields/field.ts";
import { hasField, isOffered } from "../../fields/permissions.ts";
import type { MessageKey } from "../../text/i18n/messages.ts";
import { field } from "../../ui/field.ts";
import { when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { section } from "./section.ts";

/** Whether an option is shown outside "More options", because the owner set it or listed it. */
export const isInView = ({ settings, store }: View, name: string): boolean =>
  !!settings.fields ||
  settings.sliders.includes(name) ||
  optionsInUse(settings.mode, store.defaults).some(([preset]) => preset === name);

/** The collapsed options, by group. */
const optionGroups = (
  { t, settings }: View,
  collapsed: string[],
  option: (name: string) => unknown,
): unknown =>
  OPTION_GROUPS.map((group) => {
    const names = collapsed.filter((name) => settings.mode.fields[name]?.more === group);
    const title = t(`subject.${group}`);
    return when(
      names.length,
      () =>
        html`<div class="more" role="group" aria-label=${title}>
          <b aria-hidden="true">${title}</b>${names.map(option)}
        </div>`,
    );
  });

/** A part of the first view, with the names of its inputs. */
export type Block = [names: string[], content: unknown];

/** The options that the owner set or listed, and the rest in a collapsed section. */
export function moreOptions(view: View): { visible: Block[]; collapsed: unknown } {
  const { t, settings, draft, problems, guidance } = view;
  const { mode } = settings;
  const inRows = mode.form.flatMap(({ names, names: [first = ""], option }) =>
    hasField(view, first) && (!option || isInView(view, first)) ? names : [],
  );
  const all = Object.keys(mode.fields).filter(
    (name) =>
      mode.fields[name]?.more &&
      !inRows.includes(name) &&
      isOffered(view, name) &&
      !guidance?.omitted?.includes(name),
  );
  const visible = all.filter((name) => isInView(view, name));
  const collapsed = all.filter((name) => !visible.includes(name));
  const option = (name: string): unknown =>
    field(view, [{ name }], { help: guidance?.help[name] ?? t(`help.${name}` as MessageKey) });
  const inUse = optionsInUse(mode, draft).filter(([name]) => collapsed.includes(name)).length;
  const hasError = collapsed.some((name) => problems.has(name));
  const draw = (): unknown => optionGroups(view, collapsed, option);
  return {
    visible: visible.map((name) => [[name], html`<div class="option">${option(name)}</div>`]),
    collapsed: when(collapsed.length, () =>
      section(view, t("form.more"), { inUse, hasError, draw }),
    ),
  };
}
