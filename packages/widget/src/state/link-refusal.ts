import { entryAt, fieldAt, goalOf, itemsOf, type Place } from "../fields/draft.ts";
import type { List } from "../fields/field.ts";
import { type FormState, hasField, isUnknown } from "../fields/permissions.ts";
import { isOneOff } from "../fields/values.ts";
import { labelOf, scenarioName } from "../text/i18n/phrases.ts";
import type { I18n } from "../text/i18n/translate.ts";
import { MAX_LINK_LENGTH, withoutRoute } from "./link.ts";

/** The edited inputs that the visitor can see. */
function editedPlaces(state: FormState): Place[] {
  const { settings, draft, store } = state;
  const main = Object.keys(store.edits.main).filter((name) => hasField(state, name));
  const inItems = Object.entries(store.edits.lists).flatMap(([list, items]) =>
    items.flatMap((item, index) =>
      Object.keys(item)
        .filter((name) =>
          settings.mode.lists[list]?.overrides
            ? !isUnknown(name, goalOf(draft))
            : !(isOneOff(item) && fieldAt(settings.mode, { list, name })?.recurring),
        )
        .map((name) => ({ list, index, name })),
    ),
  );
  return [...main.map((name) => ({ name })), ...inItems];
}

/** Such as "Scenario 2: Interest rate". */
function placeText(state: FormState & I18n, { name, list, index = 0 }: Place): string {
  const { t, formats, settings, draft } = state;
  if (!list) return labelOf(state, name);
  const item = itemsOf(draft, list)[index] ?? {};
  const { titles, overrides } = settings.mode.lists[list] as List;
  const [single, recurring = single] = titles;
  const title = overrides
    ? scenarioName(state, item.label?.value, index)
    : `${t(isOneOff(item) ? single : recurring)} ${formats.number(String(index + 1))}`;
  return t("pair", { label: title, value: labelOf(state, name) });
}

/** Why this address would not open as the form that it was made from. `undefined` if it would. */
export function linkRefusal(state: FormState & I18n, url: string): string | undefined {
  const { t, draft } = state;
  const invalid = editedPlaces(state).find((place) => entryAt(draft, place)?.error);
  if (invalid) return t("link.invalid", { name: placeText(state, invalid) });
  const link = withoutRoute(url.slice(url.indexOf("#") + 1));
  return link.length > MAX_LINK_LENGTH
    ? t("link.tooLong", { n: String(MAX_LINK_LENGTH) })
    : undefined;
}
